"""Speed and memory, as ratios within one run: python tests/benchmarks/speed.py [--quick] [--against PYTHON]

Release 1.0.0 is installed from this repository's history into a temporary environment, unless --against names the
Python of one that has it. The programs run turn about on one core, and each time is the best of its turns. --quick
leaves out the longest lists. It needs Linux.
"""

import argparse
import csv
import filecmp
import os
import random
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from selector.inference import rete  # noqa: F401 - makes experta importable

from experta import MATCH, TEST, Fact, KnowledgeEngine, Rule  # isort: skip

FIRST_RELEASE = "91aced1"
NAMED = "tag: P-1\nfluid: naphtha\nflow: 120 m3/h\nhead: 95 m\ntemperature: 60 degC\n"
TURNS = 3


def write_list(path, count):
    """Seeded services that all differ, mostly centrifugal as in a real list, which is the slow kind."""
    draw = random.Random(count)
    with path.open("w", newline="") as stream:
        rows = csv.writer(stream)
        rows.writerow(
            [
                "tag",
                "flow [m3/h]",
                "head [m]",
                "SG",
                "viscosity [cP]",
                "temperature [degC]",
                "npsha [m]",
                "standard",
                "hazardous",
            ]
        )
        for number in range(count):
            viscosity = 10 ** (draw.uniform(-1, 1) if draw.random() < 0.8 else draw.uniform(1, 4))
            numbers = (
                10 ** draw.uniform(0.3, 3.3),
                10 ** draw.uniform(1, 2.9),
                draw.uniform(0.5, 1.4),
                viscosity,
                draw.uniform(0, 180),
                draw.uniform(1.5, 12),
            )
            rows.writerow(
                [
                    f"P-{number}",
                    *(f"{value:.4f}" for value in numbers),
                    draw.choice(["api", ""]),
                    draw.choice(["yes", "no", ""]),
                ]
            )
    return path


def plain_experta_seconds():
    """280 limit facts joined to 8 duty facts by one TEST rule, reset for each service."""

    class Limit(Fact):
        pass

    class Duty(Fact):
        pass

    class Plain(KnowledgeEngine):
        @Rule(
            Limit(quantity=MATCH.q, pump=MATCH.pump, most=MATCH.most),
            Duty(quantity=MATCH.q, value=MATCH.value),
            TEST(lambda value, most: value > most),
        )
        def exceeded(self, pump):
            self.found.append(pump)

    engine, draw, times = Plain(), random.Random(0), []
    limits = [(pump, quantity, draw.random()) for pump in range(35) for quantity in range(8)]
    for _ in range(30):
        start = time.perf_counter()
        engine.reset()
        engine.found = []
        for pump, quantity, most in limits:
            engine.declare(Limit(pump=pump, quantity=quantity, most=most))
        for quantity in range(8):
            engine.declare(Duty(quantity=quantity, value=draw.random() / 2))
        engine.run()
        times.append(time.perf_counter() - start)
    return statistics.median(times)


def first_release(folder):
    """The Python of a new environment that has release 1.0.0."""
    source, python = folder / "source", folder / "first" / "bin" / "python"
    for command in (
        ["git", "clone", "-q", "--no-checkout", Path(__file__).parents[2], source],
        ["git", "-C", source, "checkout", "-q", FIRST_RELEASE],
        [sys.executable, "-m", "venv", folder / "first"],
        [python, "-m", "pip", "install", "-q", source],
    ):
        subprocess.run(command, check=True)
    return python


def run(*arguments, output=os.devnull):
    """Seconds, and the peak memory of the largest process in MB."""
    start = time.perf_counter()
    with Path(output).open("wb") as stream:
        process = subprocess.Popen(arguments, stdout=stream, stderr=subprocess.DEVNULL)
        _, status, usage = os.wait4(process.pid, 0)
    assert status == 0, arguments
    return time.perf_counter() - start, usage.ru_maxrss / 1e3


def select(python, *arguments, output=os.devnull):
    """In the scratch folder, where out/ is cleared first."""
    shutil.rmtree("out", ignore_errors=True)
    return run(python, "-m", "selector", "select", *arguments, output=output)


def turn_about(*timings, turns=TURNS):
    rounds = [[timing() for timing in timings] for _ in range(turns)]
    return [min(times) for times in zip(*rounds, strict=True)]


def report(what, figure, most):
    print(f"{what:76} {figure:7.2f}   at most {most:<5} {'met' if figure <= most else 'MISSED'}", flush=True)


def against_first_release(old, count, most):
    path = write_list(Path(f"{count}.csv"), count)
    then, now = turn_about(
        lambda: select(old, path, "--out", "out")[0], lambda: select(sys.executable, path, "--out", "out")[0]
    )
    report(f"{count:,} services with --out / release 1.0.0 ({now:.1f} s, {then:.1f} s)", now / then, most)


def further_service():
    few, many = write_list(Path("few.csv"), 20), write_list(Path("many.csv"), 1020)
    plain, start_up, whole = turn_about(
        plain_experta_seconds,
        lambda: select(sys.executable, few, "--json")[0],
        lambda: select(sys.executable, many, "--json")[0],
    )
    each = (whole - start_up) / 1000
    report(f"each further service / plain experta ({each * 1e3:.1f} ms, {plain * 1e3:.1f} ms)", each / plain, 0.25)


def one_service():
    Path("one.yaml").write_text(NAMED)
    pandas, one = turn_about(
        lambda: run(sys.executable, "-c", "import pandas")[0], lambda: select(sys.executable, "one.yaml")[0], turns=7
    )
    report(f"one service with a named liquid / import pandas ({one:.2f} s, {pandas:.2f} s)", one / pandas, 3)


def long_lists(cores):
    some, most = write_list(Path("2000.csv"), 2000), write_list(Path("20000.csv"), 20000)
    before, _ = select(sys.executable, some, "--out", "out")
    seconds, megabytes = select(sys.executable, most, "--out", "out")
    short = (before + select(sys.executable, some, "--out", "out")[0]) / 2
    report(f"20,000 / 2,000 services with --out ({seconds:.0f} s, {short:.0f} s)", seconds / short, 11)
    report("memory for 20,000 services, MB", megabytes, 1000)
    os.sched_setaffinity(0, cores)
    single, double = (select(sys.executable, some, "--json", "--jobs", n, output=f"{n}.json")[0] for n in "12")
    assert filecmp.cmp("1.json", "2.json", shallow=False), "the output depends on --jobs"
    print(f"2,000 services to JSON take {single:.0f} s on one core and {double:.0f} s on two")


def main(folder, options):
    old = Path(options.against).absolute() if options.against else first_release(folder)
    os.chdir(folder)
    # Both programs run from compiled files, as they do once installed.
    os.environ.pop("PYTHONDONTWRITEBYTECODE", None)
    os.environ["PYTHONPYCACHEPREFIX"] = str(folder / "compiled")
    cores = os.sched_getaffinity(0)
    os.sched_setaffinity(0, {min(cores)})
    one_service()
    further_service()
    against_first_release(old, 12, 0.6)
    against_first_release(old, 1000, 0.8)
    if not options.quick:
        long_lists(cores)


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--quick", action="store_true")
    parser.add_argument("--against", metavar="PYTHON")
    with tempfile.TemporaryDirectory() as scratch:
        main(Path(scratch), parser.parse_args())
