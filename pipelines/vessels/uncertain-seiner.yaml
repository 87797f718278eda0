# An invented seiner, fishery and set of doubts, for 'simulate' and the owners-risk pipeline. None of it is a record of
# a real boat. The prices are near those of Dinçer (1992), chapter 6. Replace all of it with your own.
format: 1
name: Invented seiner, with what is uncertain
hull_material: steel

# The boat is already drawn, so a heavier light ship floats deeper and does not make it larger.
hull: black-sea-offsets.csv
length_overall: 30 m
length_perpendiculars: 26.02 m
breadth: 8.25 m
depth: 3.0 m
block_coefficient: 0.444
hold_volume: 140 m3
engine_power: 400 hp
engine_speed: 2100 rpm
speed: 10 kn
days_at_sea: 1
crew: 20
stowage: bulk

using: [durgun, deadweight, steel-cost, fishing-pattern, operating-costs, investment-return]

uncertain:
  fish_price: {low: 80, likely: 120, high: 140}
  catch_rate: {mean: 5, sd: 1}
  fuel_price: {low: 0.4, high: 0.7}
  steel_price: {low: 280, likely: 302, high: 380}
  load_centres[lightship].z_over_depth: {mean: 1.19, sd: 0.06}

load_centres:  # from midships and the baseline, over the length and the depth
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
labour_ratio: 2.36
engine_price: 95.8
cost_items:
  - {name: Generator and equipment, kind: equipment, amount: 48000}
  - {name: Net and skiff, kind: gear, amount: 25000}
  - {name: Fishing licence, kind: gear, amount: 150000}
fish_price: 120
fuel_price: 0.50
ice_price: 30
lubricant_rate: 0.05
crew_share: 0.25
insurance_rate: 0.05
maintenance_rate: 0.106
miscellaneous_rate: 0.10
depreciation_rate: 0.05
annual_costs:
  - {name: Auxiliary fuel and skiff, kind: variable, amount: 28000}
  - {name: Provisions, kind: fixed, amount: 4000}
tax_rate: 0.25
inflation_rate: 0
discount_rate: 0.08
project_life: 20
