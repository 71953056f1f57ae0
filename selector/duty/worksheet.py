"""A running record of calculations, written out as steps only when someone will read them."""

import re
from functools import cache, lru_cache
from typing import Any

from selector.calculations.method import Method
from selector.decision.model import Step
from selector.units.display import Text, quantity, stored, unit_label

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


def _operand(shown: str) -> str:
    number = shown.partition(" ")[0].replace(",", "")
    return f"({number})" if number[0] == "-" else number


@lru_cache(maxsize=256)
def _step(line: _Line) -> Step:
    method, arguments, value, *labels = line
    label = ", ".join(filter(None, labels))
    formula, inputs, working, working_us = _templates(method)
    si = list(map(quantity, arguments, method.symbols.values()))
    return Step(
        name=f"{method.title} ({label})" if label else method.title,
        formula=formula,
        inputs=Text(inputs.format(*si), lambda: inputs.format(*(text.us for text in si))),
        working=Text(working.format(*map(_operand, si)), lambda: working_us.format(*(_operand(t.us) for t in si))),
        result=quantity(value, method.result),
        value=stored(value, method.result),
        unit=unit_label(method.result),
        source=method.source,
        validity=method.validity,
        in_range=method.covers(*arguments),
    )
