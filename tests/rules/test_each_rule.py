from pathlib import Path

import pytest

from selector.pipeline.deciding import fired_rules
from selector.reading.documents import parse_yaml
from selector.service.model import validate_service

CASES = parse_yaml(Path(__file__).with_name("rule_cases.yaml").read_text("utf-8"), "rule_cases.yaml")[0]


def fired(changes, base):
    head = {} if "differential_pressure" in changes else {"head": "50 m"}
    return fired_rules(validate_service({"flow": "100 m3/h", **head, **changes}), base)


def test_every_rule_has_its_cases_and_a_lesson(base):
    assert sorted(CASES) == sorted(base.rules)
    assert [rule.id for rule in base.rules.values() if not rule.lesson] == []


@pytest.mark.parametrize("rule", CASES)
def test_rule_fires_on_one_case_and_not_on_the_other(rule, base):
    fires, silent = CASES[rule]
    assert rule in fired(fires, base)
    assert rule not in fired(silent, base)
