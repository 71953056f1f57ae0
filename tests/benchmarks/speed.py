"""Speed and memory, as ratios within one run: python tests/benchmarks/speed.py [--quick]

Each time is the best of several turns, except that of the 20,000 services, which --quick leaves out.
Memory is measured on Linux and macOS only.
"""

import csv
import os
import random
import statistics
import subprocess
import sys
import tempfile
import time
from hashlib import file_digest
from pathlib import Path

from selector.inference import rete  # noqa: F401 - makes experta importable

from experta import MATCH, TEST, Fact, KnowledgeEngine, Rule  # isort: skip

COMMAND = [sys.executable, "-m", "selector"]
EXAMPLE = Path(__file__).parents[2] / "examples" / "feed-pump.yaml"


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


def run(arguments, output=os.devnull):
    """Seconds, and the peak memory of the largest process in MB."""
    start = time.perf_counter()
    with Path(output).open("wb") as stream:
        process = subprocess.Popen(arguments, stdout=stream, stderr=subprocess.DEVNULL)
        if hasattr(os, "wait4"):
            _, status, usage = os.wait4(process.pid, 0)
            megabytes = usage.ru_maxrss / (1e6 if sys.platform == "darwin" else 1e3)
        else:
            status, megabytes = process.wait(), float("nan")
    assert status == 0, arguments
    return time.perf_counter() - start, megabytes


def screen(path, jobs, output=os.devnull):
    return run([*COMMAND, "select", str(path), "--json", "--jobs", str(jobs)], output)


def digest(path):
    with path.open("rb") as stream:
        return file_digest(stream, "sha256").hexdigest()


def report(what, figure, target, met):
    print(f"{what:58} {figure:>8.2f}   target {target:10} {'met' if met else 'MISSED'}", flush=True)


def main(folder):
    pandas, one, help_page = (
        min(run(arguments)[0] for _ in range(7))
        for arguments in (
            [sys.executable, "-c", "import pandas"],
            [*COMMAND, "select", str(EXAMPLE)],
            [*COMMAND, "--help"],
        )
    )
    report(f"one service / import pandas ({one:.2f} s, {pandas:.2f} s)", one / pandas, "<= 3", one <= 3 * pandas)
    report("--help / import pandas", help_page / pandas, "< 1", help_page < pandas)

    few, many = write_list(folder / "few.csv", 20), write_list(folder / "many.csv", 2000)
    rounds = [
        (
            plain_experta_seconds(),
            screen(few, 1)[0],
            screen(many, 1, folder / "1.json")[0],
            screen(many, 2, folder / "2.json")[0],
        )
        for _ in range(3)
    ]
    plain, start_up, single, double = map(min, zip(*rounds, strict=True))
    each = (single - start_up) / 1980
    report(
        f"further service / plain experta ({each * 1e3:.1f} ms, {plain * 1e3:.0f} ms)",
        each / plain,
        "<= 0.25",
        each <= plain / 4,
    )
    assert digest(folder / "1.json") == digest(folder / "2.json"), "the output depends on --jobs"
    report(
        f"--jobs 1 / --jobs 2, 2,000 services ({single:.0f} s, {double:.0f} s)",
        single / double,
        ">= 1.6",
        single >= 1.6 * double,
    )

    if "--quick" not in sys.argv:
        seconds, megabytes = screen(write_list(folder / "most.csv", 20000), 2)
        report("20,000 / 2,000 services, --jobs 2", seconds / double, "<= 11", seconds <= 11 * double)
        report("peak memory of the largest process, MB", megabytes, "< 1000", megabytes < 1000)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        main(Path(scratch))
