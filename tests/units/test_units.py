import pytest

from selector.errors import QuantityError
from selector.units.display import figure, quantity
from selector.units.numbers import split_number
from selector.units.parsing import KINDS, parse_measure

H, GAL = 3600, 3.785411784e-3


@pytest.mark.parametrize(
    ("spellings", "value"),
    [
        ("m3/h|M3/Hr|m³/h|m^3/h|m3 / hr|cum/hr|cu.m/h|m3h|CMH|m3 h-1|cubic metres per hour", 1 / H),
        ("gpm|USGPM|US gpm|gal/min|U.S. GPM|gallon / minute", GAL / 60),
        ("IGPM|Imp gpm", 4.54609e-3 / 60),
        ("BPD|bbl/d|b/d|BOPD", 42 * GAL / 86400),
        ("MGD", 1e6 * GAL / 86400),
        ("ML/d|MLD", 1000 / 86400),
        ("mL/min", 1e-6 / 60),
        ("l/s|L/sec|lps", 1e-3),
        ("t/h|tph", 1000 / H),
        ("m|mlc|m of liquid|M.L.C.|metres|m LC", 1),
        ("ft|FT|feet|ft of liquid", 0.3048),
        ("kg/cm2|kgf/cm²|ksc|kg/sq.cm", 98066.5),
        ("psi|psid|lb/in2", 6894.757),
        ("MPa", 1e6),
        ("mWC|mH2O|m of water", 9806.65),
        ("cP|mPa.s|mPa·s|mPa s|cps", 1e-3),
        ("cSt|mm2/s|mm²/s", 1e-6),
        ("lb/ft3|lb/cu ft", 16.01846),
        ("g/cm3|kg/l|kg/dm³|t/m3|g/cc", 1000),
        ("°C|degC|deg C|C|ºC|℃|oC|Deg. C", 274.15),
        ("°F|degF|deg F", 255.9278),
        ("vol%|% vol|%v/v|wt%|% w/w|% by weight", 0.01),
        ("µm|micron", 1e-6),
    ],
)
def test_spellings(spellings, value):
    for unit in spellings.split("|"):
        assert parse_measure(f"1 {unit}", KINDS).value == pytest.approx(value, rel=1e-6), unit


@pytest.mark.parametrize(
    ("spellings", "datum"),
    [
        ("barg|bar g|bar(g)|psig|kg/cm2g|kg/cm² (g)|kPag|MPa(G)|bar gauge", "gauge"),
        ("bara|bar abs|psia|kPaA|atm|ata", "absolute"),
        ("bar|kPa|Pa|psid", None),
    ],
)
def test_datum(spellings, datum):
    assert {parse_measure(f"1 {unit}", KINDS).datum for unit in spellings.split("|")} == {datum}


def test_saybolt_against_stewart_s_table():
    assert [parse_measure(f"{ssu} SSU", KINDS).value * 1e6 for ssu in (50, 150, 1000)] == pytest.approx(
        [7.4, 32.1, 216], rel=0.012
    )


@pytest.mark.parametrize(
    ("text", "decimal", "number"),
    [
        ("1,250.5", "usual", 1250.5),
        ("1.250,5", "usual", 1250.5),
        ("1 250,5", "usual", 1250.5),
        ("1'250", "usual", 1250),
        ("0,998", "usual", 0.998),
        ("1.200", "usual", 1.2),
        ("1.200", "comma", 1200),
        ("1,200", "comma", 1.2),
        ("1,200", "point", 1200),
        ("1,200,000", "usual", 1.2e6),
        ("−5", "usual", -5),
        ("1.5E+03", "usual", 1500),
        (".5", "usual", 0.5),
    ],
)
def test_numbers(text, decimal, number):
    assert split_number(text, decimal) == (number, "")


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("1,200 gpm", "could be 1200 or 1.2"),
        ("50-60 m3/h", "range"),
        ("50 to 60 m3/h", "range"),
        ("50/60 m3/h", "range"),
        ("50", "no unit"),
        ("50 bar", "not of flow"),
        ("50 Nm3/h", "standard conditions"),
        ("50 MBPD", "not known"),
        ("1e999 gpm", "too large"),
        ("1,2,3 gpm", "separators"),
        ("2 x 50 m3/h", "not known"),
        ("<50 gpm", "not a number"),
    ],
)
def test_what_is_refused(text, said):
    with pytest.raises(QuantityError, match=said):
        parse_measure(text, ("flow",))


def test_display():
    assert [figure(number) for number in (0.000012345, 1234567, 100, 2.5, -0.5)] == [
        "0.00001234",
        "1,235,000",
        "100",
        "2.5",
        "-0.5",
    ]
    assert (quantity(300 * GAL / 60, "flow"), quantity(300 * GAL / 60, "flow").us) == ("68.14 m³/h", "300 gpm")
