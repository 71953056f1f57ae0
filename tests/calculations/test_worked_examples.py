"""The texts' worked examples, at their right values where they are misprinted."""

import math

import pytest

from selector import screen
from selector.calculations import centrifugal, cost, driver, liquid, reciprocating, rotary, system, viscous
from selector.errors import CalculationError, OutsideRangeWarning

GPM, FT, IN, PSI, HP, CST, H = 6.30901964e-5, 0.3048, 0.0254, 6894.757, 745.7, 1e-6, 3600
US = 51.645  # specific speed in rpm, gpm and ft, over that in rpm, m3/s and m


def near(value):
    return pytest.approx(value, rel=0.005)


def test_pumps_selection_1_volumetric_efficiency():
    assert reciprocating.volumetric_efficiency(1 / H, reciprocating.swept_flow(0.10, 0.24, 40)) == near(0.221)


def test_pumps_selection_2_double_acting():
    flow = reciprocating.swept_flow(0.08, 0.16, 85, cylinders=2, actions=2, rod=0.01)
    shaft = driver.shaft_power(driver.hydraulic_power(flow, 160, 920), 0.95)
    assert (flow, driver.power_with_margin(driver.electrical_power(shaft, 0.95), 1.1)) == near((0.00452, 7960))


def test_pumps_selection_3_head_loss():
    head = driver.head_from_power(4000, 2.2 / H, 1080)
    assert (head, system.loss_from_head(head, 0.6e5, 3.2, 1080)) == near((617.8, 608.9))


def test_pumps_selection_4_is_impossible():
    with pytest.raises(CalculationError, match=r"2\.27, but a pump cannot deliver more than it displaces"):
        reciprocating.volumetric_efficiency(1.6 / H, rotary.single_screw_flow(0.02, 0.07, 0.14, 15))


def test_pumps_selection_5_from_the_system(examples):
    decision = screen(examples / "tank-transfer.json")[0]
    assert (decision.duty.head_m, decision.recommended.sizing.hydraulic_power_kw) == near((23.54, 14.80))


def test_stewart_2_1_acceleration_head():
    constant, factor = reciprocating.ACCELERATION_CONSTANTS[3, False], reciprocating.LIQUID_FACTORS["deaerated_water"]
    sections = [(4 * FT, 4.026 * IN), (20 * FT, 6.065 * IN)]
    heads = [
        reciprocating.acceleration_head(length, system.pipe_velocity(80 * GPM, bore), 360, constant, factor)
        for length, bore in sections
    ]
    assert sum(heads) / FT == near(13.62)


def test_stewart_2_2_head_power_and_energy(examples):
    head = screen(examples / "tower-feed.yaml")[0].duty.head_m
    shafts = [
        driver.shaft_power(driver.hydraulic_power(150 * GPM, head, 800), efficiency) for efficiency in (0.52, 0.82)
    ]
    assert (head / FT, shafts[0] / HP, shafts[1] / HP) == near((1512, 88, 56))
    assert [driver.energy(driver.electrical_power(shaft, 0.92)) / 3.6e6 for shaft in shafts] == near([1712, 1090])


def test_stewart_npshr_reduction_is_capped():
    assert [system.reduced_npshr(16 * FT, cut * FT) / FT for cut in (9.5, 6)] == near([8, 10])
    assert system.reduced_npshr(40 * FT, 15 * FT) / FT == near(30)


def test_neerken_specific_speeds():
    duties = [(500, 350), (250, 2625 / 10), (250, 2625 / 12)]
    assert [centrifugal.specific_speed(3550, gpm * GPM, feet * FT) * US for gpm, feet in duties] == near(
        [981, 860, 987]
    )
    assert centrifugal.speed_for(700 / US, 250 * GPM, 2625 * FT) == near(16236)
    assert centrifugal.npsh_required(1760, 5000 * GPM, 2, 11000 / US) / FT == pytest.approx(16, abs=0.1)


def test_neerken_bid_powers():
    def bhp(gpm, feet, efficiency):
        return driver.shaft_power(driver.hydraulic_power(gpm * GPM, feet * FT, 880), efficiency) / HP

    assert [bhp(500, 350, efficiency) for efficiency in (0.71, 0.61, 0.69)] == near([54.8, 63.8, 56.4])
    assert [bhp(250, 2625, efficiency) for efficiency in (0.675, 0.68, 0.62, 0.90)] == near([216, 215, 235, 162])


def test_neerken_iv_efficiencies_follow_from_his_powers():
    """His figures are rounded to whole horsepower, so they agree to a point."""
    for gpm, horsepower, efficiency in ((313, 15, 0.61), (334, 26, 0.38), (313, 21, 0.44)):
        hydraulic = driver.hydraulic_power(gpm * GPM, system.head_from_pressure(50 * PSI, 900), 900)
        assert hydraulic / (horsepower * HP) == pytest.approx(efficiency, abs=0.01)


def test_stewart_s_hundred_feet_of_water():
    assert system.pressure_from_head(100 * FT, 1000) / PSI == pytest.approx(43.3, rel=0.005)


def test_pipe_flo_formulas():
    flow = 750 * GPM
    cc = viscous.pipe_flo_coefficient(flow, 100 * FT, 216 * CST)
    assert (cc, viscous.pipe_flo_flow_factor(cc, flow), viscous.pipe_flo_efficiency_factor(cc, flow)) == near(
        (12.63, 0.950, 0.648)
    )
    assert [viscous.pipe_flo_head_factor(cc, flow, x) for x in (0.6, 0.8, 1.0, 1.2)] == near(
        [0.962, 0.944, 0.921, 0.892]
    )


@pytest.mark.parametrize("gpm", [50, 750])
@pytest.mark.parametrize(
    "factor", [viscous.pipe_flo_flow_factor, viscous.pipe_flo_efficiency_factor, viscous.pipe_flo_head_factor]
)
def test_pipe_flo_factors_never_turn_upward(factor, gpm):
    values = [factor(cc / 2, gpm * GPM) for cc in range(20, 400)]
    assert values == sorted(values, reverse=True)
    assert values[-1] < 0.8


def test_hi_9_6_7_both_ways():
    b = viscous.parameter_from_water(110 / H, 77, 120 * CST, 2950)
    cq, ce = viscous.flow_factor(b), viscous.efficiency_factor(b)
    power = driver.shaft_power(driver.hydraulic_power(cq * 110 / H, viscous.head_factor(cq, 1) * 77, 900), ce * 0.68)
    assert (b, cq, ce, power) == near((5.52, 0.938, 0.738, 36400))
    b = viscous.parameter_from_duty(100 / H, 70, 120 * CST)
    power = driver.shaft_power(driver.hydraulic_power(100 / H, 70, 900), viscous.efficiency_factor(b) * 0.68)
    assert (b, viscous.flow_factor(b), viscous.efficiency_factor(b), power) == near((5.70, 0.934, 0.729, 34600))
    assert (viscous.flow_factor(0.5), viscous.efficiency_factor(0.5)) == (1, 1)


def test_the_two_cavitation_formulas():
    assert (
        centrifugal.cavitation_head(2900, 100 / H, 50),
        centrifugal.cavitation_margin(2900, 100 / H),
    ) == pytest.approx((6.0, 4.8), abs=0.06)


def test_slurry():
    assert liquid.slurry_ratio(2650, 1000, 0.30, 0.211e-3) == near(0.893)
    # 300 kg of sand and 700 kg of water fill 0.1132 + 0.7 m3.
    share = liquid.volume_share_in_liquid(0.30, 2650, 1000)
    assert (share, liquid.slurry_density(share, 2650, 1000)) == near((0.1132 / 0.8132, 1000 / 0.8132))


def test_water_against_steam_tables():
    assert (liquid.water_density(373.15), liquid.water_vapor_pressure(373.15), liquid.water_viscosity(293.15)) == near(
        (958.35, 101418, 1.002e-3)
    )


def test_viscosity_between_two_points():
    """By hand, log log (v + 0.7) is 0.30169 at 40 C and 0.02865 at 100 C, so 0.15930 at 70 C."""
    assert liquid.viscosity_at(343.15, 313.15, 100 * CST, 373.15, 11 * CST) / CST == near(10**10**0.15930 - 0.7)


def test_geometry():
    assert rotary.gear_flow_from_teeth(1e-4, 12, 0.05, 1200) == near(2 * 1e-4 * 12 * 0.05 * 20)
    assert rotary.gear_flow_from_module(0.06, 0.005, 0.05, 1200) == near(1.885e-3)
    assert [rotary.cavity_stages(bar * 1e5) for bar in (6, 6.1, 48)] == [1, 2, 8]
    assert centrifugal.impeller_flow(0.02, 0.25, 0.005, 6, 3) == near(0.02 * 0.7554 * 3)
    # A tip speed of 20 m/s, less 2 m/s at 45 degrees.
    assert centrifugal.euler_head(0.2, 6000 / math.pi, 2, math.pi / 4) == near(20 * 18 / 9.807)


def test_motors():
    assert [driver.api_margin(kw * 1000) for kw in (21.9, 22, 55, 56)] == [1.25, 1.15, 1.15, 1.10]
    assert [driver.general_margin(kw * 1000) for kw in (1, 5, 50, 51)] == near([1.5, 1.2, 1.15, 1.1])
    assert (driver.standard_motor(37001), driver.standard_motor(51 * HP, "nema") / HP) == near((45000, 60))


def test_costs_against_the_correlations_by_hand():
    # ln(100 x 100^0.5) = 6.9078; ln 100 = 4.6052; ln 10 = 2.3026.
    assert cost.centrifugal_cost(100 * GPM, 100 * FT) == near(math.exp(8.3708))
    assert cost.gear_cost(100 * GPM) == near(math.exp(8.5135))
    assert cost.plunger_cost(10 * HP) == near(math.exp(8.9137))
    assert cost.motor_cost(10 * HP) == near(math.exp(6.4297))


def test_a_result_carries_its_paperwork_and_warns_outside_its_range():
    result = driver.hydraulic_power(flow=0.1, head=10, density=1000)
    assert (result.inputs, result.source, result.in_range) == (
        {"flow": 0.1, "head": 10, "density": 1000},
        "Stewart 2019, eq. 2.26",
        True,
    )
    with pytest.warns(OutsideRangeWarning, match="B under 40"):
        assert not viscous.efficiency_factor(60).in_range
    with pytest.raises(CalculationError, match="flow"):
        driver.hydraulic_power(-1, 10, 1000)
