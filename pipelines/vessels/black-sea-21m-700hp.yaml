# A year's costs and catch of a 21 m seiner with a 700 hp engine, from Dinçer (1992), Tables 6.16 and 6.17.
format: 1
name: 21 m boat, 700 hp
using: [operating-costs]
investment: 221000
price_basis: US dollars of 1989
fish_price: 120
crew_share: 0.25
annual_catch: 4700 t
annual_depreciation: 20000
annual_costs:
  - {name: Main fuel, kind: variable, amount: 147000}  # as printed, which is 14,000 less than eq. 6.5 gives
  - {name: Auxiliary fuel, kind: variable, amount: 15000}
  - {name: Lubricating oil, kind: variable, amount: 8000}
  - {name: Skiff, kind: variable, amount: 13000}
  - {name: Ice, kind: variable, amount: 47000}
  - {name: Miscellaneous, kind: variable, amount: 40000}
  - {name: Provisions, kind: fixed, amount: 4000}
  - {name: Cost of capital, kind: fixed, amount: 23000}
  - {name: Insurance, kind: fixed, amount: 10000}
  - {name: Repair and maintenance, kind: fixed, amount: 18000}
tax_rate: 0.25
inflation_rate: 0.50
project_life: 5
