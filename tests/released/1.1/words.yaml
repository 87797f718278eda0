format: 1
headers:
  name: [Schiffsname]
  length_unspecified: [Länge]
  breadth: [Breite]
  depth: [Seitenhöhe]
  hull_material: [Werkstoff]
materials:
  steel: [Stahl]
  wood: [Holz]
lengths:
  length_overall: [über alles]
units:
  cm: [Zentimeter]
unknown: [unbekannt]
totals: [Mittelwert]
parts:
  type: [Art]
same_as:
  Länge Art: [Längenart]
