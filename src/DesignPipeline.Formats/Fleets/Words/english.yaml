# The ids, aliases and names of the quantities are headers too, and are not repeated here.
format: 1
headers:
  name: [name, vessel, ship, boat, fishing vessel, design name]
  length_unspecified: [length, hull length]
  length_overall: [total length, length over all, maximum length, max length, extreme length]
  length_registered: [register length, official length]
  engine_power: [power, installed power, propulsion power, total engine power]
  engine_speed: [engine rpm]
  hull_material: [construction material, hull construction material, hull material code, material type,
    hull material type, build material, building material]
  steel_weight: [hull steel weight, net steel weight]
  lightship: [light displacement, lightship displacement]
lengths:
  length_overall: [overall, loa, o/a, total, maximum, max, extreme]
  length_waterline: [waterline, lwl, w/l, dwl]
  length_perpendiculars: [perpendiculars, lbp, lpp, b/p, p/p]
  length_registered: [registered, lreg, rgl, rl, regd, registry, official]
materials:
  steel: [steel, s, st, stl, ms, stainless, inox, corten, hts, ah36, dh36, s235, s275, s355, a36]
  metal: [metal, metallic, iron, m, "2"]
  wood: [wood, wooden, timber, plywood, ply, oak, larch, pine, teak, mahogany, cedar, iroko, w, wd, wo, "1"]
  frp: [frp, grp, gfrp, gfk, fibreglass, fiberglass, glassfibre, glassfiber, glass fibre, glass fiber, fibre glass,
    fiber glass, fibre, fiber, plastic, polyester, fibreglass/plastic, fiberglass/plastic, f, fg, "3"]
  aluminium: [aluminium, aluminum, light alloy, a, al, alu, alum]
  ferrocement: [ferrocement, ferro cement, ferroconcrete, cement, concrete, fc]
  other: [other, others, composite, hdpe, polyethylene, polypropylene, pvc, rubber, hypalon, inflatable, bamboo,
    carbon, carbon fibre, carbon fiber, "4"]
  unknown: ["5", "99"]
units:
  m: [mtr, mtrs, mts]
  PS: [metric hp, metric horsepower]
unknown: ["0", n/a, na, "?", "??", "–", "—", "null", none, nil, nan, u, unk, unkn, unknown, not known, n/k,
  not available, not stated, not specified, unspecified, not given, not reported, not recorded, no data, tbd, tba, tbc, \n]
totals: [total, totals, tot, ttl, subtotal, subtotals, sum, sums, summary, average, averages, avg, av, ave, aver, mean,
  means, median, min, minimum, max, maximum, std, stdev, deviation, count, overall, all, σ]
parts:
  unit: [unit, units, uom]
  type: [type, kind, basis]
  in: [in]
  dimensions: [dimension, dimensions, dim, dims, particulars, measurements, linear]
  hull: [hull, construction, material, materials, built, build]
  filler: [of, the, "on", at, or, for, between, vessel, vessels, ship, boat, fishing, main, moulded, molded, mld, actual,
    design, service, value, measurement, measure]
  remark: [as built, as designed, as measured, measured, surveyed, as surveyed, reported, declared, approx, approximate,
    approximately, about, rounded, est, estimated, midship, midships, amidship, amidships, midship section, mid length,
    to deck, to upper deck, to freeboard deck, to deck at side, at side, rated, installed, weighed, metric]
  caution: [extreme, max, maximum, min, minimum, overall, total, loaded, light, aft, forward, fwd, each, gross, net,
    registered, tonnage, inside, internal, external, original, old, former, waterline]
  elsewhere: [auxiliary, aux, generator, genset, thruster, hold, tank, tender, skiff, mesh, net, gear, superstructure,
    deckhouse, wheelhouse, propeller, mast, deck, owner, flag, country]
  grade: [mild, welded, riveted, high, tensile, strength, carbon, marine, shipbuilding, structural, grade, plate, plated,
    galvanised, galvanized, normal, ordinary, low, alloy, all, a, b, d, e]
  whole: [grand, fleet, sub, dev, standard, boats, ships]
  negation: [not, non, "no", except]
same_as:
  breadth: [beam, width]
  draught: [draft]
  engine: [engines]
  coefficient: [coeff]
  weight: [wt, mass]
  overall: [oa]
  waterline: [wl]
  registered: [reg, register]
  perpendiculars: [pp, bp, betweenpp, perpendicular]
  length: [len, l, lgth]
