# The hull of a 30 m seiner with the towing-tank runs of its model, for comparing resistance methods.

# The parent hull of Dinçer (1992), and the runs of its model in Table 4.5.
format: 1
name: Black Sea parent hull
hull: black-sea-offsets.csv
length_waterline: 27 m
length_perpendiculars: 26.02 m
draught: 2.0 m
wetted_area: 220.64 m2
speed: 10 kn
propeller_diameter: 42 in
model_scale: 12.5
model_test:  # m/s: drag
  0.50: 0.0549 kgf
  0.75: 0.1917 kgf
  1.00: 0.3294 kgf
  1.25: 0.6589 kgf
  1.50: 1.5374 kgf
  1.75: 2.7173 kgf
  2.00: 5.6004 kgf
  2.25: 8.5601 kgf
  2.50: 9.5516 kgf
