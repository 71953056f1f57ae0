import json

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from selector import select
from selector.decision.model import STATUS_ORDER
from selector.rules.loading import load_knowledge
from selector.service.model import FLAGS
from selector.views.json_output import service_json

TYPES = load_knowledge().types


def spread(low, high):
    """Evenly over the powers of ten, in steps that fall on no round limit."""
    return st.integers(int(low * 97), int(high * 97)).map(lambda step: 1.0037 * 10 ** (step / 97))


numbers = st.fixed_dictionaries(
    {
        "flow": spread(-3, 5.3),
        "head": spread(-1, 4.3),
        "viscosity": spread(-1.3, 6.5),
        "npsha": spread(-1, 2),
        "temperature": st.integers(-190, 480).map(lambda t: t + 0.37),
    }
)
extras = st.fixed_dictionaries(
    {"specific_gravity": st.sampled_from([0.45, 0.88, 1.0, 1.9])},
    optional={
        "solids": st.sampled_from(["0 vol%", "3 vol%", "30 wt%", "60 vol%"]),
        "particle_size": st.sampled_from(["0.01 mm", "0.3 mm", "40 mm"]),
        "gas": st.sampled_from(["2 %", "95 %"]),
        "installation": st.sampled_from(["dry", "sump", "well"]),
        "standard": st.sampled_from(["api", "general"]),
        "frequency": st.sampled_from([50, 60]),
        "viscous_method": st.just("pipe_flo"),
        "npshr_reduction": st.just("2 m"),
        "suction_pipes": st.just([{"size": "4 in", "length": "10 m"}]),
    },
)
flags = st.lists(st.sampled_from(FLAGS), max_size=2).map(lambda names: dict.fromkeys(names, True))


def metric(n):
    units = {"flow": "m3/h", "head": "m", "viscosity": "cSt", "npsha": "m", "temperature": "degC"}
    return {name: f"{n[name]!r} {unit}" for name, unit in units.items()}


def refuse(constant):
    raise AssertionError(f"{constant} in the JSON")


@settings(max_examples=400)
@given(numbers, extras, flags, st.sampled_from(list(TYPES)), st.sampled_from([None, 0.05, 0.6, 1.5]))
def test_any_valid_service_gives_a_sound_decision(n, extra, flagged, chosen, other_flow):
    cases = {"cases": [{"case": "other", "flow": f"{n['flow'] * other_flow!r} m3/h"}]} if other_flow else {}
    decision = select(metric(n) | extra | flagged | cases | {"chosen_type": chosen, "chosen_reason": "to size it"})
    json.loads(service_json(decision), parse_constant=refuse)
    order = [(STATUS_ORDER[c.status], -c.score) for c in decision.ranking]
    assert order == sorted(order)
    assert sorted(c.type for c in decision.ranking) == sorted(TYPES)
    for candidate in decision.ranking:
        assert candidate.score == sum(finding.points for finding in candidate.findings)
        assert all(
            finding.source and "[" not in finding.text and "{" not in finding.text for finding in candidate.findings
        )
        if sizing := candidate.sizing:
            assert 0 < sizing.efficiency < 1
            assert sizing.shaft_power_kw >= sizing.hydraulic_power_kw > 0
            assert (
                sizing.motor_kw is None
                if candidate.type in ("jet", "air_diaphragm")
                else sizing.motor_kw >= sizing.shaft_power_kw
            )
            assert all(abs(step.value) < float("inf") for step in sizing.steps)


@given(numbers, extras, flags)
def test_si_and_us_input_give_the_same_decision(n, extra, flagged):
    us = {
        "flow": f"{n['flow'] * 4.402867539!r} gpm",
        "head": f"{n['head'] / 0.3048!r} ft",
        "viscosity": f"{n['viscosity'] * extra['specific_gravity']!r} cP",
        "npsha": f"{n['npsha'] / 0.3048!r} ft",
        "temperature": f"{n['temperature'] * 1.8 + 32!r} °F",
    }
    one, other = select(metric(n) | extra | flagged), select(us | extra | flagged)
    assert [(c.type, c.status, c.score) for c in one.ranking] == [(c.type, c.status, c.score) for c in other.ranking]
    assert [c.sizing.shaft_power_kw for c in one.shortlist] == pytest.approx(
        [c.sizing.shaft_power_kw for c in other.shortlist]
    )


@given(
    spread(0, 4),
    spread(0.5, 3),
    spread(-1, 3.5),
    st.floats(1.01, 5),
    st.sampled_from(load_knowledge().members("centrifugal")),
    st.sampled_from(["hi", "pipe_flo"]),
)
def test_more_viscosity_never_raises_a_centrifugal_s_efficiency(flow, head, viscosity, factor, chosen, method):
    service = {
        "flow": f"{flow!r} m3/h",
        "head": f"{head!r} m",
        "viscous_method": method,
        "chosen_type": chosen,
        "chosen_reason": "x",
    }
    thin, thick = (
        select(service | {"viscosity": f"{viscosity * k!r} cSt"}).selected.sizing.efficiency for k in (1, factor)
    )
    assert thick <= thin
