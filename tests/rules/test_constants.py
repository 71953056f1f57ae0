"""A company can change the constants of sizing, and files of release 1.0.0 still load."""

import importlib

import pytest

from selector import select
from selector.errors import KnowledgeError
from selector.rules.loading import load_knowledge
from selector.rules.migration import released_names

INJECTION = {"flow": "10 m3/h", "differential_pressure": "200 bar", "chosen_type": "plunger", "chosen_reason": "-"}


@pytest.fixture
def company(write):
    return lambda text: write("company/a.yaml", text).parent


def test_a_table_is_changed(company):
    folder = company("changes: [{table: crank_speed_by_stroke, rows: [[1 in, 100 rpm]], reason: We run them slowly.}]")
    sizing = select(INJECTION, knowledge=folder).selected.sizing
    assert sizing.speed_rpm == pytest.approx(0.8 * 100)  # the type's share of the basic speed
    assert any("We run them slowly." in step.source for step in sizing.steps)


@pytest.mark.parametrize("target", ["plunger", "reciprocating"])
def test_a_design_is_changed(company, target):
    folder = company(f"changes: [{{type: {target}, design: {{npsh_margin: 30 m}}, reason: Our practice.}}]")
    service = INJECTION | {"npsha": "15 m"}
    assert select(service).selected.sizing.checks[0].status == "pass"
    assert select(service, knowledge=folder).selected.sizing.checks[0].status == "warning"


def test_a_default_of_every_design_gives_way_to_a_type_s_own(company):
    types = load_knowledge(company("changes: [{type: all, design: {diameter: 0.1 m}, reason: Small.}]")).types
    assert (types["vertical_can"].design.diameter, types["end_suction"].design.diameter) == (0.1, 0.5)


def test_an_assumed_value_is_changed(company):
    folder = company("changes: [{threshold: assumed_frequency, value: 60 Hz, reason: Our sites.}]")
    assert select(INJECTION, knowledge=folder).duty.frequency_hz == 60


@pytest.mark.parametrize(
    ("change", "said"),
    [
        ("table: crank_speed_by_stroke, rows: [[2 bar, 100 rpm]]", "not of length"),
        ("table: crank_speed_by_stroke, rows: [[2 in, 100 rpm], [1 in, 90 rpm]]", "must rise"),
        ("table: crank_speed_by_stroke, rows: [[2 in, 0 rpm]]", "above zero"),
        ("type: plunger, design: {stages: [3, 1]}", "fewest, most"),
        ("type: rotary, preference: 3", "not known"),
    ],
)
def test_a_wrong_change_is_named(company, change, said):
    with pytest.raises(KnowledgeError, match=said):
        load_knowledge(company(f"changes: [{{{change}, reason: A test.}}]"))


def test_a_company_keeps_a_name_that_the_built_in_knowledge_took_later(company, base):
    folder = company("""
thresholds: {gentle_speed: {value: 5 m3/h, source: "judgement: ours"}}
rules: [{id: company.x, when: {flow: {above: $gentle_speed}}, review: yes, because: "Over {threshold}.", reason: Ours.}]
""")
    assert "Over 5 m³/h." in [note.text for note in select(INJECTION, knowledge=folder).review_notes]
    assert load_knowledge(folder).value("gentle_speed") == base.value("gentle_speed")


def test_a_company_may_still_name_every_id_of_the_first_release(company):
    names = released_names()
    changes = [f"{{rule: {name}, enabled: no, reason: r}}" for name in names["rules"]]
    changes += [f"{{type: {name}, preference: 1, reason: r}}" for name in names["types"]]
    base = load_knowledge(company(f"changes: [{', '.join(changes)}]"))
    for section in ("thresholds", "weights", "abilities", "sources"):
        assert set(names[section]) <= set(getattr(base, section))


@pytest.mark.parametrize(
    "address",
    [
        "decision.deciding.decide",
        "decision.ranking.rank",
        "rules.testing.failures",
        "screening.folder.file_stems",
        "screening.run.screen_listing",
        "audit.record.load_record",
    ],
)
def test_an_address_of_the_first_release_still_imports(address):
    module, name = f"selector.{address}".rsplit(".", 1)
    assert getattr(importlib.import_module(module), name).__name__ == name
