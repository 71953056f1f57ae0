"""Model-labelled services whose answers follow from the texts."""

import csv
from pathlib import Path

import pytest

from selector import screen
from selector.pipeline.knowledge_tests import failures
from selector.reading.documents import parse_yaml
from selector.rules.schema import Case

FILE = Path(__file__).parents[1] / "data" / "text-cases.csv"
ROWS = list(csv.DictReader(FILE.read_text("utf-8").splitlines()))
MORE = parse_yaml(Path(__file__).with_name("practice_cases.yaml").read_text("utf-8"), "practice_cases.yaml")[0]


@pytest.fixture(scope="module")
def decisions():
    return {decision.tag: decision for decision in screen(FILE)}


@pytest.mark.parametrize("row", ROWS, ids=[row["service"] for row in ROWS])
def test_text_case(row, decisions):
    ranking = decisions[row["tag"]].ranking

    def named(column):
        found = [candidate for candidate in ranking if {candidate.type, candidate.family} & set(row[column].split("|"))]
        assert bool(found) == bool(row[column])
        return found

    assert not row["expect_first"] or decisions[row["tag"]].recommended in named("expect_first")
    assert [c.type for c in named("expect_not_suitable") if c.status == "suitable"] == []
    assert [c.type for c in named("expect_excluded") if c.status != "excluded"] == []


@pytest.mark.parametrize("case", MORE, ids=[case["name"] for case in MORE])
def test_practice_case(case, base):
    assert list(failures(Case.model_validate(case), base)) == []
