"""A running record of calculations, written out as steps only when someone will read them."""

import re
from functools import cache, lru_cache
from itertools import repeat
from typing import Any

from selector.calculations.method import Method
from selector.decision.model import Step
from selector.units.display import Text, Units, quantity, stored, unit_label, written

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


@cache
def _templates(method: Method[Any]) -> tuple[Text, str, str, str]:
    """The formula; then its inputs and its right side in each system, with a numbered blank for each symbol."""
    blanks = {symbol: f"{{{index}}}" for index, symbol in enumerate(method.symbols)}
    si, us = (
        re.sub(r"[^\W\d]\w*", lambda word: blanks.get(word[0], word[0]), formula.split(" = ")[1])
        for formula in (method.formula, method.formula_us)
    )
    return Text(method.formula, method.formula_us), ", ".join(f"{s} = {blank}" for s, blank in blanks.items()), si, us


@lru_cache(maxsize=1024)
def _shown(value: float, kind: str, units: Units) -> tuple[str, str]:
    """With its unit, and as it stands in a formula."""
    shown = written(value, kind, 4, units)
    number = shown.partition(" ")[0].replace(",", "")
    return shown, f"({number})" if number[0] == "-" else number


@lru_cache(maxsize=1)
def _inputs(method: Method[Any], arguments: tuple[float, ...], units: Units) -> tuple[tuple[str, ...], ...]:
    """The arguments with their units, and as operands."""
    return tuple(zip(*map(_shown, arguments, method.symbols.values(), repeat(units)), strict=True))


@lru_cache(maxsize=256)
def _step(line: _Line) -> Step:
    method, arguments, value, own_label, case_label = line
    label = f"{own_label}, {case_label}" if own_label and case_label else own_label or case_label
    formula, inputs, working, working_us = _templates(method)
    shown, operands = _inputs(method, arguments, "si")

    def inputs_in_us() -> str:
        return inputs.format(*_inputs(method, arguments, "us")[0])

    def working_in_us() -> str:
        return working_us.format(*_inputs(method, arguments, "us")[1])

    return Step(
        name=f"{method.title} ({label})" if label else method.title,
        formula=formula,
        inputs=Text(inputs.format(*shown), inputs_in_us),
        working=Text(working.format(*operands), working_in_us),
        result=quantity(value, method.result),
        value=stored(value, method.result),
        unit=unit_label(method.result),
        source=method.source,
        validity=method.validity,
        in_range=method.covers(*arguments),
    )
