"""Packs and installs the tool, then times whole processes in turn beside the program from 'dotnet new console'.

python3 tests/benchmarks/startup/run.py
"""
import os
import pathlib
import statistics
import subprocess
import tempfile
import time

ROOT = pathlib.Path(__file__).resolve().parents[3]
VESSEL = ROOT / "pipelines/vessels/black-sea-seiner.yaml"
ROUNDS = 60

with tempfile.TemporaryDirectory() as folder:
    work = pathlib.Path(folder)

    def run(*command, **environment):
        """Wall milliseconds."""
        start = time.perf_counter()
        subprocess.run(command, cwd=work, check=True, capture_output=True, env={**os.environ, "DESIGNPIPE_CACHE": str(work / "cache"), **environment})
        return 1000 * (time.perf_counter() - start)

    # A build server that lingered would compete with the timed processes for the cores.
    run("dotnet", "pack", ROOT / "src/DesignPipeline.Cli", "--output", "package", "--disable-build-servers")
    run("dotnet", "tool", "install", "DesignPipeline", "--tool-path", "tool", "--source", "package", NUGET_PACKAGES=str(work / "packages"))
    run("dotnet", "new", "console", "--output", "hello")
    run("dotnet", "publish", "hello", "--output", "hello/out", "--disable-build-servers")

    tool = work / "tool/designpipe"
    commands = {
        "dotnet new console": [work / "hello/out/hello"],
        "compare": [tool, "compare", VESSEL],
        "cached pipeline": [tool, "run", ROOT / "pipelines/compare-weights.csx", VESSEL],
    }
    first = {name: run(*command) for name, command in commands.items()}
    rounds = [{name: run(*command) for name, command in commands.items()} for _ in range(ROUNDS)]
    median = {name: statistics.median(each[name] for each in rounds) for name in commands}
    for name in commands:
        print(f"{name:<20}{median[name]:6.0f} ms {median[name] / median['dotnet new console']:5.2f} times   first run {first[name]:5.0f} ms")
    print(f"cached pipeline / compare: {median['cached pipeline'] / median['compare']:.2f}")
