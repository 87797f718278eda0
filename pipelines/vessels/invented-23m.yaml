# An invented 23 m trawler with tanks, a bulwark, openings and gear, for trying the stability rule sets.

# INVENTED. No such vessel exists: every figure was made up to show the rule sets, and the hull is generated.
# x is from the aft end of the waterline, y is to port, and z is up from the keel.
format: 1
name: Invented 23 m trawler
using: [parametric-hull]
hull_material: steel
length_overall: 23 m
length_waterline: 21 m
breadth: 7.0 m
depth: 3.6 m
draught: 2.7 m
block_coefficient: 0.52
engine_power: 450 kW
length_perpendiculars: 20.5 m
rule_length: 20.6 m
lightship_gm: 0.5 m
gross_tonnage: 140
icing_zone: none
beam_trawler: no
loads:
  - {name: Lightship, kind: lightship, weight: 140, lcg: 10.6, vcg: 3.05}
  - {name: Crew and effects, kind: fixed, weight: 1, lcg: 14, vcg: 4.6}
  - {name: Trawls and warps, kind: fixed, weight: 6, lcg: 3, vcg: 4.4}
tanks:
  - {name: Fuel to port, kind: consumable, density: 0.85, x_from: 4, x_to: 7.5, y_from: 1.9, y_to: 3.5, z_from: 0, z_to: 3.3}
  - {name: Fuel to starboard, kind: consumable, density: 0.85, x_from: 4, x_to: 7.5, y_from: -3.5, y_to: -1.9, z_from: 0, z_to: 3.3}
  - {name: Fresh water, kind: consumable, density: 1.0, x_from: 16.5, x_to: 18, y_from: -1, y_to: 1, z_from: 0, z_to: 2.4}
holds:
  - {name: Fish hold, kind: catch, density: 0.5, shifts: no, x_from: 7.5, x_to: 12.5, y_from: -3.5, y_to: 3.5, z_from: 0.7, z_to: 3.4}
deckhouses:
  - {name: Forecastle, x_from: 15, x_to: 23, y_from: -3.5, y_to: 3.5, z_from: 3.6, z_to: 6}
superstructure:
  - {name: Wheelhouse, side_area: 9, x: 16.5, z: 7.1, top_area: 14, top_height: 8.2}
  - {name: Bulwark, side_area: 16.5, x: 7.5, z: 4.2}
  - {name: Gantry and net drum, side_area: 4, x: 2, z: 5.8}
bulwarks:
  - {name: Working deck, x_from: 0, x_to: 15, height: 1.1, freeing_port_area: 2.3}
openings:
  - {name: Engine-room vent, x: 15.5, y: 1.4, z: 6.2}
  - {name: Fish hatch, x: 10, y: 0.7, z: 4.3, closes_quickly: yes}
gear:
  - {name: Cod-end derrick, kind: lift, pull: 2, x: 9, y: 3.8, z: 8.5}
  - {name: Towing block, kind: trawl, pull: 3, x: 0.5, y: 2.6, z: 6.0, angle: 20}
