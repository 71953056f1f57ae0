import math

import pytest

from selector import select

G = 9.80665


def duty(**service):
    return select({"flow": "36 m3/h", **service}).duty


def test_gauge_and_absolute_meet_through_the_site_s_atmosphere():
    # The standard atmosphere is 79.50 kPa at 2,000 m.
    mixed = duty(suction_pressure="2 bara", discharge_pressure="5 barg", altitude="2000 m", specific_gravity=1)
    assert mixed.differential_pressure_bar == pytest.approx(5 + 0.795 - 2, rel=1e-3)


def test_mass_flow():
    assert duty(flow="40 t/h", head="10 m", density="800 kg/m3").flow_m3h == pytest.approx(50)


def test_water_takes_its_properties_from_its_temperature():
    hot = duty(head="10 m", fluid="Water", temperature="80 degC", source_level="2 m", suction_loss="0.5 m")
    assert (hot.density_kgm3, hot.viscosity_cst, hot.vapor_pressure_bara) == pytest.approx(
        (971.8, 0.3643, 0.4741), rel=0.003
    )
    assert hot.npsha_m == pytest.approx((101325 - 47414) / (971.8 * G) + 1.5, rel=0.002)
    assert duty(head="10 m", fluid="Sour water", temperature="80 degC").origins["density"] == "inferred"


def test_at_the_bubble_point_only_the_level_counts():
    assert duty(
        head="90 m",
        specific_gravity=0.5,
        bubble_point=True,
        source_pressure="9 barg",
        source_level="3 m",
        suction_loss="0.4 m",
    ).npsha_m == pytest.approx(2.6)


def test_npsha_is_not_worked_out_from_a_pressure_of_unknown_datum():
    decision = select(
        {"flow": "36 m3/h", "suction_pressure": "2 bar", "discharge_pressure": "6 bar", "vapor_pressure": "1.8 bara"}
    )
    assert (decision.duty.differential_pressure_bar, decision.duty.npsha_m) == (pytest.approx(4), None)
    assert "gauge or absolute" in decision.warnings[0]


def test_laminar_pipe_loss_is_hagen_poiseuille():
    head = duty(
        static_head="0 m", viscosity="500 cSt", discharge_pipes=[{"inside_diameter": "100 mm", "length": "50 m"}]
    ).head_m
    assert head == pytest.approx(128 * 500e-6 * 50 * 0.01 / (math.pi * G * 0.1**4))


def test_turbulent_pipe_loss_agrees_with_swamee_jain():
    bore, velocity = 0.10226, 0.01 / (math.pi / 4 * 0.10226**2)
    factor = 0.25 / math.log10(0.046e-3 / bore / 3.7 + 5.74 / (velocity * bore / 1e-6) ** 0.9) ** 2
    run = {"size": "DN100", "length": "200 m", "fittings": {"entrance": 1, "exit": 1}}
    assert duty(static_head="0 m", discharge_pipes=[run]).head_m == pytest.approx(
        (factor * 200 / bore + 1.5) * velocity**2 / (2 * G), rel=0.01
    )


@pytest.mark.parametrize(
    ("service", "said"),
    [
        ({"head": "40 m", "npsha": "-2 m"}, "boils"),
        ({"head": "40 m", "specific_gravity": 1, "differential_pressure": "4.05 bar"}, "differ by 3%"),
        ({"head": "40 m", "differential_pressure": "8 bar"}, "imply 2.04"),
        ({"head": "40 m", "specific_gravity": 8.3}, "unusual"),
        ({"head": "40 m", "fluid": "water", "viscosity": "998 cP"}, "far above that of water"),
        ({"destination_level": "30 m"}, "leaves out friction"),
        ({"head": "20 m", "static_head": "30 m"}, "The system needs 30 m"),
    ],
)
def test_what_is_possible_but_suspicious_is_warned_of(service, said):
    assert [said in warning for warning in select({"flow": "36 m3/h", **service}).warnings] == [True]


@pytest.mark.parametrize(
    ("doubtful", "plain", "said"),
    [
        ({"api_gravity": 30, "temperature": "90 degC"}, {"api_gravity": 30, "temperature": "30 degC"}, "60 °F"),
        (
            {"density": "1200 kg/m3", "viscosity": "1180 cP"},
            {"density": "1200 kg/m3", "viscosity": "900 cP"},
            "density",
        ),
    ],
)
def test_a_doubt_about_the_liquid_is_raised_only_where_it_holds(doubtful, plain, said):
    service = {"flow": "36 m3/h", "head": "30 m"}
    assert [said in warning for warning in select(service | doubtful).warnings] == [True]
    assert select(service | plain).warnings == ()
