# A year's costs and catch of a 27 m seiner with a 700 hp engine, from Dinçer (1992), Tables 6.16 and 6.17.
format: 1
name: 27 m boat, 700 hp
using: [operating-costs]
investment: 192000
price_basis: US dollars of 1989
fish_price: 120
crew_share: 0.25
annual_catch: 4600 t
annual_depreciation: 17000
annual_costs:
  - {name: Main fuel, kind: variable, amount: 118000}  # as printed, which is 14,000 less than eq. 6.5 gives
  - {name: Auxiliary fuel, kind: variable, amount: 15000}
  - {name: Lubricating oil, kind: variable, amount: 6000}
  - {name: Skiff, kind: variable, amount: 13000}
  - {name: Ice, kind: variable, amount: 46000}
  - {name: Miscellaneous, kind: variable, amount: 36000}
  - {name: Provisions, kind: fixed, amount: 4000}
  - {name: Cost of capital, kind: fixed, amount: 20000}
  - {name: Insurance, kind: fixed, amount: 8000}
  - {name: Repair and maintenance, kind: fixed, amount: 16000}
tax_rate: 0.25
inflation_rate: 0.50
project_life: 5
