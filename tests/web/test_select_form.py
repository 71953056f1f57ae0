"""The way of a service through a link and the form, and the words of the page."""

import re
from dataclasses import replace
from html.parser import HTMLParser
from itertools import product
from urllib.parse import parse_qsl, urlsplit

import pytest

from selector import select
from selector.explanation.sensitivity import Question
from selector.reading.files import listing_of, read_listing
from selector.reading.model import Source
from selector.screening.entries import decide_or_object
from selector.service.model import READERS, Service, validate_service
from selector.units.display import Text, worded
from selector.views.facts import driver_text
from selector.views.winner_map import colours_of
from selector.web.answers import answers_for
from selector.web.form import link_to, listing_from
from selector.web.select_liquid import completions, liquid_names, liquid_of

DUTY = {"flow": "50 m3/h", "head": "40 m"}


class Page(HTMLParser):
    """What a browser would send from the page's form, and the text that it would show."""

    def __init__(self, html):
        super().__init__()
        self.sent, self.text, self._name, self._inside = {}, "", None, []
        self.feed(html)

    def handle_starttag(self, tag, attributes):
        given = dict(attributes)
        if tag in ("template", "textarea", "select"):
            self._inside.append(tag)
            self._name = given.get("name")
        if "template" in self._inside:
            return
        if tag in ("input", "textarea"):
            self.sent[given["name"]] = given.get("value", "")
        if tag == "option" and self._inside and ("selected" in given or self._name not in self.sent):
            self.sent[self._name] = given["value"]

    def handle_endtag(self, tag):
        if self._inside[-1:] == [tag]:
            self._inside.pop()

    def handle_data(self, text):
        if self._inside == ["textarea"]:
            self.sent[self._name] += text
        else:
            self.text += f" {text}"


@pytest.fixture(scope="module")
def opened(client):
    return lambda link: Page(client.get(link).raise_for_status().text)


def outcome(listing, base):
    decision, problems = decide_or_object(listing.entries[0], base)
    return (decision, []) if decision.ranking else (None, sorted(problem.field for problem in problems))


def assert_survives(values, opened, base, units="us"):
    expected = outcome(listing_of([[values]], Source("the form")), base)
    sent = opened(link_to(values, units)).sent
    assert outcome(listing_from(sent), base) == expected, values
    return expected[0], sent


def test_the_examples_and_the_lists_survive_the_form(opened, base, examples, data):
    files = [*examples.glob("*.*"), *(data / "lists").iterdir(), data / "format-1" / "services.yaml"]
    entries = [entry for file in files for entry in read_listing(file).entries]
    decisions = [assert_survives(entry.values, opened, base)[0] for entry in entries]
    assert sum(map(bool, decisions)) > 40


@pytest.mark.parametrize(
    ("values", "is_valid"),
    [
        ({"Flow [gpm]": 1200, "head [ft]": "90", "npsha [m]": "TBD", "Vapour pressure": "3kPa"}, True),
        (DUTY | {"flow": "1,200.5 gpm", "flammable": "Y", "sour": False, "standard": "API 610", "frequency": 60}, True),
        (DUTY | {"flow": "1 200 m³/h", "solids": "0", "max_speed": "1500 1/min", "npsha": "20'"}, True),
        (DUTY | {"suction_pressure": "2 kg/cm2", "source_pressure": "atm", "specific_gravity": 1.125}, True),
        (DUTY | {"service": 'two\nlines, "quoted" </textarea>', "chosen_type": "Gear", "chosen_reason": "a&b"}, True),
        (DUTY | {"priorities": "Installed cost=critical; reliability=import", "preferences": {"gear": 9}}, True),
        (DUTY | {"case": "a", "cases": [{"case": "b", "flow [gpm]": "90", "abrasive": "Y", "gas": "2 vol%"}]}, True),
        (DUTY | {"cases": [{"case": "b", "suction_pipes": [{"length": "5 m", "size": "4 in"}]}]}, True),
        (DUTY | {"suction_pipes": [{"length": "5 m", "size": '4"', "fittings": {"Gate valve": 2}}]}, True),
        (DUTY | {"flow": "1,200 gpm"}, False),
        (DUTY | {"flow": "50"}, False),
        (DUTY | {"flow": "40-60 m3/h", "head": "40 m (note 3)", "viscosity": "see note 2"}, False),
        (DUTY | {"flow [gpm]": "200"}, False),
        (DUTY | {"flammable": "perhaps", "driver": "M/T", "colour": "red"}, False),
        (DUTY | {"priorities": {"beauty": "critical"}}, False),
        (DUTY | {"cases": [{}], "suction_pipes": [{"length": "5 m", "size": "4 in", "fittings": {"kink": 1}}]}, False),
    ],
)
def test_a_value_means_the_same_after_the_form_and_a_fault_stays_one(opened, base, values, is_valid):
    assert bool(assert_survives(values, opened, base)[0]) == is_valid


def test_only_what_has_no_form_is_left_to_the_box_of_further_inputs(opened):
    blocks = {
        "cases": [{"case": "low", "flow": "20 m3/h"}],
        "suction_pipes": [{"length": "5 m", "size": "4 in"}],
        "discharge_pipes": [{"length": "9 m", "size": "3 in", "fittings": {"exit": "1"}}],
        "priorities": {"reliability": "critical"},
        "preferences": {"gear": "5"},
        "load_profile": [{"flow": "30 m3/h", "hours": "100"}],
        "viscosity_points": [{"temperature": "40 °C", "viscosity": "9 cSt"}],
    }
    assert blocks.keys() == Service.model_fields.keys() - READERS.keys()
    values = dict.fromkeys(READERS, "z") | blocks
    sent = opened(link_to(values, "si")).sent
    assert listing_from(sent).entries[0].values == values
    assert re.findall(r'(?m)^"(\w+)"', sent["more"]) == ["preferences", "load_profile", "viscosity_points"]


def test_a_link_of_the_first_release_still_answers(opened):
    link = "/?flow=30&flow_unit=m3/h&head=60+m&case=hot&more=cases:+[{case:+cold,+viscosity:+9000+cSt}]&units=si"
    page = opened(link)
    assert "9,000 cSt" in page.text
    for query in (dict(parse_qsl(urlsplit(link).query)), page.sent):
        assert validate_service(listing_from(query).entries[0].values).cases[0].viscosity.value == pytest.approx(9e-3)


@pytest.mark.parametrize(
    "query",
    [
        "flow=50+m3/h&head=40+m&sector=oil_gas&chosen_type=twin_screw&chosen_reason=x&driver=speed_drive",
        "fluid=molasses&flow=5+m3/h&head=60+m",
        "flow=5+m3/h&discharge_pressure=9+barg&standard=x&driver=x&suction_pipes.1.length=5+m",
    ],
)
def test_the_page_shows_no_identifier(opened, query):
    for path in ("/", "/select/sensitivity")[: 1 if "driver=x" in query else 2]:
        assert re.findall(r"\b[a-z]+_[a-z_]+\b", opened(f"{path}?{query}").text) == []


def test_a_name_that_starts_with_what_is_typed_is_offered_first(base):
    assert completions({"fluid": "Wa"}, base)[0].name == "water"
    assert "sulphuric acid" in [offered.name for offered in completions({"fluid": "sulfuric"}, base)]


def test_every_liquid_on_offer_is_recognised_as_itself(base):
    names = liquid_names(base)
    assert len(names) > 400
    assert [name for name in names if liquid_of({"fluid": name}, base).name != name] == []


@pytest.mark.parametrize(
    ("fact", "tried", "choices", "unit"),
    [
        ("npsha", "3 m", ["9.84 ft"], "ft"),
        ("temperature", "200 degC", ["392 °F"], "°F"),
        ("suction_pressure", "10 barg", ["145 psig"], "psig"),
        ("viscosity", "3000 cSt", ["3000 cSt"], "cSt"),
        ("vapor_pressure", "", [], "psia"),
        ("specific_gravity", "0.55", ["0.55"], ""),
        ("run_dry", "yes", ["yes", "no"], ""),
        ("installation", "sump", ["dry", "sump", "well"], ""),
    ],
)
def test_the_answers_to_a_question_in_us_units(fact, tried, choices, unit):
    answers = answers_for(Question(fact, tried, None, Text("")), "us")
    assert (answers.input, [value for value, _ in answers.choices], answers.unit) == (fact, choices, unit)


def test_neighbours_on_the_map_differ_in_colour_even_when_colours_run_out():
    winners = {cell: str(cell) for cell in product(range(5), range(7))}
    colours = colours_of(winners)
    for one, other in product(winners, repeat=2):
        if max(abs(one[0] - other[0]), abs(one[1] - other[1])) == 1:
            assert colours[winners[one]] != colours[winners[other]]


def test_a_speed_drive_and_a_turbine_are_told_with_their_rating():
    on_drive, turbine = (select(DUTY | {"driver": driver}).recommended.sizing for driver in ("vfd", "turbine"))
    assert re.fullmatch(r"[\d.]+ kW IEC motor on a speed drive", driver_text(on_drive))
    told = driver_text(replace(turbine, driver_kw=74.57))
    assert (told, worded(told, "us")) == ("74.6 kW steam turbine", "100 hp steam turbine")
