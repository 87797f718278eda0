"""Times `designpipe fleet` beside pandas and DuckDB, file to file, and measures its memory at ten million rows.

Needs Debian's python3-pandas and time, Node with npm, and 2 GB in the temporary folder:
/usr/bin/python3 tests/benchmarks/fleet/run.py
"""
import argparse
import os
import pathlib
import random
import shutil
import statistics
import subprocess
import sys
import tempfile

import numpy as np
import pandas as pd

HERE = pathlib.Path(__file__).resolve().parent
DUCKDB = "@duckdb/node-api@1.5.6-r.1"
METHODS = ["dincer", "durgun-simple", "grubisic"]
LONG_ROWS = 10_000_000


def generate(path, rows):
    dice = random.Random(1992)
    with open(path, "w") as table:
        table.write("name,length_overall,length_waterline,breadth,depth,block_coefficient\n")
        for row in range(rows):
            length = dice.uniform(8, 45)
            waterline, breadth, depth = (length * dice.uniform(*share) for share in ((0.88, 0.92), (0.25, 0.33), (0.10, 0.13)))
            table.write(f"Vessel {row},{length:.2f},{waterline:.2f},{breadth:.2f},{depth:.2f},{dice.uniform(0.4, 0.5):.3f}\n")


def measure(*command):
    """Wall seconds, processor seconds and peak megabytes of one whole process."""
    done = subprocess.run(["/usr/bin/time", "-f", "%e %U %S %M", *map(str, command)], capture_output=True, text=True, check=True)
    wall, user, system, kilobytes = map(float, done.stderr.splitlines()[-1].split())
    return wall, user + system, kilobytes / 1000


def show(label, runs):
    wall, processor = (statistics.median(run[i] for run in runs) for i in (0, 1))
    print(f"{label:<30}{wall:7.2f} s {processor / wall:5.1f} cores {max(run[2] for run in runs):6.0f} MB")
    return wall


def install_tool(work):
    """The package, as users get it: only that is compiled ahead of time."""
    subprocess.run(["dotnet", "pack", HERE.parents[2] / "src/DesignPipeline.Cli", "-v", "q", "--output", work / "package"], check=True)
    subprocess.run(
        ["dotnet", "tool", "install", "DesignPipeline", "--tool-path", "tool", "--source", "package"],
        cwd=work, check=True, capture_output=True, env={**os.environ, "NUGET_PACKAGES": str(work / "packages")},
    )
    return work / "tool/designpipe"


def require_agreement(ours, theirs):
    """Ours has six significant digits, and theirs three decimal places."""
    a, b = (pd.read_csv(path, usecols=[*METHODS, "median"]) for path in (ours, theirs))
    if a.shape != b.shape or not np.allclose(a, b, rtol=5e-6, atol=5.1e-4):
        sys.exit(f"{theirs.name} does not agree with {ours.name}")


parser = argparse.ArgumentParser(description=__doc__)
parser.add_argument("--rows", type=int, default=1_000_000, help="rows of the table that all three run")
parser.add_argument("--rounds", type=int, default=5)
parser.add_argument("--skip-long", action="store_true", help="leave out the ten million rows")
parser.add_argument("--tool", type=pathlib.Path, help="a designpipe to time, in place of packing this one")
options = parser.parse_args()

with tempfile.TemporaryDirectory() as folder:
    work = pathlib.Path(folder)
    os.environ["DESIGNPIPE_CACHE"] = str(work / "cache")
    table = work / "fleet.csv"
    subprocess.run(["npm", "install", "--silent", "--prefix", work, DUCKDB], check=True)
    programs = {
        "designpipe": [options.tool or install_tool(work), "fleet", table, "--methods", ",".join(METHODS), "--output"],
        "pandas": [sys.executable, HERE / "baseline.py", table],
        "DuckDB": ["node", shutil.copy(HERE / "baseline.mjs", work), table],
    }

    def run(name):
        return measure(*programs[name], work / f"{name}.csv")

    # The first round only warms the caches.
    generate(table, options.rows)
    rounds = [{name: run(name) for name in programs} for _ in range(1 + options.rounds)][1:]
    wall = {name: show(f"{name}, {options.rows:,} rows", [each[name] for each in rounds]) for name in programs}
    for rival in ("pandas", "DuckDB"):
        require_agreement(work / "designpipe.csv", work / f"{rival}.csv")
        print(f"designpipe / {rival}: {wall['designpipe'] / wall[rival]:.2f} of the wall time, and the values agree")

    if not options.skip_long:
        generate(table, LONG_ROWS)
        show(f"designpipe, {LONG_ROWS:,} rows", [run("designpipe")])
