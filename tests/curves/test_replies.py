"""Datasheets go out, are filled in, and come back through compare."""

import json

import openpyxl
import pytest

# P-1 gives the liquid 1000 x 9.80665 x 0.1 x 40 = 39.227 kW, and a kW costs 0.1 x 8000 x 5 = 4,000 USD.
LIST = """tag,flow [m3/h],head [m],sg,viscosity [cSt],npsha [m],energy_price,operating_hours,evaluation_years
P-0,20,30,1,1,8,0.1,8000,5
P-1,360,40,1,1,8,0.1,8000,5
P-2,120000,60,1,1,20,0.1,8000,5
"""
PRICE, NPSH = "Price, one pump", "NPSH required (NPSH3)"


@pytest.fixture(scope="module")
def enquiry(command, tmp_path_factory):
    folder = tmp_path_factory.mktemp("enquiry")
    (folder / "list.csv").write_text(LIST)
    for units in ("si", "us"):
        command("select", folder / "list.csv", "--out", folder / units, "--units", units, "--jobs", 1)
    return folder


@pytest.fixture
def reply(enquiry, tmp_path):
    def fill_in(name, answers, units="si", tag="P-1"):
        book = openpyxl.load_workbook(enquiry / units / "datasheets.xlsx")
        rows = {row[0].value: row for row in book[tag].iter_rows()}
        for label, answer in answers.items():
            rows[label][-1].value = answer
        book.save(tmp_path / name)
        return tmp_path / name

    return fill_in


@pytest.fixture
def compare(command, enquiry):
    return lambda offers, tag="P-1", status=0: command(
        "compare", enquiry / "list.csv", offers, "--tag", tag, "--json", status=status
    )


def test_filled_in_datasheets_are_ranked(reply, compare, tmp_path):
    reply("a.xlsx", {"Maker": "A", "Model": "150", PRICE: 30000, "Efficiency": 80, NPSH: 4, "Seal": "Packing"})
    reply("b.xlsx", {PRICE: 20000, "Shaft power": 70, NPSH: 10, "Greatest head": 160, "Seal": "Agreed"}, "us")
    reply("c.xlsx", {PRICE: 10000, "Efficiency": 0.8, NPSH: "30 ft", "Minimum continuous flow": 400})
    bids = json.loads(compare(tmp_path).stdout)
    # c and A: 39.227 / 0.8 = 49.033 kW, so 196,133 USD. b: 70 hp = 52.199 kW, so 208,796 USD.
    assert [(bid["name"], bid["evaluated_cost_usd"], bid["npshr_m"]) for bid in bids["offers"]] == [
        ("c", 206133, 9.144),
        ("A 150", 226133, 4),
        ("b", pytest.approx(228796, abs=1), 3.048),
    ]
    flags = [[c["name"] for c in bid["checks"] if c["status"] in ("fail", "warning")] for bid in bids["offers"]]
    assert flags == [["NPSH", "Minimum flow"], ["Departure"], []]
    assert bids["recommended"] == "A 150"


def test_pumps_that_share_the_flow_are_each_judged_and_all_paid_for(reply, compare):
    path = reply("a.xlsx", {PRICE: 1e6, "Efficiency": 90, "Flow, one pump": 30000}, tag="P-2")
    (bid,) = json.loads(compare(path, "P-2").stdout)["offers"]
    # 1000 x 9.80665 x 33.333 x 60 / 0.9 = 21,793 kW for the four.
    assert (bid["price_usd"], round(bid["shaft_power_kw"]), bid["acceptable"]) == (4e6, 21793, True)


def test_a_bad_reply_is_named_and_the_rest_are_ranked(reply, compare, tmp_path):
    reply("blank.xlsx", {"Maker": "A"})
    reply("good.xlsx", {"Efficiency": 80})
    reply("typo.xlsx", {"Efficiency": 80, NPSH: "4 kW"})
    book = openpyxl.load_workbook(reply("other.xlsx", {}))
    del book["P-1"]
    book.save(tmp_path / "other.xlsx")
    done = compare(tmp_path, status=1)
    assert [bid["name"] for bid in json.loads(done.stdout)["offers"]] == ["good"]
    assert "blank.xlsx, sheet 'P-1': 'Efficiency' and 'Shaft power' are blank; fill in at least one" in done.stderr
    assert "other.xlsx has no datasheet for P-1, only for P-0, P-2" in done.stderr
    assert f"typo.xlsx, sheet 'P-1', {NPSH}: 'kW' is a unit of power" in done.stderr
