# A Black Sea seiner of 27 m on the waterline, with its propeller and costs.

# The parent vessel of Dinçer (1992), sections 5.1 and 5.2, which take its breadth on the waterline as 8 m.
format: 1
name: 27 m boat
using: [operating-costs]
hull_material: steel
length_overall: 30 m
length_waterline: 27 m
breadth: 8.25 m
breadth_waterline: 8 m
depth: 3 m
draught: 2 m
displacement: 197.3 t
midship_coefficient: 0.61
effective_power: 135 hp
speed: 10 kn
engine_speed: 2100 rpm
gear_ratio: 3
blade_count: 4
blade_area_ratio: 0.55
thrust_deduction: 0.207
wake_fraction: 0.227

# Tables 6.2 and 6.4
cost_items:
  - {name: Hull, kind: hull, amount: 69000}
  - {name: Main engine of 350 hp, kind: machinery, amount: 25000}
  - {name: Generator and equipment, kind: equipment, amount: 48000}
  - {name: Net and skiff, kind: gear, amount: 25000}
price_basis: US dollars of 1989
fish_price: 120
crew_share: 0.25
annual_catch: 4600 t
annual_depreciation: 14000
annual_costs:
  - {name: Main fuel, kind: variable, amount: 66000}
  - {name: Auxiliary fuel, kind: variable, amount: 15000}
  - {name: Lubricating oil, kind: variable, amount: 3000}
  - {name: Skiff, kind: variable, amount: 13000}
  - {name: Ice, kind: variable, amount: 46000}
  - {name: Miscellaneous, kind: variable, amount: 30000}
  - {name: Provisions, kind: fixed, amount: 4000}
  - {name: Cost of capital, kind: fixed, amount: 17000}
  - {name: Insurance, kind: fixed, amount: 7000}
  - {name: Repair and maintenance, kind: fixed, amount: 15000}
tax_rate: 0.25
inflation_rate: 0.50
project_life: 5
