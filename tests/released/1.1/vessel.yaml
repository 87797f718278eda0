format: 1
name: Box with a tank
hull_material: steel
length_overall: 20
breadth: 8
depth: 4
draught: 2
hull: box.obj
tanks:
  - {name: Water, x_from: 8, x_to: 12, y_from: -2, y_to: 2, z_from: 0, z_to: 2, density: 1}
deckhouses:
  - {name: House, x_from: 6, x_to: 14, y_from: -2, y_to: 2, z_from: 4, z_to: 6}
superstructure: []
bulwarks: []
openings:
  - {name: Vent, x: 10, y: 2, z: 5}
  - {name: Hatch, x: 4, y: 1, z: 4.5, closes_quickly: yes}
conditions:
  - name: Departure
    items:
      - {name: Lightship, weight: 312, lcg: 10, vcg: 2.5}
      - {tank: Water, fill: 0.5}
