"""A running record of calculations, written out as steps only when someone will read them."""

import re
from functools import cache, lru_cache, partial
from itertools import repeat
from typing import Any, NamedTuple

from selector.calculations.method import Method
from selector.decision.model import Step
from selector.units.display import Text, Units, stored, unit_label, written

_WORD = re.compile(r"[^\W\d]\w*")
_Line = tuple[Method[Any], tuple[float, ...], float, str, str]  # method, arguments, value and two labels


class Worksheet:
    """Runs methods and remembers them."""

    def __init__(self) -> None:
        self._lines: list[_Line] = []
        self.label = ""  # added to the titles that follow: a case, a pipe run

    def run(self, method: Method[Any], *arguments: float, label: str = "") -> float:
        value = method.function(*arguments)
        self._lines.append((method, arguments, value, label, self.label))
        return value

    def steps(self) -> tuple[Step, ...]:
        return tuple(map(_step, self._lines))


class _Form(NamedTuple):
    """What every step of one method has in common. The templates are filled with what `_shown` gives."""

    formula: Text
    kinds: tuple[str, ...]
    inputs: str
    working: str
    working_us: str
    unit: str


@cache
def _form(method: Method[Any]) -> _Form:
    places = {symbol: place for place, symbol in enumerate(method.symbols)}

    def with_blanks(formula: str) -> str:
        right_side = formula.split(" = ")[1]
        return _WORD.sub(lambda word: f"{{{places[word[0]]}[1]}}" if word[0] in places else word[0], right_side)

    return _Form(
        Text(method.formula, method.formula_us),
        tuple(method.symbols.values()),
        ", ".join(f"{symbol} = {{{place}[0]}}" for symbol, place in places.items()),
        with_blanks(method.formula),
        with_blanks(method.formula_us),
        unit_label(method.result),
    )


@lru_cache(maxsize=1024)
def _shown(value: float, kind: str, units: Units) -> tuple[str, str]:
    """With its unit, and as it stands in a formula."""
    shown = written(value, kind, 4, units)
    number = shown.partition(" ")[0].replace(",", "")
    return shown, f"({number})" if number[0] == "-" else number


def _in_us_units(template: str, arguments: tuple[float, ...], kinds: tuple[str, ...]) -> str:
    return template.format(*map(_shown, arguments, kinds, repeat("us")))


@lru_cache(maxsize=256)
def _step(line: _Line) -> Step:
    method, arguments, value, own_label, case_label = line
    label = f"{own_label}, {case_label}" if own_label and case_label else own_label or case_label
    formula, kinds, inputs, working, working_us, unit = _form(method)
    shown = list(map(_shown, arguments, kinds, repeat("si")))
    return Step(
        f"{method.title} ({label})" if label else method.title,
        formula,
        Text(inputs.format(*shown), partial(_in_us_units, inputs, arguments, kinds)),
        Text(working.format(*shown), partial(_in_us_units, working_us, arguments, kinds)),
        # A result is often the next step's input, so it is written by the same remembered function.
        Text(_shown(value, method.result, "si")[0], partial(_in_us_units, "{0[0]}", (value,), (method.result,))),
        stored(value, method.result),
        unit,
        method.source,
        method.validity,
        method.covers(*arguments),
    )
