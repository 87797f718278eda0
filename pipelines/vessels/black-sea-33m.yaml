# A Black Sea seiner of 33 m on the waterline, with its propeller and costs: the 27 m boat with 6 m more of hold.

# The parent vessel of Dinçer (1992) with 6 m more of hold, sections 5.1 and 5.2.
format: 1
name: 33 m boat
pattern: black-sea-27m.yaml
using: [lengthening, similar-ship, operating-costs]
hull_material: steel
added_length: 6 m
speed: 10 kn
engine_speed: 2100 rpm
gear_ratio: 3
blade_count: 4
blade_area_ratio: 0.55
thrust_deduction: 0.190
wake_fraction: 0.205

# Tables 6.2 and 6.4
cost_items:
  - {name: Hull, kind: hull, amount: 83000}
  - {name: Main engine of 350 hp, kind: machinery, amount: 25000}
  - {name: Generator and equipment, kind: equipment, amount: 49000}
  - {name: Net and skiff, kind: gear, amount: 25000}
price_basis: US dollars of 1989
fish_price: 120
crew_share: 0.25
annual_catch: 6800 t
annual_depreciation: 16000
annual_costs:
  - {name: Main fuel, kind: variable, amount: 66000}
  - {name: Auxiliary fuel, kind: variable, amount: 15000}
  - {name: Lubricating oil, kind: variable, amount: 3000}
  - {name: Skiff, kind: variable, amount: 13000}
  - {name: Ice, kind: variable, amount: 72000}
  - {name: Miscellaneous, kind: variable, amount: 39000}
  - {name: Provisions, kind: fixed, amount: 4000}
  - {name: Cost of capital, kind: fixed, amount: 19000}
  - {name: Insurance, kind: fixed, amount: 8000}
  - {name: Repair and maintenance, kind: fixed, amount: 16000}
tax_rate: 0.25
inflation_rate: 0.50
project_life: 5
