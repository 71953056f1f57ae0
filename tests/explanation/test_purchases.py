import json
from dataclasses import replace

import pytest

from selector import select
from selector.decision.model import Seal
from selector.explanation.purchases import compare_purchase, purchase_figures


@pytest.fixture(scope="module")
def pump():
    """Arrangement 2 with plans 11 and 52, S-5 (LCB) or A-8, one and a spare, 15 kW, 10 m3/h at least, 30 barg."""
    first = select({"flow": "50 m3/h", "head": "40 m"}).recommended
    specification = replace(
        first.specification,
        seal=Seal("mechanical", "dual", 2, ("11", "52")),
        materials=("S-5 (LCB)", "A-8"),
        duty_units=1,
        standby_units=1,
        minimum_flow_m3h=10,
        design_pressure_barg=30,
    )
    return replace(first, specification=specification, sizing=replace(first.sizing, motor_kw=15))


def measured(pump, column, cells):
    return purchase_figures([compare_purchase(pump, {column: cell}) for cell in cells])


def test_seal_plans_give_the_arrangement_and_the_flush(pump):
    report = measured(pump, "bought_seal_plan", ["11 + 52", "11 + 53B", "23 + TI + 61", "53A", ""])
    assert report["single_or_dual"] == {"count": 4, "agree": 0.75, "commonest": "dual", "baseline": 0.75}
    assert report["arrangement"] == {"count": 4, "agree": 0.25, "commonest": "3", "baseline": 0.5}
    assert (report["flush_plan"]["count"], report["flush_plan"]["agree"]) == (3, pytest.approx(2 / 3))
    assert report["material"] is None


@pytest.mark.parametrize(("bought", "agrees"), [("S-5", 1), ("S-5(LCB)", 1), ("LTCS", 1), ("a8", 1), ("S-6", 0)])
def test_a_material_agrees_by_its_class(pump, bought, agrees):
    assert measured(pump, "bought_material", [bought])["material"]["agree"] == agrees


def test_motors_are_counted_in_standard_sizes(pump):
    motor = measured(pump, "bought_motor_kw", ["11", "15", "18.5", "22"])["motor"]
    assert motor == {"count": 4, "within_one_size": 0.75, "smaller": 0.5, "total_load": pytest.approx(60 / 66.5)}


def test_figures_are_compared_in_their_own_units(pump):
    error = measured(pump, "bought_minimum_flow [L/s]", ["2.5"])["minimum_flow_error"]
    assert error["bias"] == pytest.approx(10 / 9 - 1)
    assert measured(pump, "bought_mawp_barg", ["40", "20"])["design_pressure_within_mawp"]["agree"] == 0.5
    assert measured(pump, "bought_quantity", ["2", "2", "2", "3"])["quantity"]["agree"] == 0.75


def test_validate_specifies_the_type_that_was_bought_though_it_is_not_first(command, write):
    path = write("a.csv", "tag,flow [m3/h],head [m],bought_type,bought_quantity\nP-1 A/B/C,50,40,inline,3\n")
    assert json.loads(command("validate", path, "--json").stdout)["specification"]["quantity"]["agree"] == 1
    assert "Duty and standby units" in command("validate", path).stdout
