import json
import math

import openpyxl
import pytest

from selector.curves.bids import compare_offers
from selector.curves.checking import check_curve
from selector.curves.curve import Series
from selector.curves.loading import load_pump
from selector.curves.matching import Arrangement
from selector.curves.records import parse_curve_units
from selector.curves.running_cost import Drive
from selector.errors import PumpSelectorError
from selector.service.model import validate_service
from selector.views.curves import check_html
from selector.views.documents import write_document

FT, HP = 0.3048, 0.7457
SERVICE = {"flow": "100 m3/h", "head": "40 m", "static_head": "20 m"}  # H = 20 + 0.002 Q^2


def parabola(flows=range(0, 201, 25), slope=0.0, scale=1.0, size=""):
    """H = 60 + slope Q - 0.001 Q^2, with 80% efficiency at 125 m3/h; `scale` applies the affinity laws."""
    points = [(q, 60 + slope * q - 0.001 * q * q, 80 * q / 125 * (2 - q / 125), 2 + q * q / 5000) for q in flows]
    return "".join(f"{q * scale},{head * scale**2},{eta},{npshr * scale**2}{size}\n" for q, head, eta, npshr in points)


HEADINGS = "flow [m3/h],head [m],efficiency [%],npshr [m]"
CURVE = f"{HEADINGS}\n{parabola()}"


@pytest.fixture
def check(write, base):
    def run(text=CURVE, service=SERVICE, name="curve.csv", units=(), drive=None, **arrangement):
        pump = load_pump(write(name, text), parse_curve_units(units))
        return check_curve(validate_service(service), pump, base, Arrangement(**arrangement), drive or Drive()).result

    return run


@pytest.mark.parametrize(("parallel", "series"), [(1, 1), (2, 1), (3, 1), (1, 2), (2, 2)])
@pytest.mark.parametrize(
    ("flows", "slope"),
    [(range(0, 201, 25), 0), (range(0, 201, 100), 0), (range(0, 201, 40), -0.05), (range(0, 201, 25), 0.04)],
)
def test_operating_points_match_the_closed_form(check, parallel, series, flows, slope):
    a, b, c = 0.002 + series * 0.001 / parallel**2, -series * slope / parallel, 20 - series * 60
    flow = (-b + math.sqrt(b * b - 4 * a * c)) / (2 * a)
    point = check(f"{HEADINGS}\n{parabola(flows, slope)}", parallel=parallel, series=series).operating_point
    assert (point.flow_m3h, point.head_m) == pytest.approx((flow, 20 + 0.002 * flow**2), rel=0.005)


def test_no_intersection_and_two_are_said_plainly(check):
    high = check(service=SERVICE | {"head": "90 m", "static_head": "70 m"})
    assert (high.status, high.operating_point, "wholly below" in high.verdict) == ("no_intersection", None, True)
    assert "run off the end" in check(service=SERVICE | {"head": "2 m", "static_head": "1 m"}).verdict
    humped = check(f"{HEADINGS}\n{parabola(range(0, 201, 5), 0.1)}", SERVICE | {"head": "61 m", "static_head": "61 m"})
    assert (humped.status, "two intersections" in humped.verdict) == ("several_intersections", True)
    assert [point.flow_m3h for point in humped.intersections] == pytest.approx(
        [50 - 1500**0.5, 50 + 1500**0.5], rel=0.005
    )


def test_interpolation_neither_overshoots_nor_runs_off_the_end():
    series = Series([(0, 50), (1, 50), (2, 50), (3, 10), (4, 10)], may_square=True)
    assert all(10 <= value <= 50 for _, value in series.sampled(200))
    assert series.at(4.01) is None


def test_trim_speed_and_stages_that_meet_the_duty(check):
    ratio = math.sqrt((40 + 0.001 * 100**2) / 60)  # 60 r^2 - 0.001 Q^2 = 40
    single = check().to_meet_duty
    assert (single["trim"].ratio, single["speed"].ratio) == pytest.approx((ratio, ratio), rel=1e-4)
    trims = f"{HEADINGS},diameter [mm],trim_step [mm]\n{parabola(size=',250,5')}{parabola(scale=0.8, size=',200,5')}"
    result = check(trims)
    assert result.checked.diameter_mm == 230 == 5 * math.ceil(250 * ratio / 5)
    assert result.duty_point.head_m == pytest.approx(60 * 0.92**2 - 10, rel=0.001)
    assert check(service=SERVICE | {"head": "140 m"}).to_meet_duty["stages"].stages == 3
    with pytest.raises(PumpSelectorError, match="too far"):
        check(trims, size=0.3)


def test_the_motor_by_each_criterion(check):
    def power(q, r=1):
        return q * (60 * r * r - 0.001 * q * q) / 367.1 / (0.8 * q / r / 125 * (2 - q / r / 125))

    trims = f"{HEADINGS},diameter [mm]\n{parabola(size=',250')}{parabola(scale=0.8, size=',200')}"
    most = max(power(q) for q in range(1, 201))
    assert [motor.shaft_power_kw for motor in check(trims, size=0.23).motors] == pytest.approx(
        [power(100, 0.92), most * 0.92**3, most], rel=0.01
    )


def test_viscous_correction_of_the_whole_curve(check):
    """Through the best-efficiency points of the two published examples."""
    hi = "flow [m3/h],head [m],efficiency [%],speed [rpm]\n0,95,0,2950\n66,87,60,2950\n110,77,68,2950\n140,65,63,2950\n"
    point = check(
        hi, {"flow": f"{110 * 0.938} m3/h", "head": "60 m", "viscosity": "120 cSt", "specific_gravity": 0.9}
    ).duty_point
    assert (point.head_m, point.efficiency, point.shaft_power_kw) == pytest.approx(
        (77 * 0.938, 0.68 * 0.738, 36.4), rel=0.005
    )
    chart = "flow [gpm],head [ft],efficiency [%]\n450,114,72.5\n600,108,80\n750,100,82\n900,86,79.5\n"
    point = check(
        chart, {"flow": f"{600 * 0.95} gpm", "head": "90 ft", "viscosity": "216 cSt", "viscous_method": "pipe_flo"}
    ).duty_point
    assert (point.head_m / FT, point.efficiency) == pytest.approx((108 * 0.944, 0.80 * 0.648), rel=0.005)


def test_own_factors_region_and_npsh(check):
    result = check(service=SERVICE | {"npsha": "4.5 m"}, factors={"head": 0.9, "efficiency": 0.5})
    assert (result.duty_point.head_m, result.duty_point.efficiency) == pytest.approx((45, 0.384))
    assert (result.duty_point.share_of_best_flow, result.duty_point.npsh_margin_m) == pytest.approx((0.8, 0.5))
    assert {c.name: c.status for c in result.checks}["NPSH, at the duty"] == "warning"


def test_operating_cost_by_hand(check):
    service = SERVICE | {"energy_price": 0.1, "load_profile": [{"flow": "50 m3/h", "hours": 1000}]}
    cost = check(service=service, drive=Drive(0.9, 0.95, 500)).operating_cost
    ratio = math.sqrt((25 + 2.5) / 60)
    similar = 50 / ratio / 125
    throttled, varied = 50 * 57.5 / 367.1 / 0.512 / 0.9, 50 * 25 / 367.1 / (0.8 * similar * (2 - similar)) / 0.9 / 0.95
    assert (cost.throttled_usd_per_year, cost.variable_speed_usd_per_year) == pytest.approx(
        (throttled * 100, varied * 100), rel=0.003
    )
    assert cost.payback_years == pytest.approx(500 / (100 * (throttled - varied)), rel=0.005)


EPANET = "[PUMPS]\n9 a b HEAD c1\n[CURVES]\n{}\n[OPTIONS]\nUnits CMH\n"


@pytest.mark.parametrize(
    ("name", "text", "units"),
    [
        ("a.csv", "Q;H\nm³/h;m\n0;60\n100;50\n150;37,5\n200;20\n", ()),
        ("a.csv", "X,Y\n200,20\n0,60\n100,50\n100,50\n", ["flow=m3/h,head=m"]),
        ("a.csv", "0,60\n100,50\n200,20\n", ["flow=m3/h", "head=m"]),
        (
            "a.yaml",
            "points:\n- {flow: 0 m3/h, head: 60 m}\n- {flow: 100 m3/h, head: 50 m}\n- {flow: 200 m3/h, head: 20 m}",
            (),
        ),
        ("a.json", '{"units": {"flow": "m3/h", "head": "m"}, "flow": [0, 100, 200], "head": [60, 50, 20]}', ()),
        ("a.inp", EPANET.format("c1 0 60\nc1 100 50\nc1 200 20"), ()),
        ("a.inp", EPANET.format(f"c1 {15000**0.5} 45"), ()),
    ],
)
def test_every_format_gives_the_same_pump(check, name, text, units):
    assert check(text, name=name, units=units).operating_point.flow_m3h == pytest.approx(
        math.sqrt(40 / 0.003), rel=0.001
    )


def test_a_workbook_with_power_in_place_of_efficiency(tmp_path):
    book = openpyxl.Workbook()
    for row in (["Test report"], ["Capacity (USGPM)", "TDH (ft)", "BHP"], [0, 400, 30], [500, 350, 60], [700, 300, 72]):
        book.active.append(row)
    book.save(tmp_path / "a.xlsx")
    assert load_pump(tmp_path / "a.xlsx", {}).curves[0].efficiency_at(500 / 15850.3) == pytest.approx(
        500 * 350 / 3954 / 60, rel=0.001
    )


@pytest.mark.parametrize(
    ("name", "text", "said"),
    [
        ("a.csv", "flow,head\n0,60\n100,50\n", "--curve-unit"),
        ("a.csv", "flow [m3/h],head [m]\n0,60\n", "two or more points"),
        ("a.csv", "flow [m3/h],head [m]\n0,60\n100,50\n100,40\n", "row 4: a second head"),
        ("a.csv", "flow [m3/h],head [m]\n0,60\n100,high\n", "row 3, head"),
        ("a.csv", "flow [m3/h],head [m],power [W]\n0,60,9\n100,50,20\n", "check the units"),
        ("a.yaml", "poins: []", "did you mean 'points'"),
    ],
)
def test_bad_curves_get_a_clear_error(check, name, text, said):
    with pytest.raises(PumpSelectorError, match=said):
        check(text, name=name)


@pytest.mark.parametrize(
    ("name", "units", "flow", "head", "curves"),
    [
        ("digitised-five-trims.csv", ["flow=m3/h,head=m"], "20 m3/h", "22 m", 5),
        ("Anytown.inp", [], "4000 gpm", "270 ft", 1),
        ("units-row.csv", [], "500 m3/h", "2100 m", 1),
        ("variable-speed.csv", [], "700 m3/h", "1300 m", 2),
    ],
)
def test_public_curves_load_and_plot(shared, base, tmp_path, pdf_pages, name, units, flow, head, curves):
    pump = load_pump(shared / "curves" / name, parse_curve_units(units))
    checked = check_curve(
        validate_service({"flow": flow, "head": head, "static_head": "5 m"}), pump, base, Arrangement(), Drive()
    )
    assert len(pump.curves) == curves
    assert checked.result.operating_point.flow_m3h == pytest.approx(checked.system.flow * 3600, rel=0.001)
    assert "Efficiency, %" in pdf_pages(write_document(tmp_path / "check", check_html(checked, None, "si")))[0]


def test_neerken_tables_i_and_ii(command, examples):
    table = json.loads(
        command(
            "compare", examples / "bids" / "feed-pump.yaml", examples / "bids" / "feed-pump-offers.csv", "--json"
        ).stdout
    )
    a, c, b = table["offers"]
    assert [(o["name"], o["acceptable"]) for o in (a, c, b)] == [("A", False), ("C", True), ("B", False)]
    assert [offer["power_cost_usd"] for offer in (a, b, c)] == pytest.approx([19623, 25961, 20196], rel=0.001)
    assert (table["recommended"], a["vessel_rise_m"] / FT) == ("C", pytest.approx(5, abs=0.05))
    assert [(check["name"], "47.6 kW" in check["text"]) for check in b["checks"] if check["status"] == "fail"] == [
        ("Arithmetic", True)
    ]


def test_neerken_table_iii(write, base):
    service = {
        "flow": "250 gpm",
        "head": "2625 ft",
        "specific_gravity": 0.88,
        "npsha": "15 ft",
        "energy_price": 0.03,
        "evaluation_years": 2,
    }
    rows = [
        "A,,67.5,216,10,50000",
        "B,,68,215,8,70000",
        'C,,62,235,10,"$35,000"',
        "D,plunger,90,162,29,65000",
        "E,,,,,1",
    ]
    table = compare_offers(
        validate_service(service),
        write("a.csv", "\n".join(["vendor,type,efficiency [%],bhp,npshr [ft],price", *rows])),
        base,
        {},
    )
    assert [(bid.name, bid.acceptable) for bid in table.offers] == [("C", True), ("D", False), ("A", True), ("B", True)]
    assert [bid.power_cost_usd for bid in table.offers] == pytest.approx([84149, 58009, 77345, 76987], rel=0.001)
    assert "row 6" in table.unreadable[0]


def test_a_folder_lists_the_pumps_that_meet_the_duty_and_why_the_others_do_not(write, base):
    for name, scale in (("fits", 1.0), ("small", 0.7), ("huge", 2.0)):
        write(f"curves/{name}.csv", f"{HEADINGS}\n{parabola(scale=scale)}")
    table = compare_offers(validate_service(SERVICE), write("curves/broken.csv", "nothing").parent, base, {})
    failed = {bid.name: [check.name for check in bid.checks if check.status == "fail"] for bid in table.offers}
    assert (failed, len(table.unreadable)) == ({"fits": [], "small": ["Duty"], "huge": ["Operating region"]}, 1)
