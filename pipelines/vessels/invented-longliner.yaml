# An invented wooden boat, for 'designpipe run assess'. Her engine and trip are known, and her KG is not.
format: 1
name: Invented wooden longliner
hull_material: wood
length_overall: 16 m
breadth: 5.0 m
depth: 2.5 m
draught: 1.7 m
block_coefficient: 0.42
speed: 8 kn
engine_power: 160 kW
engine_speed: 1800 rpm
crew: 5
days_at_sea: 6
stowage: shelves
