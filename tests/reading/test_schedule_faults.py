"""Schedules as the trades write them."""

import contextlib

import pytest
from hypothesis import given
from hypothesis import strategies as st

from selector import screen
from selector.errors import UnreadableFile
from selector.reading.files import read_content
from selector.reading.model import ReadOptions
from selector.reading.names import understand

GPM, FOOT = 0.2271247, 0.3048


@pytest.fixture
def fault(data):
    return lambda name: screen(data / "faults" / f"{name}.csv")


def test_a_likely_input_is_asked_for_its_unit(fault, data):
    (decision,) = fault("t-dropped")
    assert decision.status == "invalid"
    assert '--column "T=temperature [degC]"' in decision.errors[0]
    assert screen(data / "faults" / "t-dropped.csv", columns=["T=temperature [degC]"])[0].duty.temperature_c == 330


def test_a_cost_is_not_the_tag(fault):
    assert [decision.tag for decision in fault("cost-read-as-tag")] == ["P-101"]


@pytest.mark.parametrize(
    ("name", "tag", "gpm", "feet"),
    [("hvac-names", "HWP-1", 150, 45), ("water-flow", "P-1", 800, 70), ("dual-unit-cell", "P-1", 400, 231)],
)
def test_building_schedules(fault, name, tag, gpm, feet):
    decision = fault(name)[0]
    assert decision.tag == tag
    assert (decision.duty.flow_m3h, decision.duty.head_m) == pytest.approx((gpm * GPM, feet * FOOT), rel=0.005)


def test_head_loss_gives_way_to_a_head(write):
    (decision,) = screen(write("a.csv", "MARK,GPM,HEAD LOSS (FT),FT HD\nP-1,100,12,60\nP-2,NOT USED,,\n"))
    assert decision.duty.head_m == pytest.approx(60 * FOOT)


def test_words_in_place_of_figures(fault, write):
    without, with_solids = fault("solids-yes")
    assert (without.duty.solids_vol_pct, with_solids.status) == (0, "ok")
    assert any("solids is 'Yes'" in warning for warning in with_solids.warnings)
    assert fault("vapour-pressure-sat")[0].duty.conditions["bubble_point"] is True
    (decision,) = screen(write("a.csv", "tag,flow [m3/h],head [m],viscosity [cP]\nP-1,10,20,0\n"))
    assert decision.duty.origins["viscosity"] == "assumed"
    assert any("viscosity is '0'" in warning for warning in decision.warnings)


def test_nothing_is_dropped_in_silence(write):
    rows = "tag,flow [m3/h],head [m],viscosity [cP],Glycol %\nP-1,10,20,#N/A,30\n#REF!\nP-3,spare number\n"
    first, second = screen(write("a.csv", rows))
    assert all(any(word in warning for warning in first.warnings) for word in ("Glycol %", "#N/A"))
    assert second.status == "invalid"


def test_one_message_settles_every_column(fault):
    with pytest.raises(UnreadableFile) as refusal:
        fault("no-units")
    for heading in ("Q", "H", "T", "Pv", "Density", "Viscosity", "NPSHA"):
        assert f'--column "{heading}=' in str(refusal.value)


def test_a_fault_of_many_rows_is_told_once(command, write):
    path = write("a.csv", "tag,flow [m3/h],head,density\nP-1,10,20,900\nP-2,11,30,800\nP-3,12,40,700\n")
    errors = command("select", path, status=2).stderr
    assert errors.count("have no unit") == 1
    assert "rows 2, 3, 4" in errors


@pytest.mark.parametrize(
    ("heading", "field", "unit"),
    [
        ("Cw (%)", "solids", "wt%"),
        ("Solids Cv %", "solids", "vol%"),
        ("Slurry flow (m3/h)", "flow", "m3/h"),
        ("Discharge (L/s)", "flow", "L/s"),
        ("Manometric head (mlc)", "head", "mlc"),
        ("Rated flow （m3/h）", "flow", "m3/h"),
        ("EWT (°F)", "temperature", "°F"),
    ],
)
def test_headings_of_the_trades(heading, field, unit):
    assert (understand(heading).field, understand(heading).unit) == (field, unit)


HEADINGS = ["Q", "T", "tag", "flow [m3/h]", "head", "H (ft/psi)", "Cw %", "vapour pressure", "Units", "", "fluid", "("]
CELLS = ["1", "0", "-3", "231/100", "Sat", "yes", "", "#REF!", "not used", "1,200", "P-1", "m", "5 bar", '"', "1e999"]


@given(
    st.lists(st.sampled_from(HEADINGS), max_size=6), st.lists(st.lists(st.sampled_from(CELLS), max_size=7), max_size=4)
)
def test_any_table_gives_entries_or_a_clear_error(headings, rows):
    text = "\n".join(",".join(row) for row in (headings, *rows))
    with contextlib.suppress(UnreadableFile):
        assert read_content(text.encode(), "a.csv", ReadOptions()).entries
