# The same 30 m seiner as black-sea-pd1 in a lighter design, with its hull and loading conditions.

# The hull and loading conditions of PD2 in Dinçer (1992), Tables 4.1 and 5.12 to 5.15. x is from midships.
# The thesis gives no free-surface moments and no openings. The offsets leave out the raked transom, and take
# their deck heights from its plating tables.
format: 1
name: Black Sea seiner PD2
hull_material: steel
length_overall: 30 m
breadth: 8.25 m
depth: 3.0 m
draught: 2.0 m
hull: black-sea-offsets.csv
superstructure_weight: 11.10 t
conditions:
  - name: Light
    items:
      - {name: Lightship and gear, weight: 105.78, lcg: -0.59, vcg: 3.43}
  - name: Departure
    items:
      - {name: Lightship and gear, weight: 105.78, lcg: -0.59, vcg: 3.43}
      - {name: Fuel, weight: 27, lcg: -7.3, vcg: 2}
      - {name: Provisions, weight: 1.5, lcg: 5, vcg: 3}
      - {name: Crew, weight: 3, lcg: 5, vcg: 3.5}
      - {name: Fresh water, weight: 10, lcg: -11.35, vcg: 2.1}
      - {name: Ice, weight: 51.75, lcg: 3, vcg: 0.8}
  - name: Half load
    items:
      - {name: Lightship and gear, weight: 105.78, lcg: -0.59, vcg: 3.43}
      - {name: Fuel, weight: 13.5, lcg: -7.3, vcg: 1.5}
      - {name: Provisions, weight: 0.75, lcg: 5, vcg: 3}
      - {name: Crew, weight: 3, lcg: 5, vcg: 3.5}
      - {name: Fresh water, weight: 5, lcg: -11.35, vcg: 1.75}
      - {name: Fish, weight: 51.75, lcg: 0, vcg: 0.8}
      - {name: Ice, weight: 25.88, lcg: 0, vcg: 0.8}
  - name: Full load
    items:
      - {name: Lightship and gear, weight: 105.78, lcg: -0.59, vcg: 3.43}
      - {name: Fuel, weight: 13.5, lcg: -8.15, vcg: 1.5}
      - {name: Provisions, weight: 0.75, lcg: 5, vcg: 3}
      - {name: Crew, weight: 3, lcg: 5, vcg: 3.5}
      - {name: Fresh water, weight: 5, lcg: -11.35, vcg: 1.75}
      - {name: Fish, weight: 103.5, lcg: 0.97, vcg: 1.6}
      - {name: Ice, weight: 25.88, lcg: 0.97, vcg: 1.6}
