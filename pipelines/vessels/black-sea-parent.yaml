# The hull and weights of a 30 m steel seiner, as a pattern to scale new designs from.

# The hull of Dinçer (1992) as a pattern for new designs, with the weights of PD1.
format: 1
name: Black Sea parent
hull_material: steel
hull: black-sea-offsets.csv
length_overall: 30 m
length_perpendiculars: 26.02 m
breadth: 8.25 m
depth: 3.0 m
draught: 2.0 m
speed: 10 kn
effective_power: 135 hp  # from its tank test
engine_power: 400 hp
engine_speed: 2100 rpm
steel_weight: 67.95 t
solid_ballast: 2.22 t
equipment_weight: 7.13 t
accommodation_weight: 18.5 t
machinery_weight: 11.05 t
weight_margin: 0
lightship: 106.85 t
