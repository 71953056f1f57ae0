"""A checker with a calculator must get each step's result from its printed numbers, in both systems of units."""

import math
import re

import pytest

from selector import screen, select
from selector.units.display import worded

NAMES = {
    "sqrt": math.sqrt,
    "ln": math.log,
    "log10": math.log10,
    "exp": math.exp,
    "tan": math.tan,
    "ceil": math.ceil,
    "min": min,
    "max": max,
    "pi": math.pi,
}
LOOKED_UP = ("Table(", "IAPWS(", "Colebrook(", "Polynomial(")
OIL = [{"temperature": "40 degC", "viscosity": "320 cSt"}, {"temperature": "100 degC", "viscosity": "24 cSt"}]
SERVICES = [
    {
        "solids": "30 wt%",
        "particle_size": "0.3 mm",
        "altitude": "1500 m",
        "suction_lift": "2 m",
        "vapor_pressure": "0.1 bara",
    },
    {"solids": "30 wt%", "specific_gravity": 1.3, "npshr_reduction": "1 m", "npsha": "4 m", "standard": "api"},
    {"viscosity_points": OIL, "temperature": "60 degC", "suction_pipes": [{"size": "6 in", "length": "20 m"}]},
    {
        "viscosity": "90 cSt",
        "api_gravity": 22,
        "viscous_method": "pipe_flo",
        "cases": [{"case": "low", "flow": "25 m3/h"}],
    },
]


def calculated(working):
    text = working.replace("×", "*").replace("^", "**").replace("√", "sqrt").replace("π", "pi")
    return eval(text, {"__builtins__": {}}, NAMES)


@pytest.mark.parametrize("units", ["si", "us"])
def test_printed_numbers_give_the_printed_result(units, base, examples):
    decisions = [decision for path in examples.glob("*.yaml") for decision in screen(path)]
    decisions += [
        select({"flow": "60 m3/h", "head": "45 m", "chosen_type": name, "chosen_reason": "to size it", **extra})
        for name in base.types
        for extra in SERVICES
    ]
    steps = [
        step for d in decisions for part in (d.duty, *(c.sizing for c in d.ranking if c.sizing)) for step in part.steps
    ]
    checked = set()
    for step in steps:
        if not any(word in step.working for word in LOOKED_UP):
            printed = float(re.match(r"[-\d.,]+", worded(step.result, units))[0].replace(",", ""))
            assert calculated(worded(step.working, units)) == pytest.approx(printed, rel=0.004, abs=0.011), (
                step.name,
                worded(step.working, units),
            )
            checked.add(step.formula)
    assert len(checked) > 55
