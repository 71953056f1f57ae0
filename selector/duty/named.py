"""Fill a case's blanks from what its names say, and hold what is stated against them."""

from selector.calculations.method import WATER_DENSITY
from selector.duty.ledger import Ledger
from selector.names.liquids import Clues
from selector.names.recognition import Given, recognise
from selector.rules.vocabulary import label
from selector.service.model import Service, with_alternatives
from selector.units.display import Text, quantity
from selector.units.parsing import Measure

# A stated "no" to one of these, against the name, could leave out a danger or wreck the pump.
_GRAVE = ("flammable", "hazardous", "acutely_toxic", "oxidising", "corrosive", "abrasive", "fibrous", "sour")
# An input that is not inferred where the user has said no to what it follows from.
_FOLLOWS_FROM = {"acutely_toxic": "hazardous", "paper_stock": "fibrous"}
# With any of these the suction side is described, and needs no guess.
_SUCTION_SIDE = ("suction_pressure", "source_pressure")


def fill_from_names(ledger: Ledger) -> None:
    case = ledger.stated
    if case.read_names is not False:
        density = (
            case.density.value if case.density else case.specific_gravity and case.specific_gravity * WATER_DENSITY
        )
        clues = Clues(case.sector, case.temperature.value if case.temperature else None, density)
        ledger.named = recognise(case.fluid, case.service, clues, ledger.base.lexicon)
    _refuse_a_gas(ledger)
    named, taken = ledger.named, with_alternatives(case.stated())
    if named.parts:
        each = dict.fromkeys(part.liquid.name for part in named.naming.parts)
        # 'Glycol and water' names the water already.
        names = " and ".join(name for name in each if not any(other.endswith(f" and {name}") for other in each))
        sources = (ledger.base.lexicon.sources["liquids", part.liquid.id] for part in named.parts)
        words = ", ".join(dict.fromkeys(part.words for part in named.naming.parts))
        ledger.infer("fluid", Given(names, words, "; ".join(dict.fromkeys(sources))), named.is_rough)
    filled = {}
    for name, given in (named.of_liquid | named.of_job | _combustible(ledger)).items():
        if name in _GRAVE and given.value is True and getattr(case, name) is False:
            ledger.warn(
                "{name} is stated as no, and that is used; but '{words}' is usually {word}. Check it.",
                name=name,
                words=given.words,
                word=label(name),
            )
        if name not in taken and not _is_ruled_out(name, case):
            filled[name] = given.value
            ledger.infer(name, given, isinstance(given.value, Measure) and name in named.of_liquid)
    if filled:
        ledger.service = case.model_copy(update=filled)
    _remark_on_the_name(ledger)


def _is_ruled_out(name: str, case: Service) -> bool:
    if name in _FOLLOWS_FROM:
        return getattr(case, _FOLLOWS_FROM[name]) is False
    if name in ("abrasive", "particle_size", "solids_specific_gravity"):
        return case.solids is not None and case.solids.value == 0
    if name == "installation":
        return bool(case.source_level and case.source_level.value > 0)  # the source stands above the pump
    return name == "bubble_point" and any(getattr(case, side) for side in _SUCTION_SIDE)


def _combustible(ledger: Ledger) -> dict[str, Given]:
    """An oil that is pumped near or above its flash point is flammable."""
    temperature = ledger.stated.temperature or next(
        (given.value for name, given in ledger.named.of_liquid.items() if name == "temperature"), None
    )
    margin = ledger.base.value("flash_point_margin")
    for part in ledger.named.naming.parts if temperature and "flammable" not in ledger.named.of_liquid else ():
        if temperature and part.liquid.flash_point and temperature.value >= part.liquid.flash_point - margin:
            source = f"judgement: its flash point is about {quantity(part.liquid.flash_point, 'temperature', 3)}"
            return {"flammable": Given(True, part.words, source)}
    return {}


def _refuse_a_gas(ledger: Ledger) -> None:
    case, naming = ledger.stated, ledger.named.naming
    if case.vacuum_duty:
        return
    cure = "it needs a compressor or a fan; set vacuum_duty if the pump is to draw a vacuum"
    if case.gas and case.gas.value >= 1:
        ledger.refuse("gas", f"with no liquid in it this is a gas, so {cure}")
    if naming.gas and not naming.parts:
        ledger.refuse("fluid", f"'{naming.gas}' is a gas, so {cure}, or name the liquid if it is one")
    if naming.gas and not case.gas:
        ledger.warn(
            "The name speaks of '{gas}' beside the liquid; give gas, the share of it at the inlet.", gas=naming.gas
        )


def _remark_on_the_name(ledger: Ledger) -> None:
    case, naming = ledger.stated, ledger.named.naming
    has_density = case.density or case.specific_gravity or case.api_gravity is not None
    described = bool(has_density and (case.viscosity or case.viscosity_points))
    ledger.provisional = not (described or case.vacuum_duty or (naming.parts and not naming.unsure))
    unknown = ", ".join(f"'{word}'" for word in naming.unknown)
    offer = f" Did you mean '{naming.near_name}'?" if naming.near_name else ""
    if case.fluid and case.read_names is not False and not naming.parts and not naming.gas:
        remark = ledger.assume if described and not offer else ledger.warn
        remark(
            "The liquid '{fluid}' is not known, so nothing is inferred from its name, not even a hazard.{offer}",
            fluid=case.fluid,
            offer=offer,
        )
    elif unknown and naming.parts:
        remark = ledger.warn if naming.unsure or offer else ledger.assume
        remark("In the liquid's name, {words} is not understood and adds nothing.{offer}", words=unknown, offer=offer)
    if not described:
        ledger.questions += map(Text, _questions(ledger))


def _questions(ledger: Ledger) -> list[str]:
    if ledger.provisional:
        return ["What is the liquid? Give a known name, or its density, its viscosity and any hazard."]
    asked = []
    for part in ledger.named.parts:
        ungraded = bool(part.liquid.grades) and part.grade is None
        if part.liquid.ask and (ungraded or part.liquid.rough):
            asked.append(part.liquid.ask)
        elif ungraded:
            asked.append(f"What is the strength or grade of the {part.liquid.name}?")
    if ledger.named.is_rough and not asked:
        asked.append("What are the liquid's density and viscosity at the pumping temperature?")
    return asked
