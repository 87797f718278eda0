# A 30 m steel seiner with its weights added up from the drawings, for comparing weight methods.

# The traditional design PD1 of Dinçer (1992), sections 4.1 and 5.
format: 1
name: Black Sea seiner PD1
hull_material: steel
length_overall: 30 m
length_waterline: 27 m
length_perpendiculars: 26.02 m
breadth: 8.25 m
depth: 3.0 m
draught: 2.0 m
block_coefficient: 0.428
displacement: 197.3 t
speed: 10 kn
engine_power: 400 hp
engine_speed: 2100 rpm

# Tables 5.6 and 5.7, regrouped. They are a take-off from the drawings, not a weighing.
steel_weight: 67.95 t       # hull and superstructure, less the concrete
solid_ballast: 2.22 t       # the concrete, with its share of the 5 % for fastenings
outfit_weight: 25.63 t      # hull fittings 0.50, rigging 6.63, outfitting 18.50
machinery_weight: 11.05 t
lightship: 106.8 t          # without the 5 t of fishing gear

pattern: duru-pattern.yaml
