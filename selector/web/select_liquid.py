"""The liquids that complete what is typed, and what a liquid's name brings."""

from collections.abc import Mapping
from typing import NamedTuple

from selector.duty.hydraulics import settle_atmosphere
from selector.duty.ledger import Ledger
from selector.duty.liquid import settle_liquid
from selector.duty.named import fill_from_names
from selector.errors import InvalidService
from selector.rules.base import KnowledgeBase
from selector.service.model import FLAGS, validate_service, with_alternatives
from selector.units.display import quantity
from selector.units.numbers import is_unknown
from selector.web.form_words import input_words

_OFFERED = 8
_BEARS_ON_THE_NAME = ("fluid", "service", "temperature", "sector", "read_names")
_ANY_DUTY = {"flow": "1 m3/h", "head": "1 m"}  # A service needs one, and the liquid does not depend on it.
_PROPERTIES = (
    ("density", "SG", "density"),
    ("viscosity", "Viscosity", "dynamic_viscosity"),
    ("vapor_pressure", "Vapour pressure", "absolute_pressure"),
    ("solids", "Solids", "volume_share"),
)
_HAZARDS = ("flammable", "hazardous", "acutely_toxic", "corrosive", "oxidising", "sour")


class Brought(NamedTuple):
    """One thing that a name gives. `overruled` says that the user has stated it, and that is used."""

    label: str
    value: str
    overruled: bool
    is_hazard: bool = False


class Liquid(NamedTuple):
    """`name` is empty where no liquid is recognised, and `remarks` say why."""

    remarks: list[str]
    name: str = ""
    temperature: str = ""
    is_temperature_assumed: bool = False
    is_rough: bool = False
    properties: tuple[Brought, ...] = ()
    nature: tuple[Brought, ...] = ()


class Completion(NamedTuple):
    """`alias` is the other name by which it was found."""

    name: str
    alias: str
    liquid: Liquid


def liquid_names(base: KnowledgeBase) -> list[str]:
    return sorted({liquid.name for liquid in base.lexicon.liquids.values() if liquid.group != "gas"}, key=str.lower)


def completions(boxes: Mapping[str, str], base: KnowledgeBase) -> list[Completion]:
    """The name itself comes first, then names that start so, then those with a word that does."""
    index, typed = base.lexicon.in_fluid, _plain(boxes.get("fluid", ""), base)
    found = []
    for key, written in index.names.items():
        liquid, plain = index.items[key], _plain(written, base)
        if typed and "#" not in key and liquid.group != "gas" and f" {typed}" in f" {plain}":
            alias = "" if f" {typed}" in f" {_plain(liquid.name, base)}" else written
            starts_so = _plain(liquid.name, base).startswith(typed)
            closeness = (plain != typed, not starts_so, bool(alias), len(liquid.name), len(plain))
            found.append((closeness, liquid.name, alias))
    aliases: dict[str, str] = {}
    for _, name, alias in sorted(found):
        aliases.setdefault(name, alias)
    site = {name: text for name, text in boxes.items() if name in ("temperature", "sector")}
    return [
        Completion(name, alias, liquid_of(site | {"fluid": name}, base))
        for name, alias in list(aliases.items())[:_OFFERED]
    ]


def _plain(name: str, base: KnowledgeBase) -> str:
    """In lower case and one spelling."""
    plain = " ".join(name.lower().replace("-", " ").split())
    for british, american in base.lexicon.grammar.spellings.items():
        plain = plain.replace(british, american)
    return plain


def liquid_of(boxes: Mapping[str, str], base: KnowledgeBase) -> Liquid:
    """What the names alone give at the temperature, whatever else is stated or missing."""
    try:
        ledger = Ledger(validate_service(_ANY_DUTY | {n: boxes[n] for n in _BEARS_ON_THE_NAME if n in boxes}), base)
        settle_atmosphere(ledger)
        fill_from_names(ledger)
        settle_liquid(ledger)
    except InvalidService as error:
        return Liquid([problem.message for problem in error.problems if "fluid" in boxes])
    remarks: list[str] = [*ledger.warnings]
    if not ledger.named.parts:
        if "fluid" in boxes and ledger.stated.read_names is False:
            remarks.append("Nothing is inferred from the names, as you ask under 'Name and site'.")
        return Liquid(remarks)
    stated = with_alternatives([name for name, text in boxes.items() if name not in FLAGS and not is_unknown(text)])
    values = ledger.values | {"viscosity": ledger["dynamic_viscosity"]}
    digits = 2 if ledger.named.is_rough else 3
    nature = [name for name in FLAGS if getattr(ledger.service, name) and name not in ledger.named.of_job]
    return Liquid(
        remarks + [text for text in ledger.assumptions if "not understood" in text],
        str(ledger.inferred["fluid"].value),
        quantity(ledger["temperature"], "temperature", 3),
        ledger.origins["temperature"] != "given",
        ledger.named.is_rough,
        tuple(
            Brought(label, quantity(values[name], kind, 3 if name == "density" else digits), name in stated)
            for name, label, kind in _PROPERTIES
            if name in values
        ),
        tuple(Brought(input_words(name), "", boxes.get(name) == "no", name in _HAZARDS) for name in nature),
    )
