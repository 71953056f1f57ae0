import json

import pytest

from selector import select, what_to_find_out, what_would_change, why
from selector.explanation.reasons import lost_because

OIL = {"flow": "70 m3/h", "head": "45 m", "specific_gravity": 0.9, "viscosity": "60 cSt", "npsha": "6 m"}
UNITS = {"flow": "m3/h", "head": "m", "viscosity": "cSt", "npsha": "m"}


def test_the_findings_that_separate_two_types_add_up_to_their_gap():
    decision = select(OIL)
    for other in ("inline", "api_overhung", "twin_screw"):
        parted = why(decision, other)
        gap = sum(f.points for f in parted.of_first) - sum(f.points for f in parted.of_other)
        assert gap == decision.recommended.score - decision.candidate(other).score
    assert [finding.rule for finding in why(decision, "diaphragm").of_other] == ["limit.diaphragm.flow"]


@pytest.mark.parametrize(
    "service", [OIL, OIL | {"flow": "12 m3/h", "head": "260 m", "viscosity": "1 cSt", "standard": "api"}]
)
def test_each_flip_holds_on_one_side_and_not_on_the_other(service):
    flips = what_would_change(service)
    assert set(UNITS) - {"flow"} <= {flip.quantity for flip in flips} <= set(UNITS)
    for flip in flips:
        before, after = (
            select(service | {flip.quantity: f"{v} {UNITS[flip.quantity]}"}).recommended.type
            for v in (flip.holds_at, flip.flips_at)
        )
        assert (before, after) == (select(service).recommended.type, flip.to)
        assert flip.flips_at == pytest.approx(flip.holds_at, rel=0.004)


def test_the_viscosity_flip_is_where_table_2_1_puts_it():
    flip = next(flip for flip in what_would_change(OIL) if (flip.quantity, flip.direction) == ("viscosity", "above"))
    assert flip.text.startswith("viscosity above 220 cSt: ")


def test_flips_move_every_case_together():
    service = {
        "flow": "70 m3/h",
        "differential_pressure": "4 bar",
        "viscosity": "100 cSt",
        "cases": [{"case": "cold", "viscosity": "400 cSt"}],
    }
    flip = next(
        flip for flip in what_would_change(service) if (flip.quantity, flip.direction) == ("viscosity", "below")
    )
    assert flip.flips_at == pytest.approx(220 / 4, rel=0.005)


def test_only_open_facts_that_matter_are_asked_for():
    service = {"flow": "70 m3/h", "head": "45 m", "abrasive": "no"}
    questions = what_to_find_out(service)
    assert {"viscosity", "npsha", "shear_sensitive"} <= {question.fact for question in questions}
    assert not {"abrasive", "corrosive", "frequency"} & {question.fact for question in questions}
    assert all(select(service | {q.fact: q.value}).recommended.type == q.to != "end_suction" for q in questions)


def test_a_close_call_is_named():
    assert select({"flow": "100 m3/h", "head": "40 m", "preferences": {"inline": 2}}).close_call
    assert not select({"flow": "400 gpm", "head": "600 ft", "specific_gravity": 0.5, "npsha": "2 ft"}).close_call


def test_validate_counts_as_one_would_by_hand(command, write):
    rows = [
        "A,50,40,1,end_suction,50,20",
        "B,50,40,1,OH3,,",
        "C,20,40,9000,end_suction,,",
        "D,50,40,1,end_suction,,",
        "E,50,40,1,teapot,,",
        "F,,40,1,gear,,",
    ]
    path = write(
        "a.csv",
        "\n".join(["tag,flow [m3/h],head [m],viscosity [cP],bought_type,bought_efficiency_pct,bought_motor_kw", *rows]),
    )
    report, sizing = (
        json.loads(command("validate", path, "--json").stdout),
        select({"flow": "50 m3/h", "head": "40 m"}).recommended.sizing,
    )
    assert [report[key] for key in ("services", "first", "top_three", "not_excluded")] == [4, 0.5, 0.75, 0.75]
    assert report["baseline"] == {"commonest": "end_suction", "first": 0.75, "top_three": 1}
    assert (report["confusion"]["inline"], len(report["skipped"])) == ({"end_suction": 1}, 2)
    assert report["efficiency_error_points"]["bias"] == pytest.approx(sizing.efficiency * 100 - 50)
    assert report["motor_error"]["bias"] == pytest.approx(sizing.motor_kw / 20 - 1)
    assert "end_suction: viscosity.centrifugal-never excluded" in report["misses"][1]["rules"]
    assert "C: end_suction is excluded" in command("validate", path).stdout


def test_agreement_with_the_purchased_pumps(command, shared):
    report = json.loads(command("validate", shared / "cases" / "purchased-pumps.csv", "--json").stdout)
    assert report["services"] == 182
    assert report["first"] >= 0.80
    assert report["top_three"] >= 0.92
    assert report["not_excluded"] >= 0.98
    assert report["by_type"]["api_overhung"]["efficiency_error_points"]["mean"] <= 6.5


def test_agreement_with_the_field_cases(command, shared):
    report = json.loads(command("validate", shared / "cases" / "field-cases.csv", "--json").stdout)
    assert report["family_in_top_three"] >= 0.90
    assert report["top_three"] >= 0.75
    assert report["not_excluded"] >= 0.95


def test_a_loser_is_not_said_to_lack_what_it_has_more_of():
    decision = select({"flow": "220 m3/h", "head": "14 m", "fibrous": True, "installation": "sump"})
    first = decision.candidate("submersible")
    assert "small pit" in lost_because(decision.candidate("non_clog"), first)
    assert "sewage" in lost_because(decision.candidate("vertical_sump"), first)
