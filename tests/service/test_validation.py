import pytest

from selector import InvalidService, Service, select

WATER = {"flow": "50 m3/h", "head": "40 m"}


@pytest.mark.parametrize(
    ("changes", "field", "said"),
    [
        ({"flow": None}, "flow", "missing"),
        ({"flow": 50}, "flow", "no unit"),
        ({"flow": "-5 gpm"}, "flow", "above zero"),
        ({"flow": float("inf")}, "flow", "not a number"),
        ({"flow": ["50 m3/h"]}, "flow", "one value"),
        ({"head": None}, "head", "missing"),
        ({"head": "4 bar"}, "head", "differential_pressure"),
        ({"head": None, "discharge_pressure": "5 barg"}, "suction_pressure", "missing"),
        ({"viscocity": "1 cP"}, "viscocity", "did you mean 'viscosity'"),
        ({"specific_gravity": 998}, "specific_gravity", "kg/m3"),
        ({"density": "0.998 kg/m3"}, "density", "specific_gravity"),
        ({"density": "800 kg/m3", "specific_gravity": 1}, "specific_gravity", "disagree"),
        ({"specific_gravity": 1, "differential_pressure": "8 bar"}, "differential_pressure", "disagree"),
        ({"temperature": "-300 degC"}, "temperature", "absolute zero"),
        ({"solids": "20 %"}, "solids", "vol% or wt%"),
        ({"gas": "120 %"}, "gas", "0 to 100%"),
        ({"abrasive": "maybe"}, "abrasive", "neither yes nor no"),
        ({"installation": "roof"}, "installation", "dry, sump, well"),
        ({"frequency": "55 Hz"}, "frequency", "50 or 60"),
        ({"suction_pressure": "5 barg", "discharge_pressure": "2 barg"}, "discharge_pressure", "not above"),
        ({"suction_pressure": "2 bara", "discharge_pressure": "6 bar"}, "discharge_pressure", "gauge or absolute"),
        ({"suction_pressure": "-0.5 bara"}, "suction_pressure", "below full vacuum"),
        (
            {"head": None, "source_pressure": "9 barg", "destination_pressure": "1 barg"},
            "destination_pressure",
            "without a pump",
        ),
        ({"suction_pipes": [{"size": "4.2 in", "length": "3 m"}]}, "suction_pipes.1", "no pipe of size"),
        ({"suction_pipes": [{"size": "4 in"}]}, "suction_pipes.1.length", "missing"),
        (
            {"suction_pipes": [{"size": "4 in", "length": "3 m", "fittings": {"elbow": 1}}]},
            "suction_pipes.1.fittings",
            "elbow_",
        ),
        ({"cases": [{"flow": "5 gpm"}]}, "cases", "no name"),
        ({"cases": [{"case": "a", "standard": "api"}]}, "cases.1.standard", "top level"),
        ({"chosen_type": "geer", "chosen_reason": "x"}, "chosen_type", "did you mean 'gear'"),
    ],
)
def test_the_field_and_the_cure_are_named(changes, field, said):
    with pytest.raises(InvalidService) as raised:
        select(WATER | changes)
    assert [(problem.field, said in problem.message) for problem in raised.value.problems] == [(field, True)]


def test_a_service_survives_being_dumped_and_read():
    service = Service(
        flow="500 gpm", head="350 ft", viscosity="200 SSU", cases=[{"case": "cold", "viscosity": "90 cP"}]
    )
    assert select(service.model_dump(exclude_unset=True)) == select(service)
