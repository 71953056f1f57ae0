"""What a workbook's number format adds to a number: a percentage, or a unit."""

import operator
import re
from functools import lru_cache

from selector.units.parsing import find_unit

_TOKEN = re.compile(r'"[^"]*"|\[[^\]]*\]|[\\_*].|general|.', re.IGNORECASE | re.DOTALL)
_CONDITION = re.compile(r"\[(<=|>=|<>|<|>|=)\s*(-?\d+(?:\.\d+)?)\]")
_TESTS = {"<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge, "=": operator.eq, "<>": operator.ne}
_DIGITS = {"0", "#", "?", "general"}


def shown(value: float, code: str) -> str | float:
    """The number with its percent sign or unit, and with every digit that the format rounds away."""
    sections = _sections(code)
    if sections[0][0]:
        suffix = next((end for test, end in sections if not test or _TESTS[test[0]](value, test[1])), "")
    elif value < 0 and len(sections) > 1:
        suffix = sections[1][1]
    else:
        suffix = sections[0][1]
    if not suffix:
        return value
    if suffix == "%":
        value *= 100
    digits = f"{value:.12g}"
    # As text, 1.250 could be a thousand and more.
    return f"{value:.10e} {suffix}" if re.fullmatch(r"-?\d+\.\d{3}", digits) else f"{digits} {suffix}"


def adds_meaning(code: str) -> bool:
    return any(suffix for _, suffix in _sections(code))


@lru_cache(maxsize=1000)
def _sections(code: str) -> list[tuple[tuple[str, float] | None, str]]:
    """The condition and the suffix of each part between semicolons."""
    parts: list[list[str]] = [[]]
    for token in _TOKEN.findall(code[:255]):
        if token == ";":
            parts.append([])
        else:
            parts[-1].append(token)
    tests = [next(filter(None, map(_CONDITION.fullmatch, part)), None) for part in parts]
    return [((test[1], float(test[2])) if test else None, _suffix(p)) for test, p in zip(tests, parts, strict=True)]


def _suffix(tokens: list[str]) -> str:
    if "%" in tokens:
        return "%"
    places = [index for index, token in enumerate(tokens) if token.lower() in _DIGITS]
    if not places or tokens[places[-1] + 1 : places[-1] + 2] == [","]:  # a last comma shows thousands
        return ""
    after = "".join(map(_literal, tokens[places[-1] + 1 :])).strip()
    before = "".join(map(_literal, tokens[: places[0]])).strip()
    return next((text for text in (after, before) if text != "%" and text[1:] + after and find_unit(text)), "")


def _literal(token: str) -> str:
    if token[0] == "[":
        return token[2:-1].partition("-")[0] if token.startswith("[$") else ""
    return {'"': token[1:-1], "\\": token[1:], "_": "", "*": ""}.get(token[0], token)
