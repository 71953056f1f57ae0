"""Prefixes, pipe sizes and doubted values; and a fuzz of the readers of numbers and units."""

import contextlib
import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

from selector import screen, select
from selector.errors import InvalidService, QuantityError
from selector.service.pipework import PipeRun
from selector.units.parsing import KINDS, parse_measure

DUTY = {"flow": "100 m3/h", "head": "40 m"}


@pytest.mark.parametrize(
    ("text", "m3h"),
    [
        *(
            (f"24 {unit}", 1000)
            for unit in ("ML/d", "Ml/day", "ML per day", "ML / d", "ML PER DAY", "ML/DAY", "ML d-1")
        ),
        ("1 ML/h", 1000),
        ("0.024 Mm3/d", 1000),
        ("0.024 Mm³ per day", 1000),
        ("500 mL/min", 0.03),
        ("500 ml/h", 0.0005),
    ],
)
def test_the_case_of_a_prefix_counts(text, m3h):
    assert parse_measure(text, ["flow"]).value * 3600 == pytest.approx(m3h)


@pytest.mark.parametrize("unit", ["ML/MIN", "Ml/min", "ML/H", "MM3/D"])
def test_a_capital_that_may_be_either_prefix_is_refused(unit):
    with pytest.raises(QuantityError, match="mega or milli"):
        parse_measure(f"5 {unit}", ["flow"])


def test_megalitres_in_a_heading(data):
    assert screen(data / "faults" / "megalitres.csv")[0].duty.flow_m3h == pytest.approx(50_000 / 24)


@pytest.mark.parametrize(
    ("size", "schedule", "bore_mm"),
    [
        ("1/2 in", None, 15.8),
        ("1-1/2 in", None, 40.9),
        ('1 1/2"', None, 40.9),
        ("1½ in", None, 40.9),
        ("DN10", None, 12.5),
        ("DN100", "BS1387MEDIUM", 105),
        ("4 in", "BS1387MEDIUM", 105),
    ],
)
def test_pipe_sizes(size, schedule, bore_mm):
    assert PipeRun(length="1 m", size=size, schedule=schedule).bore * 1000 == pytest.approx(bore_mm, rel=0.01)


def test_a_size_that_a_metric_schedule_lacks_is_refused():
    with pytest.raises(InvalidService, match="no pipe of size 'DN200'"):
        select(DUTY | {"suction_pipes": [{"length": "1 m", "size": "DN200", "schedule": "BS1387MEDIUM"}]})


def test_too_many_cases_are_refused_in_our_own_words():
    with pytest.raises(InvalidService, match="more than 20, which is the limit"):
        select(DUTY | {"cases": [{"case": f"c{number}"} for number in range(21)]})


@pytest.mark.parametrize(
    "slip", [{"flow": "50 mL/d"}, {"head": "40 mm"}, {"viscosity": "0.001 cP"}, {"npsha": "9000 m"}]
)
def test_a_value_that_no_pump_has_is_doubted(slip):
    assert any("almost any pump's" in warning for warning in select(DUTY | slip).warnings)
    assert not select(DUTY).warnings


PIECES = [*"0123456789.,-+e/ ()%°^*'\"MmLlhdskg", "gpm", "bar", " per ", "m3", "SSU", "1e308", "nan", "½", "³", "wc"]


@given(st.lists(st.sampled_from(PIECES), max_size=9).map("".join) | st.text(max_size=12))
def test_any_text_gives_a_measure_or_a_clear_error(text):
    for written in (text, f"12 {text}"):
        with contextlib.suppress(QuantityError):
            assert not math.isnan(parse_measure(written, list(KINDS)).value)
        with contextlib.suppress(InvalidService):
            assert select(DUTY | {"suction_pipes": [{"length": "1 m", "size": written}]}).duty
