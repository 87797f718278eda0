# A 30 m steel seiner with each weight placed along the hull, for shear and bending. The extents are assumed.

# PD1 of Dinçer (1992), item by item. Weights and centres are from Tables 5.6 to 5.8, with x from midships.
# Every aft and fore is ASSUMED: the thesis shows the extents only in Figure 5.5, which is lost in the copy that was read.
format: 1
name: Black Sea seiner PD1, with assumed extents
hull_material: steel
length_overall: 30 m
length_waterline: 27 m
breadth: 8.25 m
depth: 3.0 m
draught: 2.0 m
hull: black-sea-offsets.csv
take_off: black-sea-pd1-weights.csv   # the concrete has no centre of its own in the thesis, and takes the hull's
conditions:
  - name: Departure
    items:
      - {name: Hull structure, weight: 53, lcg: -0.39, vcg: 2.29, aft: -13.5, fore: 13.5}
      - {name: Superstructure, weight: 17.11, lcg: 5.73, vcg: 5.66, aft: 1, fore: 10.5}
      - {name: Hull fittings, weight: 0.5, lcg: -12.38, vcg: 1.46, aft: -13.5, fore: -11.3}
      - {name: Rigging, weight: 6.63, lcg: -3.38, vcg: 4.77, aft: -8, fore: 1.2}
      - {name: Machinery, weight: 11.05, lcg: -7.2, vcg: 1.34, aft: -10, fore: -4.4}
      - {name: Outfitting, weight: 18.5, lcg: 2, vcg: 6.5, aft: -9, fore: 13}
      - {name: Fishing gear, weight: 5, lcg: -7, vcg: 3, aft: -11, fore: -3}
      - {name: Fuel, weight: 27, lcg: -7.3, vcg: 2, aft: -10, fore: -4.6}
      - {name: Provisions, weight: 1.5, lcg: 5, vcg: 3, aft: 3, fore: 7}
      - {name: Crew, weight: 3, lcg: 5, vcg: 3.5, aft: 1, fore: 9}
      - {name: Fresh water, weight: 10, lcg: -11.35, vcg: 2.1, aft: -12.7, fore: -10}
      - {name: Ice, weight: 51.75, lcg: 3, vcg: 0.8, aft: -1, fore: 7}
