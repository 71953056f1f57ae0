"""The sketches of the pump types."""

from dataclasses import replace
from xml.etree import ElementTree

import pytest

from selector.rules.loading import load_knowledge
from selector.views.documents import _environment

TYPES = load_knowledge().types


def markup(pump, large=True):
    return str(_environment().get_template("web/schematics.html").module.schematic(pump, large)).strip()


def of_class(sketch, name):
    return [element for element in sketch.iter() if name in element.get("class", "").split()]


@pytest.mark.parametrize("pump", TYPES.values(), ids=TYPES)
def test_a_sketch_shows_the_liquid_the_parts_and_the_motion(pump):
    sketch = ElementTree.fromstring(markup(pump))
    assert sketch.get("aria-label") == f"Sketch: {pump.name}"
    assert of_class(sketch, "flow")
    assert of_class(sketch, "flow-head")
    assert len(of_class(sketch, "label")) >= 3
    assert bool(of_class(sketch, "motion-head")) == (pump.id != "jet")


@pytest.mark.parametrize("pump", [pump for pump in TYPES.values() if pump.family == "centrifugal"], ids=lambda p: p.id)
def test_a_centrifugal_names_its_main_parts(pump):
    words = " ".join(ElementTree.fromstring(markup(pump)).itertext())
    for names in ("suction", "discharge", "impeller propeller", "volute diffuser guide", "seal", "bearing"):
        assert any(name in words for name in names.split()), names


def test_the_sketches_can_share_a_page():
    sketches = [ElementTree.fromstring(markup(pump, large=False)) for pump in TYPES.values()]
    assert {sketch.get("class") for sketch in sketches} == {"sketch small"}
    ids = [element.get("id") for sketch in sketches for element in sketch.iter() if element.get("id")]
    assert len(ids) == len(set(ids))


@pytest.mark.parametrize("like", ["end_suction", "plunger", "gear", "jet"])
def test_a_company_s_own_type_has_no_sketch(like):
    assert markup(replace(TYPES[like], id="house_special")) == ""
