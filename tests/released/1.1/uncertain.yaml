format: 1
name: Invented box
hull_material: steel
length_overall: 20
length_waterline: 20
depth: 3
block_coefficient: 0.6
loads:
  - {name: Light ship, kind: lightship, weight: 90, lcg: 0, vcg: 2.5}
uncertain:
  breadth: {low: 19 ft, high: 7 m}
  draught: {mean: 2.4, sd: 30 cm}
  block_coefficient: {low: 0.5, likely: 0.6, high: 0.65}
  loads[Light ship].vcg: {low: 2.3, high: 2.8}
