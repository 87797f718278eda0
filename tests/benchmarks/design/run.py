"""Times a search of 1,000 designs against release 1.0, which it builds from git. Then it times a simulation, and holds
the optimiser against a fine grid. Both tools are packed and installed, and timed as whole processes.

python3 tests/benchmarks/design/run.py [--tool PATH] [--release PATH] [--only search|simulate|optimiser]
"""
import argparse
import json
import os
import pathlib
import statistics
import subprocess
import tempfile
import time

HERE = pathlib.Path(__file__).resolve().parent
ROOT = HERE.parents[2]
RELEASE = "a5a7c12"

parser = argparse.ArgumentParser(description=__doc__)
parser.add_argument("--tool", type=pathlib.Path, help="an installed designpipe, in place of packing this one")
parser.add_argument("--release", type=pathlib.Path, help="an installed release 1.0, in place of building it")
parser.add_argument("--only", choices=["search", "simulate", "optimiser"])
parser.add_argument("--rounds", type=int, default=5)
options = parser.parse_args()

with tempfile.TemporaryDirectory() as folder:
    work = pathlib.Path(folder)

    def run(*command, **environment):
        """Wall seconds and standard output."""
        start = time.perf_counter()
        environment = {**os.environ, "DESIGNPIPE_CACHE": str(work / "cache"), **environment}
        done = subprocess.run(command, cwd=work, capture_output=True, text=True, env=environment)
        if done.returncode != 0:
            raise SystemExit(f"{' '.join(map(str, command))} failed:\n{done.stdout}{done.stderr}")
        return time.perf_counter() - start, done.stdout

    def install(source, name):
        run("dotnet", "pack", source / "src/DesignPipeline.Cli", "--output", f"{name}/package")
        run("dotnet", "tool", "install", "DesignPipeline", "--tool-path", f"{name}/tool", "--source", f"{name}/package",
            NUGET_PACKAGES=str(work / name / "packages"))
        return work / name / "tool/designpipe"

    def search(tool, name, hold_step):
        """The release's own pipeline and vessel serve both tools."""
        seconds, output = run(tool, "run", work / "source/pipelines/design-search.csx", "--param", f"hold_step={hold_step}",
                              "--format", "json", DESIGNPIPE_CACHE=str(work / name / "cache"))
        return seconds, json.loads(output)["sections"][0]["tried"]

    tool = options.tool.resolve() if options.tool else install(ROOT, "now")

    if options.only in (None, "search"):
        run("git", "-C", ROOT, "archive", "--prefix", "source/", "--output", work / "source.tar", RELEASE)
        run("tar", "-xf", "source.tar")
        tools = {"release": options.release.resolve() if options.release else install(work / "source", "release"), "now": tool}
        for name, each in tools.items():
            search(each, name, 196)  # Compiles the pipeline.
        median = {}
        for designs, hold_step in ((40, 196), (1000, 4)):
            rounds = [{name: search(each, name, hold_step) for name, each in tools.items()} for _ in range(options.rounds)]
            assert all(tried == designs for each in rounds for _, tried in each.values())
            median[designs] = {name: statistics.median(each[name][0] for each in rounds) for name in tools}
        whole = median[1000]
        further = {name: 1000 * (whole[name] - median[40][name]) / 960 for name in tools}
        for name in tools:
            print(f"{name:<8} 1,000 designs {whole[name]:6.2f} s, each design after the first 40 {further[name]:5.1f} ms")
        print(f"now / release: {whole['now'] / whole['release']:.2f} for the process, "
              f"{further['now'] / further['release']:.2f} for a design")

    if options.only in (None, "simulate"):
        drawn = run(tool, "simulate", "uncertain-seiner", "--quantity", "irr", "--check", "imo-fishing", "--samples", "10000")
        print(f"10,000 samples of a boat that is drawn: {drawn[0]:.1f} s")
        print(f"10,000 samples of a whole design:       {run(tool, 'run', HERE / 'simulate.csx')[0]:.1f} s")

    if options.only in (None, "optimiser"):
        print(*(line for line in run(tool, "run", HERE / "optimum.csx")[1].splitlines() if "designs" in line), sep="\n")
