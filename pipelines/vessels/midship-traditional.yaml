# The plates amidships of a 30 m steel seiner, as Black Sea yards traditionally build it.

# Dinçer (1992), Table 5.17. The thesis gives no frames, girder moduli or winch deck for this design.
format: 1
name: Traditional midship section
hull_material: steel
length_waterline: 27 m
breadth: 8.25 m
depth: 3.0 m
draught: 2.0 m
block_coefficient: 0.428
still_water_bending_moment: 275 kN m   # amidships, read off the thesis's figure for the proposed design

frame_span: 2 m
frame_deck_distance: 2 m
girder_span: 6 m
girder_head: 1 m
tank_head: 1 m

bottom_thickness: 8 mm
side_thickness: 8 mm
sheerstrake_thickness: 9 mm
deck_thickness: 7 mm

strength_deck_height: 3.30 m
midship_members:
  - {name: Deck, count: 2, width: 410 cm, thickness: 7 mm, height: 325 cm}
  - {name: Sheerstrake, count: 2, width: 100 cm, thickness: 9 mm, height: 250 cm, slope: 90}
  - {name: Side, count: 2, width: 70 cm, thickness: 8 mm, height: 200 cm, slope: 90}
  - {name: Upper bilge, count: 2, width: 32 cm, thickness: 8 mm, height: 122 cm, slope: 90}
  - {name: Lower bilge, count: 2, width: 58 cm, thickness: 8 mm, height: 100 cm, slope: 90}
  - {name: Bottom, count: 2, width: 232 cm, thickness: 8 mm, height: 74 cm}
  - {name: Inner bottom strake, count: 2, width: 42 cm, thickness: 10 mm, height: 33 cm}
  - {name: Garboard, count: 2, width: 34 cm, thickness: 10 mm, height: 0 cm, slope: 90}
  - {name: Deck girder, count: 2, area: 39 cm2, inertia: 1548 cm4, height: 320 cm}
  - {name: Bottom girder, count: 2, area: 39 cm2, inertia: 1548 cm4, height: 70 cm}
  - {name: Half the keel, count: 2, area: 15 cm2, inertia: 1365 cm4, height: -4 cm}
