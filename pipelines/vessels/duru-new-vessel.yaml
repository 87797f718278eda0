# A 26 m steel fishing vessel whose weights are to be scaled from a similar one, duru-pattern.

# Table 1 of Duru, which prints one length for both the overall and the perpendiculars.
format: 1
name: Duru's new vessel
hull_material: steel
length_overall: 25.93 m
length_perpendiculars: 25.93 m
breadth: 8.30 m
depth: 4.45 m
draught: 3.13 m
block_coefficient: 0.489
displacement: 338 t
speed: 10 kn
engine_power: 725 hp
engine_speed: 1800 rpm
pattern: duru-pattern.yaml
