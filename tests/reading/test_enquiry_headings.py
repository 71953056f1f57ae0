import pytest

from selector.reading.names import understand


@pytest.mark.parametrize(
    ("heading", "field"),
    [
        ("Normal flow (m3/h)", "normal_flow"),
        ("Capacity, norm. [gpm]", "normal_flow"),
        ("Rated flow (m3/h)", "flow"),
        ("Max. inlet pressure (barg)", "max_suction_pressure"),
        ("Suction press. max [psig]", "max_suction_pressure"),
        ("Driver type", "driver"),
        ("Speed limit (rpm)", "max_speed"),
        ("Max. no. of stages", "max_stages"),
        ("Max Nss [us]", "max_suction_specific_speed"),
        ("max_suction_specific_speed [metric]", "max_suction_specific_speed"),
        ("No. of duty pumps", "duty_units"),
        ("Stand-by pumps", "standby_units"),
        ("Duty", "service"),
    ],
)
def test_a_heading_gives_its_input(heading, field):
    assert understand(heading).field == field


@pytest.mark.parametrize("heading", ["Quantity", "Qty", "Duty no.", "Speed (rpm)", "Stages", "Driver (kW)", "Standby"])
def test_a_heading_that_may_mean_something_else_is_not_used(heading):
    assert understand(heading) is None


def test_the_number_of_pumps_is_not_the_number_that_run():
    meaning = understand("No. of pumps")
    assert meaning is None or meaning.field != "duty_units"
