"""Refits the figures in plugins/Weights/Fits, and tries the best estimate on designs that it has not seen.

    python3 refit.py TABLE.csv

TABLE has one row for each design, in metres, tonnes and kW, under the product's quantity ids. With a lightship column
it needs length_overall, length_perpendiculars, breadth, depth, draught, displacement, engine_power and gross_tonnage.
With steel_weight instead it needs length_overall, breadth and depth.

The published formulas are written out again here, because a record must count the predictions that the product
withholds as impossible. That also makes this an independent check of the product.
"""

import csv
import sys
from math import exp, log, log10, prod, sqrt
from statistics import fmean, median, stdev

L, LPP, B, D, T = "length_overall", "length_perpendiculars", "breadth", "depth", "draught"
DISP, GT = "displacement", "gross_tonnage"
RPM = 750  # Registers give none.

# Each fit is a constant times a power of each product.
FITS = {
    "fit-tonnage": [[DISP, L, B], [GT]],
    "fit-displacement": [[DISP, L, B]],
    "fit-displacement-lpp": [[DISP, LPP, B]],
    "fit-draught": [[L, B], [T]],
    "fit-depth": [[L, B], [D]],
    "fit-deck-area": [[L, B]],
    "fit-length": [[L]],
}

# Each range is on a product over a product.
SIZES = [([L], []), ([LPP], [])]
SHAPES = [([L], [B]), ([LPP], [B]), ([B], [T]), ([B], [D]), ([L, D], [B, B]), ([DISP], [L, B, B]), ([GT], [DISP])]
RANGES = SIZES + SHAPES


def block(v):
    return v[DISP] / (1.025 * v[LPP] * v[B] * v[T]) if DISP in v else 0.42


def numeral(v, k):
    l, b, d, t, cb = v[LPP], v[B], v[D], v[T], block(v)
    e = l * (b + t) + 0.85 * l * (d - t) + (0.85 * 0.18 * 0.5 + 0.75 * 0.26 * 1.2) * l * d
    return k * e**1.36 * (1 + 0.5 * (cb + (1 - cb) * (0.8 * d - t) / (3 * t) - 0.7))


def groups(v, k):
    hp = v["engine_power"] / 0.7457
    return numeral(v, k) + 0.2697 * v[LPP] * v[B] + (20 if hp <= 1000 else 30) * (hp / RPM) ** 0.75


def durgun_simple(v):
    n = v[L] * v[B] * v[D]
    return 0.24 / 1.3 ** log10(n) * n


def durgun_steel(v):
    return durgun_simple(v) * (1 + 2 / 3 * (block(v) - 0.5)) * 1.05


def durgun(v):
    n, hp = v[L] * v[B] * v[D], v["engine_power"] / 0.7457
    return durgun_steel(v) + 0.00173 * n * sqrt(n + 100) + 0.025 * n + 20 / log10(hp) * hp / RPM + 0.0018 * n**1.32


def wilson(v):
    cn = v[LPP] * v[B] * v[D] / 2.834
    return 1.03 * 1.0163 * cn * (0.236 + 0.196 + 0.0537 + 0.104 + cn * sum(1 / x for x in (50000, 17140, 27300, 10670)))


PUBLISHED = {
    "lightship": {
        "watson": lambda v: groups(v, 0.0415) + 0.03 * v[DISP],
        "watson-1998": lambda v: 1.02 * groups(v, 0.0415),
        "santarelli": lambda v: groups(v, 0.037) + 0.03 * v[DISP],
        "durgun": durgun,
        "wilson": wilson,
    },
    # With the block coefficient and waterline length of black-sea-proportions.
    "steel_weight": {
        "dincer": lambda v: 0.0367 * v[L] ** 2.289,
        "durgun": durgun_steel,
        "durgun-simple": durgun_simple,
        "grubisic": lambda v: 0.0024 * (19.5 - 0.42) * sqrt(v[L] / 1.11 / v[D]) * v[L] * v[B] * v[D],
        "surmene-builder": lambda v: 0.323 * v[L] * v[B],
        "surmene-yard": lambda v: 0.319 * v[L] * v[B],
    },
}


def logs(form, v):
    return [1] + [log(prod(v[key] for key in product)) for product in form]


def fit(form, rows):
    """Least squares on logarithms: the coefficients, and the formula."""
    points = [logs(form, v) + [log(v["actual"])] for v in rows]
    size = len(form) + 1
    system = [[sum(p[i] * p[j] for p in points) for j in range(size + 1)] for i in range(size)]
    for i in range(size):
        pivot = [x / system[i][i] for x in system[i]]
        system = [pivot if k == i else [x - row[i] * y for x, y in zip(row, pivot)] for k, row in enumerate(system)]
    c = [row[-1] for row in system]
    return c, lambda v: exp(sum(a * x for a, x in zip(c, logs(form, v))))


def splits(rows):
    return [(v, rows[:i] + rows[i + 1 :]) for i, v in enumerate(rows)]


def left_out(form, rows):
    return [fit(form, others)[1](v) / v["actual"] for v, others in splits(rows)]


def record(ratios):
    errors = [log(r) for r in ratios]
    return 100 * (fmean(ratios) - 1), 100 * fmean(abs(r - 1) for r in ratios), fmean(errors), stdev(errors)


def measure(keys, v):
    return prod(v[key] for key in keys[0]) / prod(v[key] for key in keys[1])


def outside(keys, v, rows):
    span = [measure(keys, row) / measure(keys, v) for row in rows]
    return max(0, log(min(span)), -log(max(span))) * (0.5 if keys in SIZES else 1)


def likeness(v, pattern):
    return 0.9 / (1 + fmean(log(v[key] / pattern[key]) ** 2 for key in (L, B, D, T)) / 0.05**2)


def estimate(v, rows, unknown, pattern=None):
    """The 5, 50 and 95 % points as docs/best-estimate.md describes them, from these rows alone, and the distance."""
    n = len(rows)
    beyond = max(outside(keys, v, rows) for keys in RANGES if not unknown & set(sum(keys, [])))
    formulas = [
        (fit(form, rows)[1], left_out(form, rows)) for form in FITS.values() if not unknown & set(sum(form, []))
    ]
    if DISP not in unknown:
        formulas += [(f, [f(row) / row["actual"] for row in rows]) for f in PUBLISHED["lightship"].values()]
    t = 1.644854 + 1.523769 / (n - 1) + 1.420203 / (n - 1) ** 2 + 0.983002 / (n - 1) ** 3
    guesses = []
    for formula, ratios in formulas:
        _, _, bias, scatter = record(ratios)
        centre, width = log(formula(v)) - bias, t * sqrt(1 + 1 / n) * (scatter + beyond)
        if pattern:
            rho = likeness(v, pattern)
            centre += rho * (log(pattern["actual"] / formula(pattern)) + bias)
            width *= sqrt(1 - rho**2)
        guesses.append((centre, width))
    least = min(width for _, width in guesses)
    weights = [max(0, (least / width) ** n - 0.05) for _, width in guesses]
    centre, width = (fmean(column, weights) for column in zip(*guesses))
    scale = sqrt(width**2 + 1.644854**2 * fmean([(c - centre) ** 2 for c, _ in guesses], weights)) / log(19)
    top = 1 if DISP in unknown else 1 / (1 + exp((centre - log(v[DISP])) / scale))
    return [exp(centre + scale * log(p * top / (1 - p * top))) for p in (0.05, 0.5, 0.95)] + [beyond]


def show(name, trials):
    error = 100 * fmean(abs(value / v["actual"] - 1) for v, (_, value, _, _) in trials)
    held = sum(low <= v["actual"] <= high for v, (low, _, high, _) in trials)
    widths = [high / low for _, (low, _, high, _) in trials]
    print(
        f"{name:42} error {error:4.1f} %, held {held} of {len(trials)}, top / bottom {median(widths):.2f}",
        f"(at most {max(widths):.2f}), outside a range {sum(each[3] > 0 for _, each in trials)}",
    )


def try_unseen(rows):
    print("\nEach design from the others, with every fit, weight and range made anew:")
    for unknown in [set(), {GT}, {GT, DISP}, {GT, DISP, T}]:
        trials = [(v, estimate(v, others, unknown)) for v, others in splits(rows)]
        show("without " + (", ".join(sorted(unknown)) or "nothing"), trials)

    print("\nThe most alike of the others as the pattern, and left out of the fits too:")
    pairs = [(v, max(others, key=lambda p: likeness(v, p)), others) for v, others in splits(rows)]
    for label, least in [("all", 0), ("within 7 %", 0.3)]:
        near = [(v, p, [row for row in others if row is not p]) for v, p, others in pairs if likeness(v, p) > least]
        for unknown in [{GT}, {GT, DISP}] if near else []:
            name = f"{label}, {'no' if DISP in unknown else 'with'} displacement"
            show(name, [(v, estimate(v, others, unknown)) for v, _, others in near])
            show("  and its pattern", [(v, estimate(v, others, unknown, p)) for v, p, others in near])

    print("\nOutside the evidence:")
    ordered, cut = sorted(rows, key=lambda v: v[L]), len(rows) // 5
    show("the shortest fifth, from the rest", [(v, estimate(v, ordered[cut:], {GT})) for v in ordered[:cut]])
    show("the longest fifth, from the rest", [(v, estimate(v, ordered[:-cut], {GT})) for v in ordered[-cut:]])


def main(path):
    with open(path, encoding="utf-8-sig", newline="") as file:
        table = list(csv.DictReader(file))
    quantity = "lightship" if "lightship" in table[0] else "steel_weight"
    keys = [L, LPP, B, D, T, DISP, GT, "engine_power"] if quantity == "lightship" else [L, B, D]
    rows = [{key: float(row[key]) for key in keys} | {"actual": float(row[quantity])} for row in table]

    line = "{:22} {:6.1f} {:6.1f} {:8.4f} {:8.4f}".format
    print(f"{len(rows)} designs: bias and mean error in percent, then mean and deviation of ln(method / actual)")
    for name, formula in PUBLISHED[quantity].items():
        print(line(name, *record([formula(v) / v["actual"] for v in rows])))
    for name, form in (FITS if quantity == "lightship" else {"a L^b": [[L]]}).items():
        c, _ = fit(form, rows)
        print(line(name, *record(left_out(form, rows))), f"  {exp(c[0]):.5g}", *(f"{power:.5f}" for power in c[1:]))
    if quantity == "lightship":
        for keys in RANGES:
            values = [measure(keys, v) for v in rows]
            print(f"{' / '.join(' '.join(side) for side in keys if side)}: {min(values):.4g} to {max(values):.4g}")
        try_unseen(rows)


if __name__ == "__main__":
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    main(sys.argv[1])
