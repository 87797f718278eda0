# A year's costs and catch of a 33 m seiner with a 700 hp engine, from Dinçer (1992), Tables 6.16 and 6.17.
format: 1
name: 33 m boat, 700 hp
using: [operating-costs]
investment: 207000
price_basis: US dollars of 1989
fish_price: 120
crew_share: 0.25
annual_catch: 6800 t
annual_depreciation: 18000
annual_costs:
  - {name: Main fuel, kind: variable, amount: 118000}  # as printed, which is 14,000 less than eq. 6.5 gives
  - {name: Auxiliary fuel, kind: variable, amount: 15000}
  - {name: Lubricating oil, kind: variable, amount: 6000}
  - {name: Skiff, kind: variable, amount: 13000}
  - {name: Ice, kind: variable, amount: 72000}
  - {name: Miscellaneous, kind: variable, amount: 45000}
  - {name: Provisions, kind: fixed, amount: 4000}
  - {name: Cost of capital, kind: fixed, amount: 21000}
  - {name: Insurance, kind: fixed, amount: 9000}
  - {name: Repair and maintenance, kind: fixed, amount: 17000}
tax_rate: 0.25
inflation_rate: 0.50
project_life: 5
