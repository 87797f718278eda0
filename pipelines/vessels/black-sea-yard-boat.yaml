# A built 30 m Black Sea boat, of which only the length and the steel used are known.

# One of the nine boats in Table 1 of Dinçer, Köse and Durukanoğlu. Only its length and steel are yard data.
format: 1
name: 30 m Black Sea boat
hull_material: steel
length_overall: 30 m
steel_weight: 100 t
using: [black-sea-proportions]
