"""Understand one column heading: which input it gives, in which unit."""

import re
import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cache, lru_cache
from importlib import resources
from typing import Any

from selector.reading.documents import parse_yaml
from selector.service.fields import Quantity
from selector.service.model import READERS
from selector.units.parsing import find_unit

TABLE_FIELDS = (*READERS, "priorities", "preferences")
_BRACKETS = re.compile(r"[(\[{]((?:[^()\[\]{}]|\([^()]*\))*)[)\]}]")
_WIDE_BRACKETS = str.maketrans("（）［］【】", "()[][]")
_NOT_A_UNIT = re.compile(r"(?i)(see )?notes? ?[\d, ]*|\d|\*+|-+|–|y(es)? ?/ ?no?|optional|")
_AT_PUMPING = re.compile(
    r"(?i)(@|\bat\b)\s*(p\.?\s?t\b\.?|t\b|temp\w*\.?|"
    r"(pump|op|flow|rated|work|suct)\w*\.?\s*(temp|cond)\w*\.?|rated \w+)"
)
_AT_TEMPERATURE = re.compile(r"(?i)(?:@|\bat\b)\s*(-?\d+(?:\.\d+)?)\s*(?:°|º|deg\.?\s*)?\s*([cf])\b")
_DATUM_WORD = re.compile(r"(?i)\b(abs|absolute|gauge)\b\.?|\s\(([ag])\)")
_BASIS_WORD = re.compile(r"(?i)\b(?:by )?(?:(wt|weight|mass|w/w)|vol|volume|v/v)\b\.?")
_LAST_RESORT = 20  # added to a rank
ONLY_ALONE = 100  # the rank of a name that stands for the head only where nothing else does
_CONCENTRATION = re.compile(r"(?i)(?:(?:slurry|solids|conc\w*\.?)\s+)*\(?c\s?([wv])\)?")
_UNIT_FIRST = re.compile(r"(?i)(?:total )?(ft|feet|m)\.? (?:of )?(hd|head|tdh)\.?")
# A heading whose unit belongs to a sister input.
_SISTERS = {
    ("head", "pressure"): "differential_pressure",
    ("differential_pressure", "length"): "head",
    ("specific_gravity", "density"): "density",
    ("discharge_pressure", "flow"): "flow",
}
# A name with a qualifier that makes it an input of its own.
_QUALIFIED = {("flow", "normal"): "normal_flow", ("suction_pressure", "max"): "max_suction_pressure"}
# Here the word 'pumps' and the order count: 'Duty' alone is the service, and 'Duty no.' numbers the lines.
_COUNTS = {
    "duty_units": re.compile(r"(?i)((no|number|qty)\.? (of )?)?(duty|running|operating|working) (pumps|units)"),
    "standby_units": re.compile(r"(?i)((no|number|qty)\.? (of )?)?(stand-?by|spare) (pumps|units)"),
}


@dataclass(frozen=True)
class Meaning:
    """Of several columns for one field, the lowest rank is used."""

    field: str
    unit: str | None = None
    rank: int = 0
    measured_at: str | None = None  # a reference temperature in the heading
    dual: bool = False  # each cell has the value twice, first in `unit`


@cache
def column_names() -> dict[str, Any]:
    text = resources.files(__package__).joinpath("column_names.yaml").read_text("utf-8")
    return dict(parse_yaml(text, "column_names.yaml")[0])


def words(text: str) -> frozenset[str]:
    """The words of a name, spelt out and in no order."""
    text = re.sub(r"(?i)[°º] ?api", " deg api", text)
    spaced = re.sub(r"[Δ∆]", " delta ", re.sub(r"(?<=[a-z]{3})(?=[A-Z][a-z])", " ", text)).replace("#", " no ")
    plain = "".join(c for c in unicodedata.normalize("NFKD", spaced.lower()) if not unicodedata.combining(c))
    spelt = {column_names()["abbreviations"].get(word, word) for word in re.findall(r"[^\W_]+", plain)}
    return frozenset(spelt - set(column_names()["fillers"]) or spelt)


@cache
def _known() -> dict[frozenset[str], tuple[str, str]]:
    names = {field: [field, *column_names()["names"].get(field, ())] for field in TABLE_FIELDS}
    known: dict[frozenset[str], tuple[str, str]] = {}
    for field, spellings in names.items():
        for spelling in spellings:
            known.setdefault(words(spelling), (field, spelling))
    return known


def is_foreign_group(text: str) -> bool:
    return not words(text).isdisjoint(column_names()["foreign_groups"])


@cache
def _qualifiers() -> frozenset[str]:
    return frozenset(word for listed in column_names()["qualifiers"].values() for word in listed)


def is_qualifier(text: str) -> bool:
    return bool(words(text)) and words(text) <= _qualifiers()


def _match(name: str, has_unit: bool) -> tuple[str, int] | None:
    for field, pattern in _COUNTS.items():
        if pattern.fullmatch(name.strip()):
            return field, 0
    given = words(name)
    # "Liquid specific gravity" is the pumped liquid's, unless it is spelt as the input's own name.
    plain = given - {"liquid", "fluid"} if name.strip() != "liquid_specific_gravity" and len(given) > 1 else given
    for candidate in (plain, plain - _qualifiers(), given):
        if entry := _known().get(candidate):
            field, spelling = entry
            order = column_names()["qualifiers"].get(field, column_names()["qualifiers"]["default"])
            found = (given - candidate) & _qualifiers() or {""}
            if not has_unit and spelling in column_names()["need_a_unit"]:
                return None
            if len(found) == 1 and (qualified := _QUALIFIED.get((field, min(found)))):
                return qualified, 0
            if spelling in column_names()["last_resort"]:
                return field, ONLY_ALONE
            if found <= set(order):
                rank = 2 * max(map(order.index, found))
                if spelling in column_names()["weak"]:
                    rank += 1
                return field, rank
            return None
    return None


def splits(heading: str) -> Iterator[tuple[str, str | None, bool]]:
    """Ways to part a heading into name and unit, and whether the unit stood in brackets."""
    bracketed = [part.strip() for part in _BRACKETS.findall(heading) if not _NOT_A_UNIT.fullmatch(part.strip())]
    outside = _BRACKETS.sub(" ", heading).strip(" *:")
    if any(map(is_foreign_group, bracketed)):
        yield (
            " ".join([outside, *(part for part in bracketed if is_qualifier(part) or not find_unit(part))]),
            next((part for part in bracketed if find_unit(part) and not is_qualifier(part)), None),
            True,
        )
        return
    for text in (heading.strip(), outside):
        for gap in re.finditer(r"[\s_,/:;-]+|(?=°)|(?<=\.)", text):
            rest = text[gap.end() :].strip(" ,").replace("_", " ")
            if unit := next(
                (u for u in (rest, rest.replace(" ", "/"), re.sub("^in ", "", rest)) if find_unit(u)), None
            ):
                yield (
                    " ".join(
                        [text[: gap.start()], *(part for part in bracketed if text is outside and is_qualifier(part))]
                    ),
                    unit,
                    False,
                )
    for unit in sorted(bracketed, key=lambda part: not find_unit(part)):
        others = [part for part in bracketed if part != unit]
        if find_unit(unit):
            yield " ".join([outside, *others]), unit, True
    yield " ".join([outside, *bracketed]), None, False
    for unit in bracketed:
        if not is_qualifier(unit):
            yield " ".join([outside, *(part for part in bracketed if is_qualifier(part))]), unit, True


def _with_first_unit(heading: str) -> str | None:
    """'Head (ft/psi)' as 'Head (ft)'."""
    for part in _BRACKETS.findall(heading):
        for slash in () if find_unit(part) else re.finditer("/", part):
            if find_unit(part[: slash.start()]) and find_unit(part[slash.end() :]):
                return heading.replace(part, part[: slash.start()].strip())
    return None


def field_but_for_unit(heading: str) -> str | None:
    """The input that a short name such as 'T' would give, if it had a unit."""
    matched = None if _match(heading, has_unit=False) else _match(heading, has_unit=True)
    return matched[0] if matched else None


@lru_cache(maxsize=8192)
def understand(heading: str) -> Meaning | None:
    """What a heading means, or None. A unit in brackets is kept even if it is wrong, so that each row can say so."""
    if len(heading) > 150:
        return None
    heading = heading.translate(_WIDE_BRACKETS)
    if (unit_alone := find_unit(heading)) and unit_alone.kind == "flow":
        return Meaning("flow", heading, _LAST_RESORT)
    if backwards := _UNIT_FIRST.fullmatch(heading.strip()):
        return Meaning("head", backwards[1])
    if "%" in heading and (share := _CONCENTRATION.fullmatch(re.sub(r"[(\[]?%[)\]]?", "", heading).strip(" ,"))):
        return Meaning("solids", "wt%" if share[1] in "wW" else "vol%")
    first = _with_first_unit(heading)
    if first and (rest := understand(first)):
        return replace(rest, dual=True)
    # A word that belongs to the unit may stand anywhere: 'Pressure, abs (psi)', '% solids (wt)'.
    if datum := _DATUM_WORD.search(heading):
        rest = understand(_DATUM_WORD.sub(" ", heading))
        if rest and rest.unit and (plain := find_unit(rest.unit)) and plain.kind == "pressure" and not plain.datum:
            return replace(rest, unit=f"{rest.unit} {(datum[1] or datum[2]).lower()}")
    if "%" in heading and (basis := _BASIS_WORD.search(heading)):
        rest = understand(_BASIS_WORD.sub(" ", heading).replace("%", " "))
        if rest and rest.field in ("solids", "gas", "water_cut"):
            return replace(rest, unit="wt%" if basis[1] else "vol%")
    reference = _AT_TEMPERATURE.search(heading)
    heading = _AT_PUMPING.sub(" ", _AT_TEMPERATURE.sub(" ", heading))
    for name, unit, bracketed in splits(re.sub(r"(?i)\by ?/ ?n\b|\?", " ", heading)):
        known_unit = find_unit(unit) if unit else None
        if not (matched := _match(name, known_unit is not None)):
            continue
        field, rank = matched
        field = _SISTERS.get((field, known_unit.kind if known_unit else ""), field)
        if field == "density" and unit and words(unit) in ({"sg"}, {"relative"}):
            field = "specific_gravity"
        reader = READERS.get(field)
        if not isinstance(reader, Quantity):
            if known_unit and not (bracketed and field.endswith("gravity")):
                continue
            unit = None
        elif known_unit and not bracketed and known_unit.kind not in (*reader.kinds, "percent"):
            continue
        if reference:
            return Meaning(field, unit, rank + _LAST_RESORT, f"{reference[1]} deg{reference[2].upper()}")
        return Meaning(field, unit, rank)
    return None
