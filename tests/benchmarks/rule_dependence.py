"""Switch off each rule in turn, and count the purchased pumps whose right first place depends on it.

    python tests/benchmarks/rule_dependence.py ../shared/cases/purchased-pumps.csv [RULE ...]

A rule that cites the purchases should decide rows in more than one project.
"""

import csv
import sys
from collections import Counter
from dataclasses import replace
from pathlib import Path

from selector.pipeline.deciding import fired_rules, first_choice
from selector.reading.files import read_listing
from selector.reading.model import ReadOptions
from selector.rules.loading import load_knowledge
from selector.screening.entries import service_of


def is_right(row, service, base):
    first = first_choice(service, base)
    return bool(first) and first.type in row["bought_type"].split("|")


def main(path, *only):
    base = load_knowledge()
    with Path(path).open(encoding="utf-8") as file:
        rows = list(csv.DictReader(file))
    services = map(service_of, read_listing(path, ReadOptions(columns=("installation=ignore",))).entries)
    right = [(r, s, fired_rules(s, base)) for r, s in zip(rows, services, strict=True) if is_right(r, s, base)]
    for name in only or base.rules:
        fires = [(row, service) for row, service, fired in right if name in fired]
        rules = {other: rule for other, rule in base.rules.items() if other != name}
        without = replace(base, rules=rules, fingerprint=f"without {name}")
        if decided := Counter(row["project"] for row, service in fires if not is_right(row, service, without)):
            cites = "purchased" in str(base.rules[name].source)
            print(f"{name:45} {decided.total():3} rows in {len(decided)} projects" + "  cites the purchases" * cites)


if __name__ == "__main__":
    main(*sys.argv[1:])
