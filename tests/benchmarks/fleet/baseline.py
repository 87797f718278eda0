"""The formulas of dincer, durgun-simple and grubisic, and their median, as a plain vectorised pandas script."""
import sys

import numpy as np
import pandas as pd

fleet = pd.read_csv(sys.argv[1])
cubic = fleet.length_overall * fleet.breadth * fleet.depth
weights = pd.DataFrame({
    "dincer": 0.0367 * fleet.length_overall**2.289,
    "durgun-simple": 0.24 / 1.3 ** np.log10(cubic) * cubic,
    "grubisic": 0.0024 * (19.5 - fleet.block_coefficient) * np.sqrt(fleet.length_waterline / fleet.depth) * cubic,
})
weights["median"] = np.median(weights, axis=1)
weights.insert(0, "name", fleet["name"])
weights.round(3).to_csv(sys.argv[2], index=False)
