"""Curves and offers that are easy to misread."""

import json

import pytest

from selector.curves.bids import compare_offers
from selector.curves.checking import check_curve
from selector.curves.loading import load_pump
from selector.curves.matching import Arrangement
from selector.curves.running_cost import Drive
from selector.errors import UnreadableFile
from selector.service.model import validate_service

BOOSTER = {"flow": "30 m3/h", "head": "40 m", "static_head": "20 m"}
TRANSFER = {"flow": "100 m3/h", "head": "40 m", "static_head": "20 m"}
STATION = {"flow": "40 L/s", "head": "45 m", "static_head": "30 m"}
UNITS = {"flow": "m3/h", "head": "m", "option head": "m"}
TWO = "{0},flow [m3/h],head [m]\n{1},5,50\n{1},25,46\n{1},45,36\n{2},4,32\n{2},20,29.4\n{2},36,23\n"
NETWORK = "[PUMPS]\nP1 a b HEAD C1 {}\n[CURVES]\nC1 0 70\nC1 50 55\nC1 90 25\n[OPTIONS]\nUnits LPS\n{}"


@pytest.fixture
def check(data, write, base):
    def run(source, service=BOOSTER, pump=None, units=None):
        path = write("curve.txt", source) if "\n" in source else data / "faults" / source
        model = load_pump(path, units or {}, pump)
        return check_curve(validate_service(service), model, base, Arrangement(), Drive()).result

    return run


def test_two_frequencies(command, data):
    faults = data / "faults"
    done = command("check", faults / "booster.yaml", "--curve", faults / "two-frequencies.csv", "--json")
    result = json.loads(done.stdout)
    assert result["duty_point"]["head_m"] == pytest.approx(44, abs=0.2)
    assert (result["pump"], result["checks"][0]["status"]) == ("two-frequencies 50 Hz", "pass")


@pytest.mark.parametrize(
    ("column", "high", "low", "other"),
    [("Hz", 60, 50, "50 Hz"), ("Voltage (V)", 24, 12, "12 V"), ("stages", 3, 2, "2 stages")],
)
def test_the_greatest_variant_is_checked_unless_another_is_named(check, column, high, low, other):
    result = check(TWO.format(column, high, low))
    assert result.duty_point.head_m == pytest.approx(44, abs=0.2)
    assert other in " ".join(result.warnings)
    assert check(TWO.format(column, high, low), pump=other).duty_point.head_m < 27


@pytest.mark.parametrize("column", ["model", "blade angle", "curve"])
def test_any_column_may_tell_pumps_apart(check, column):
    with pytest.raises(UnreadableFile, match="several pumps"):
        check(TWO.format(column, "A", "B"))
    assert check(TWO.format(column, "A", "B"), pump="A").duty_point.head_m == pytest.approx(44, abs=0.2)


def test_a_frequency_that_follows_the_speed_leaves_one_pump(check):
    assert 2320 < check(TWO.format("speed,Hz", "2900,50", "2320,40")).checked.speed_rpm < 2900


def test_a_percent_format_in_xls_is_a_percentage(check):
    assert check("curve-percent.xls", TRANSFER).duty_point.efficiency == pytest.approx(0.75)


def test_curves_that_nothing_tells_apart_are_refused(check):
    with pytest.raises(UnreadableFile, match="more than one curve"):
        check(TWO.format("remark", "A", "A"))


def test_measured_columns_are_named_and_part_nothing(check):
    result = check("flow [m3/h],head [m],volts,amps\n5,50,400,3\n25,46,398,4\n45,36,401,5\n")
    assert "Columns not used: 'volts', 'amps'." in result.warnings


def test_an_npshr_of_zero_is_not_known(check):
    result = check("npshr-zero.csv", {"flow": "400 gpm", "head": "141 ft", "static_head": "100 ft", "npsha": "4 ft"})
    assert result.duty_point.npshr_m is None
    assert "NPSHr of zero" in " ".join(result.warnings)


def test_no_trim_meets_a_duty_that_is_off_the_curve(check):
    assert check("big-pump.csv", {"flow": "1.5 m3/h", "head": "15 m", "static_head": "12 m"}).to_meet_duty == {}


def test_one_npsh_curve_serves_every_trim(check, data):
    text = (data / "faults" / "shared-npsh.csv").read_text()
    renamed = text.replace("all_npsh", "all_1_npshxflow").replace("_head", "_1_headxflow")
    for source in (text, renamed):
        assert check(source, units=UNITS).duty_point.npshr_m == pytest.approx(2.45, abs=0.1)
    stages = renamed.replace("140_1", "120_2")
    assert check(stages, units=UNITS).checked.stages == 2


def test_discharge_is_flow_unless_it_is_a_nozzle(check):
    assert check("discharge-heading.csv").status == "ok"
    assert check("discharge [mm],flow [m3/h],head [m]\n50,0,50\n50,25,46\n50,45,36\n").status == "ok"


@pytest.mark.parametrize(
    ("source", "service", "pump", "head"),
    [
        ("pump-speed-setting.inp", STATION, None, 35.2),
        (NETWORK.format("", "[STATUS]\nP1 0.8"), STATION, None, 35.2),
        (NETWORK.format("SPEED 0.8", "[STATUS]\nP1 Open"), STATION, None, 60.1),
        (NETWORK.format("", "[END]\n[STATUS]\nP1 0.8"), STATION, "C1", 60.1),
        (NETWORK.format("spee 0.8", "").replace("C1", '"C 1"').replace("Units", "unit"), STATION, None, 35.2),
        ("pump-id-is-not-curve-id.inp", STATION, "1", 60.1),
        ("epanet-multipoint.inp", TRANSFER, None, 41.2),
        ("epanet-no-units.inp", TRANSFER, None, 42.65),
    ],
)
def test_epanet_heads(check, source, service, pump, head):
    assert check(source, service, pump).duty_point.head_m == pytest.approx(head, abs=0.06)


def test_epanet_efficiency_belongs_to_the_pump(check):
    points = [check("epanet-two-efficiencies.inp", TRANSFER, pump).duty_point for pump in ("P1", "P2")]
    assert [point.efficiency for point in points] == pytest.approx([0.8, 0.4])
    point = check(NETWORK.format("", "[ENERGY]\nGlobal Efficiency 70"), STATION).duty_point
    assert (point.efficiency, point.share_of_best_flow) == (pytest.approx(0.7), None)
    with pytest.raises(UnreadableFile, match="P1, P2"):
        check("epanet-two-efficiencies.inp", TRANSFER)


@pytest.mark.parametrize("source", ["epanet-power-pump-eff.inp", "[CURVES]\nE1 50 60 EFFIC\nE1 100 50\n"])
def test_an_efficiency_curve_is_no_head_curve(check, source):
    with pytest.raises(UnreadableFile, match="no head curve"):
        check(source, TRANSFER)


@pytest.mark.parametrize("cell", ["#REF!", "#N/A", "#DIV/0!", "#UNCALCULATED formula"])
@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("flow,head\n0,50\n{},46\n45,36\n", "row 3, flow"),
        ("flow,head,npshr\n0,50,1\n25,46,{}\n45,36,3\n", "row 3, npshr"),
        ("flow,head\n0,50\n,{}\n45,36\n", "row 3, head"),
        ("X,Y\n0,50\n{},46\n45,36\n", "row 3, flow"),
    ],
)
def test_an_error_cell_is_never_blank(check, cell, text, said):
    with pytest.raises(UnreadableFile, match=f"curve.txt, {said}: .*recalculate"):
        check(text.format(cell), units=UNITS)


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("flow [m3/h],head [m],efficiency [%]\n0,50,0\n25,46,0.75\n45,36,0.7\n", "efficiency of 0.75%"),
        ("flow [mL/d],head [m]\n0,50\n45,36\n", "greatest flow"),
    ],
)
def test_unlikely_curves_are_doubted(check, text, said):
    assert said in " ".join(check(text).warnings)


def test_offers_are_doubted_and_refused_alike(write, base):
    text = "vendor,efficiency [%],npshr [m],colour\nA,0.75,2,red\nB,75,0,red\n#REF!,75,2,red\nD,75,#N/A,red\n"
    table = compare_offers(validate_service(TRANSFER | {"npsha": "1 m"}), write("offers.csv", text), base, {})
    said = " ".join(table.warnings)
    assert all(words in said for words in ("A: its efficiency of 0.75%", "B: its NPSHr of 0", "'colour'"))
    assert (table.offers[0].name, table.offers[0].npshr_m, len(table.unreadable)) == ("B", None, 2)
