# An invented shelter-deck trawler, for 'designpipe run assess'. Her KG is given, so she gets a verdict.
format: 1
name: Invented steel trawler
hull_material: steel
length_overall: 45 m
length_waterline: 41.5 m
breadth: 10.4 m
depth: 6.6 m              # to the upper deck, which is watertight
draught: 4.3 m
block_coefficient: 0.58
prismatic_coefficient: 0.64
waterplane_coefficient: 0.82
loaded_kg: 4.4 m
speed: 12 kn
engine_power: 1500 kW     # chosen for towing
hold_volume: 520 m3
crew: 14
days_at_sea: 14
stowage: frozen-cartons
