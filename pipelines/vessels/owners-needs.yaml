# An owner's hold, speed, trip and prices, with no dimensions, for 'designpipe run concept-design'. Partly invented.

# What an owner asks for, and what the designer takes for granted. Prices and rates are those of Dinçer (1992),
# chapter 6. The fishery is invented: its grounds are poorer and farther than his, and its licence has a price.
# Replace all of these with your own.
format: 1
name: New seiner
hull_material: steel
hold_volume: 160 m3
speed: 10 kn
days_at_sea: 1
crew: 20
stowage: bulk

pattern: black-sea-parent.yaml
using:  # all but the weight method, which the pipeline adds
  [displacement-balance, scaled-hull, wageningen-b, similar-ship, engine-for-speed, deadweight,
   steel-cost, fishing-pattern, operating-costs, investment-return]

engine_speed: 2100 rpm
gear_ratio: 3
blade_count: 4
blade_area_ratio: 0.55
thrust_deduction: 0.207
wake_fraction: 0.227

load_centres:  # those of PD1, from midships and the baseline, over its 30 m and 3 m
  - {load: lightship, x_over_length: -0.009, z_over_depth: 1.19}
  - {load: gear, x_over_length: -0.009, z_over_depth: 1.19}
  - {load: crew, x_over_length: 0.167, z_over_depth: 1.17}
  - {load: fuel, x_over_length: -0.243, z_over_depth: 0.67}
  - {load: water, x_over_length: -0.378, z_over_depth: 0.70}
  - {load: provisions, x_over_length: 0.167, z_over_depth: 1.00}
  - {load: ice, x_over_length: 0.032, z_over_depth: 0.53}
  - {load: fish, x_over_length: 0.032, z_over_depth: 0.53}

distance_to_grounds: 75  # nautical miles
fishing_hours: 8 h
catch_rate: 5  # tonnes in an average hour
trips_per_year: 100

price_basis: US dollars of 1989
steel_price: 302
labour_ratio: 2.36  # with overhead and profit: the parent's hull of 68 t sold for 69,000
engine_price: 95.8  # 25,000 for 350 hp
cost_items:
  - {name: Generator and equipment, kind: equipment, amount: 48000}
  - {name: Net and skiff, kind: gear, amount: 25000}
  - {name: Fishing licence, kind: gear, amount: 300000}
fish_price: 120
fuel_price: 0.50
ice_price: 30
lubricant_rate: 0.05
crew_share: 0.25
insurance_rate: 0.05
maintenance_rate: 0.106  # 15,000 on 142,000
miscellaneous_rate: 0.10
depreciation_rate: 0.05
annual_costs:
  - {name: Auxiliary fuel and skiff, kind: variable, amount: 28000}
  - {name: Provisions, kind: fixed, amount: 4000}
tax_rate: 0.25
inflation_rate: 0.50
project_life: 20
