# An invented day boat, for 'designpipe run assess'. It gives little more than the least that is needed.
format: 1
name: Invented FRP potter
hull_material: frp
length_overall: 10 m
breadth: 3.6 m
depth: 1.7 m
draught: 1.0 m
block_coefficient: 0.38
stowage: boxes
