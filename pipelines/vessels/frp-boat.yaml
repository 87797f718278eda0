# A 13 m FRP fishing boat with its laminate, costs and two conditions from its stability booklet.

# The 13.11 m boat of Shamsuddin (2003), with sheets 5 and 3 of its stability booklet.
format: 1
name: Malaysian FRP boat
hull_material: frp
length_overall: 13.11 m
breadth: 3.76 m
depth: 1.76 m
length_waterline: 12.45 m
length_perpendiculars: 11.40 m
draught: 0.85 m
displacement: 19.4 t
speed: 13 kn
lightship: 12.9 t
keel_thickness: 18.4 mm
keel_width: 300.8 mm
engine_power: 300 hp          # appendix 3
engine_speed: 2500 rpm
gear_ratio: 2.06
shaft_efficiency: 0.96
engine_load: 0.9
blade_count: 3
blade_area_ratio: 0.50
wake_fraction: 0.2
thrust_deduction: 0.167       # Table 7, at 10 kn
specific_fuel_consumption: 0.26
residuary_coefficients: {4: 0.00113, 6: 0.00607, 8: 0.00864, 10: 0.01866, 11: 0.02645}
laminate_panels:  # Table 9
  - {name: Keel, thickness: 18.4 mm, length: 11.4, breadth: 0.6}
  - {name: Stem and bulwark, thickness: 18 mm, length: 2.76, breadth: 0.6}
  - {name: Bottom, thickness: 12 mm, length: 30, breadth: 0.8}
  - {name: Side, thickness: 10 mm, length: 26.22, breadth: 2.02}
  - {name: Superstructure side, thickness: 10 mm, length: 7.2, breadth: 5.2}
  - {name: Superstructure roof, thickness: 10 mm, length: 3.6, breadth: 5.2}
  - {name: Bilge, thickness: 16 mm, length: 26.22, breadth: 0.2}
  - {name: Deck, thickness: 10 mm, length: 13.11, breadth: 3.76}
  - {name: Floor, thickness: 10 mm, length: 13.11, breadth: 3.76}
conditions:
  - name: Arrival, 20 % catch
    displacement: 19.4 t
    vcg: 1.450
    gm: 1.083
    gz: {10: 0.185, 20: 0.282, 30: 0.308, 40: 0.246, 50: 0.150, 60: 0.056}
  - name: Leaving the grounds
    displacement: 24.3 t
    vcg: 1.338
    gm: 0.890
    # The arms at 30 and 60 degrees are illegible, and are added up from the sheet's own rows.
    gz: {10: 0.160, 20: 0.288, 30: 0.309, 40: 0.256, 50: 0.183, 60: 0.094}
cost_items:  # Table 10, in ringgit of 2003
  - {name: Glass, kind: hull, amount: 17200}
  - {name: Resin, kind: hull, amount: 17700}
  - {name: Other materials, kind: hull, amount: 12800}
  - {name: Wages, kind: hull, amount: 36000}
  - {name: Engine and propeller, kind: machinery, amount: 120000}
  - {name: Auxiliary engine and equipment, kind: equipment, amount: 40000}
profit_rate: 0.08
annual_catch: 40 t  # Table 11
fish_price: 5000
ice_price: 70
ice_ratio: 1
annual_costs:
  - {name: Fuel, kind: variable, amount: 26500}
  - {name: Lubricating oil, kind: variable, amount: 2650}
  - {name: Bait, kind: variable, amount: 6000}
  - {name: Food, kind: fixed, amount: 3000}
  - {name: Fishing gear, kind: fixed, amount: 40000}
  - {name: Maintenance, kind: fixed, amount: 9000}
  - {name: Wages, kind: fixed, amount: 44000}
