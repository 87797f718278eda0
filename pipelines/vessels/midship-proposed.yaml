# The plates and frames amidships of a 30 m steel seiner, as Dinçer (1992) proposes to build it.

# Dinçer (1992), section 5.5.3 and Table 5.16. The table numbers its plates; their names here follow from their heights.
format: 1
name: Proposed midship section
hull_material: steel
length_waterline: 27 m
breadth: 8.25 m
depth: 3.0 m
draught: 2.0 m
block_coefficient: 0.428
still_water_bending_moment: 275 kN m   # amidships, read off the thesis's figure for the proposed design

frame_span: 2 m
frame_deck_distance: 2 m
girder_span: 6 m
girder_head: 1 m
tank_head: 1 m

bottom_thickness: 8 mm
side_thickness: 8 mm
sheerstrake_thickness: 8 mm
deck_thickness: 9 mm
winch_deck_thickness: 9 mm
frame_modulus: 16.8 cm3                # an angle of 60 x 40 x 5 on its plate
frame_inertia: 97.6 cm4
girder_modulus: 1200 cm3
girder_inertia: 24150 cm4              # the lesser of the deck and bottom girders

strength_deck_height: 3.30 m
midship_members:
  - {name: Deck, count: 2, width: 285 cm, thickness: 9 mm, height: 325 cm}
  - {name: Sheerstrake, count: 2, width: 100 cm, thickness: 8 mm, height: 250 cm, slope: 90}
  - {name: Side, count: 2, width: 70 cm, thickness: 8 mm, height: 200 cm, slope: 90}
  - {name: Upper bilge, count: 2, width: 32 cm, thickness: 8 mm, height: 122 cm, slope: 90}
  - {name: Lower bilge, count: 2, width: 58 cm, thickness: 8 mm, height: 100 cm, slope: 90}
  - {name: Bottom, count: 2, width: 232 cm, thickness: 8 mm, height: 74 cm}
  - {name: Inner bottom strake, count: 2, width: 42 cm, thickness: 8 mm, height: 33 cm}
  - {name: Garboard, count: 2, width: 34 cm, thickness: 8 mm, height: 0 cm, slope: 90}
  - {name: Deck girder, count: 2, area: 82.6 cm2, inertia: 10538 cm4, height: 320 cm}
  - {name: Bottom girder, count: 2, area: 104.4 cm2, inertia: 12666 cm4, height: 70 cm}
  - {name: Half the keel, count: 2, area: 9.35 cm2, inertia: 450 cm4, height: -4 cm}
