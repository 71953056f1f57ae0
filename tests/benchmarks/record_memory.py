"""Peak memory of the commands that read a record of 5,000 services: python tests/benchmarks/record_memory.py"""

import sys
import tempfile
from pathlib import Path

from speed import report, run, write_list

COMMAND = (sys.executable, "-m", "selector")


def main(folder):
    run(*COMMAND, "select", write_list(folder / "list.csv", 5000), "--out", folder / "first")
    record = folder / "first" / "record.json"
    print(f"the record has {record.stat().st_size / 1e6:.0f} MB")
    for arguments in (
        ["verify", record],
        ["report", record, "--tag", "P-7", "--out", folder / "again"],
        ["diff", record, record],
    ):
        seconds, megabytes = run(*COMMAND, *arguments)
        report(f"{arguments[0]}, MB of the largest process ({seconds:.0f} s)", megabytes, 300)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        main(Path(scratch))
