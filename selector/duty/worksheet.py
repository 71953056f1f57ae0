"""A running record of calculations, written out as steps only when someone will read them."""

import re
from collections.abc import Sequence
from functools import cache
from typing import Any, NamedTuple

from selector.calculations.method import Method
from selector.decision.model import Step
from selector.units.display import Text, Units, figure, from_si, quantity, stored, unit_label


class _Line(NamedTuple):
    method: Method[Any]
    arguments: tuple[float, ...]
    value: float
    label: str


class Worksheet:
    """Runs methods and remembers them."""

    def __init__(self) -> None:
        self._lines: list[_Line] = []
        self.label = ""  # added to the titles that follow: a case, a pipe run

    def run(self, method: Method[Any], *arguments: float, label: str = "") -> float:
        value = method.function(*arguments)
        self._lines.append(_Line(method, arguments, value, ", ".join(filter(None, (label, self.label)))))
        return value

    def steps(self) -> tuple[Step, ...]:
        return tuple(map(_step, self._lines))


@cache
def _blanks(formula: str, symbols: tuple[str, ...]) -> str:
    """The right side of a formula, with a numbered blank for each symbol."""
    return re.sub(
        r"[^\W\d]\w*",
        lambda word: f"{{{symbols.index(word[0])}}}" if word[0] in symbols else word[0],
        formula.split(" = ")[1],
    )


def _working(formula: str, symbols: dict[str, str], arguments: Sequence[float], units: Units) -> str:
    numbers = [figure(from_si(value, kind, units)) for value, kind in zip(arguments, symbols.values(), strict=True)]
    return _blanks(formula, tuple(symbols)).format(
        *(f"({number})" if number[0] == "-" else number for number in (n.replace(",", "") for n in numbers))
    )


def _step(line: _Line) -> Step:
    method, arguments = line.method, line.arguments
    shown = [
        (symbol, quantity(value, kind)) for (symbol, kind), value in zip(method.symbols.items(), arguments, strict=True)
    ]
    return Step(
        name=f"{method.title} ({line.label})" if line.label else method.title,
        formula=Text(method.formula, method.formula_us),
        inputs=Text(
            ", ".join(f"{s} = {text}" for s, text in shown), ", ".join(f"{s} = {text.us}" for s, text in shown)
        ),
        working=Text(
            _working(method.formula, method.symbols, arguments, "si"),
            _working(method.formula_us, method.symbols, arguments, "us"),
        ),
        result=quantity(line.value, method.result),
        value=stored(line.value, method.result),
        unit=unit_label(method.result),
        source=method.source,
        validity=method.validity,
        in_range=method.covers(*arguments),
    )
