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


def test_a_price_in_another_currency_is_not_taken_for_dollars(reply, compare, write, tmp_path):
    for name, price in {"a": "USD 9000", "b": "EUR 8500", "c": "90000 SEK", "d": "9k"}.items():
        reply(f"{name}.xlsx", {PRICE: price, "Efficiency": 80})
    done = compare(tmp_path, status=1)
    assert [(bid["name"], bid["price_usd"]) for bid in json.loads(done.stdout)["offers"]] == [("a", 9000)]
    assert done.stderr.count("is not a sum in US dollars") == 3
    table = write("offers.csv", "name,price [EUR],efficiency [%]\nA,8500,80\n")
    assert "is not a sum in US dollars" in compare(table, status=2).stderr


@pytest.mark.parametrize("units", ["si", "us"])
def test_a_reply_to_an_earlier_duty_is_flagged_and_its_arithmetic_is_not_blamed(reply, command, write, units):
    # 39.227 kW / 0.8 = 49.03 kW, at the 40 m that the sheet asked for.
    path = reply("a.xlsx", {"Efficiency": 80, "Shaft power": "49.03 kW"}, units)
    revised = write("revised.csv", LIST.replace("360,40", "360,37"))
    (bid,) = json.loads(command("compare", revised, path, "--tag", "P-1", "--json").stdout)["offers"]
    assert [check["name"] for check in bid["checks"] if check["status"] == "fail"] == ["Earlier enquiry"]
