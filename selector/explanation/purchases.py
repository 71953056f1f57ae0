"""Set the specification and the sizing of the type that was bought against what was bought."""

import re
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from statistics import fmean, median
from typing import Any

from selector.calculations.driver import standard_motor
from selector.decision.model import Candidate, Seal
from selector.errors import QuantityError
from selector.service.fields import identifier
from selector.units.numbers import is_unknown, split_number
from selector.units.parsing import find_unit

# Piping plans of API 682.
_FLUSH_PLANS = {1, 2, 3, 11, 12, 13, 14, 21, 22, 23, 31, 32, 41}
_ARRANGEMENT_OF_PLAN = {52: 2, 55: 2, 72: 2, 75: 2, 76: 2, 53: 3, 54: 3, 74: 3}
_CLASS = re.compile(r"([ISCAD])-?(\d)\b")
_LOW_TEMPERATURE = re.compile(r"\bLC[B23]\b")
_MATERIALS_NAMED = 3
_ROUNDING = 0.98  # 25 hp is 18.6 kW, and counts as 18.5
_FAR_APART = 10  # sizes


@dataclass(frozen=True)
class Match:
    """An item that is right or wrong. `bought` is what a guess of the commonest would have to say."""

    bought: str
    agrees: bool


@dataclass(frozen=True)
class Purchase:
    """One pump against its purchase. `figures` holds (ours, bought) in SI."""

    matches: dict[str, Match]
    figures: dict[str, tuple[float, float]]


def heading_key(heading: str) -> str:
    return identifier(re.sub(r"[(\[].*", "", heading))


def _cell(typed: Mapping[str, Any], word: str) -> tuple[str, str] | None:
    for heading, cell in typed.items():
        if re.match(rf"(bought|installed|known|actual)_{word}", heading_key(heading)) and not is_unknown(cell):
            return heading, str(cell)
    return None


def known_figure(typed: Mapping[str, Any], word: str) -> tuple[float, str] | None:
    """The number in a column such as bought_motor_kw, and the unit in the cell or at the end of the heading."""
    if not (found := _cell(typed, word)):
        return None
    heading, cell = found
    try:
        number, unit = split_number(cell)
    except QuantityError:
        return None
    if number <= 0:
        return None
    bracketed = re.search(r"[(\[](.+)[)\]]", heading)
    of_heading = bracketed[1] if bracketed else re.findall(r"[^\W_]+", heading)[-1]
    return number, unit or of_heading


def states_a_purchase(typed: Mapping[str, Any]) -> bool:
    """Whether a row says more of its pump than the type."""
    return _cell(typed, "(?!type|family|api_code)") is not None


def _plans(text: str) -> set[int]:
    return {int(number) for number in re.findall(r"(?<!\d)\d\d?(?!\d)", text)}


def _seal_matches(seal: Seal, written: str) -> Iterator[tuple[str, Match]]:
    if not (bought := _plans(written)):
        return
    arrangement = max(_ARRANGEMENT_OF_PLAN.get(plan, 1) for plan in bought)
    is_dual = arrangement > 1
    yield "single_or_dual", Match("dual" if is_dual else "single", is_dual == ((seal.arrangement or 1) > 1))
    yield "arrangement", Match(str(arrangement), seal.arrangement == arrangement)
    if flush := bought & _FLUSH_PLANS:
        ours = _plans(" ".join(seal.plans)) & _FLUSH_PLANS
        yield "flush_plan", Match(" + ".join(f"{plan:02}" for plan in sorted(flush)), ours == flush)


def _material_class(text: str) -> str:
    found = _CLASS.match(text.strip().upper())
    return f"{found[1]}-{found[2]}" if found else text.strip().upper()


def _material_match(named: Sequence[str], written: str) -> Match:
    bought = _material_class(written)
    if bought == "LTCS":
        return Match(bought, any(_LOW_TEMPERATURE.search(material) for material in named))
    return Match(bought, bought in map(_material_class, named))


def _matches(candidate: Candidate, typed: Mapping[str, Any]) -> Iterator[tuple[str, Match]]:
    if candidate.sizing and candidate.sizing.stages and (stages := known_figure(typed, "stages")):
        yield "stages", Match(f"{stages[0]:g}", candidate.sizing.stages == stages[0])
    if not (specification := candidate.specification):
        return
    if plan := _cell(typed, "seal_plan"):
        yield from _seal_matches(specification.seal, plan[1])
    if material := _cell(typed, "material"):
        yield "material", _material_match(specification.materials, material[1])
    if quantity := known_figure(typed, "quantity"):
        yield (
            "quantity",
            Match(f"{quantity[0]:g}", specification.duty_units + specification.standby_units == quantity[0]),
        )


def _figures(candidate: Candidate, typed: Mapping[str, Any]) -> Iterator[tuple[str, tuple[float, float]]]:
    sizing, specification = candidate.sizing, candidate.specification
    # Name, the column's word, the kind of its unit, our figure, and what turns that into SI.
    wanted = (
        ("minimum_flow", "minimum_flow", "flow", specification and specification.minimum_flow_m3h, 1 / 3600),
        ("design_pressure", "mawp", "pressure", specification and specification.design_pressure_barg, 1e5),
        ("motor", "motor", "power", sizing and sizing.motor_kw, 1000),
        ("impeller", "impeller", "length", sizing and sizing.impeller_diameter_mm, 1e-3),
        ("npshr", "npshr", "length", sizing and sizing.npshr_m, 1),
    )
    for name, word, kind, ours, scale in wanted:
        if ours and (bought := known_figure(typed, word)) and (unit := find_unit(bought[1])) and unit.kind == kind:
            yield name, (ours * scale, bought[0] * unit.scale)
    if sizing and sizing.speed_rpm and (speed := known_figure(typed, "(rpm|speed)")):
        yield "speed", (sizing.speed_rpm, speed[0])


def compare_purchase(candidate: Candidate, typed: Mapping[str, Any]) -> Purchase:
    """An item counts where the row states it and the type has it."""
    return Purchase(dict(_matches(candidate, typed)), dict(_figures(candidate, typed)))


def _sizes_above(ours: float, bought: float) -> int:
    """The steps of the IEC series from the rating bought to ours. One between two sizes counts as the larger."""
    size, larger = sorted(standard_motor(rating * _ROUNDING) for rating in (ours, bought))
    steps = 0
    while size < larger and steps < _FAR_APART:
        size, steps = standard_motor(size + 1), steps + 1
    return steps if ours > bought else -steps


def _share(matches: Sequence[Match], guesses: int) -> dict[str, Any] | None:
    if not matches:
        return None
    commonest = dict(Counter(match.bought for match in matches).most_common(guesses))
    return {
        "count": len(matches),
        "agree": fmean(match.agrees for match in matches),
        "commonest": ", ".join(commonest),
        "baseline": sum(commonest.values()) / len(matches),
    }


def _error(pairs: Sequence[tuple[float, float]]) -> dict[str, Any] | None:
    if not pairs:
        return None
    errors = [ours / bought - 1 for ours, bought in pairs]
    return {"count": len(errors), "median": median(map(abs, errors)), "bias": median(errors)}


def purchase_figures(purchases: Sequence[Purchase]) -> dict[str, Any]:
    """The part of `validate`'s JSON under `specification`. An item that no row states is null."""

    def pairs(name: str) -> list[tuple[float, float]]:
        return [purchase.figures[name] for purchase in purchases if name in purchase.figures]

    report = {
        name: _share(
            [purchase.matches[name] for purchase in purchases if name in purchase.matches],
            _MATERIALS_NAMED if name == "material" else 1,
        )
        for name in ("single_or_dual", "arrangement", "flush_plan", "material", "quantity", "stages")
    }
    for name in ("minimum_flow", "design_pressure", "impeller", "speed", "npshr"):
        report[f"{name}_error"] = _error(pairs(name))
    report["motor"] = report["design_pressure_within_mawp"] = None
    if motors := pairs("motor"):
        steps = [_sizes_above(ours, bought) for ours, bought in motors]
        report["motor"] = {
            "count": len(motors),
            "within_one_size": fmean(abs(step) <= 1 for step in steps),
            "smaller": fmean(step < 0 for step in steps),
            "total_load": sum(ours for ours, _ in motors) / sum(bought for _, bought in motors),
        }
    if pressures := pairs("design_pressure"):
        report["design_pressure_within_mawp"] = {
            "count": len(pressures),
            "agree": fmean(ours <= bought for ours, bought in pressures),
        }
    return report
