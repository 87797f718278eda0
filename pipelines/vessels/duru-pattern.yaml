# A 26 m steel fishing vessel with known weight groups, as a pattern to scale from.

# Table 2 of Duru. Its displacement is 8.5 % above 1.025 L B T Cb, as printed.
format: 1
name: Duru's pattern vessel
hull_material: steel
length_overall: 25.80 m
length_perpendiculars: 23.0 m
breadth: 7.20 m
depth: 3.49 m
draught: 2.85 m
block_coefficient: 0.431
displacement: 226.26 t
speed: 11 kn
engine_power: 570 hp
deadweight: 45 t
steel_weight: 73.9 t        # with any solid ballast
equipment_weight: 39.0 t
machinery_weight: 45.5 t
accommodation_weight: 16.6 t
weight_margin: 6.26 t
lightship: 181.26 t
