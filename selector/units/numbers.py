"""Numbers as people write them: decimal commas, thousands separators, and the words for 'not known'."""

import math
import re
from typing import Literal

from selector.errors import QuantityError

# "usual" takes 1.200 as 1.2 and refuses 1,200. "unsettled" refuses both.
Decimal = Literal["point", "comma", "usual", "unsettled"]

_UNKNOWN = frozenset({
    "", "-", "--", "---", "–", "—", "−", "?", "??", "???", "~", "*", "tbd", "tba", "tbc", "hold", "onhold", "n/a", "na",
    "#n/a", "<na>", "n/d", "nan", "null", "unknown", "notknown", "notavailable", "notapplicable", "later", "byvendor",
    "vta", "pending",
})  # fmt: skip
_DECORATION = re.compile(r"[\s.()\[\]]|(?<=hold)[\s(#-]*\d+")  # 'T.B.D.', 'HOLD (2)'
_SIGNS = str.maketrans("−–\u00a0\u202f\u2009’", "--   '")
_NUMBER = re.compile(r"([+-]?) ?((?:\d+(?:[.,]\d+|[ ']\d{3}(?!\d))*\.?|[.,]\d+))([eE][+-]?\d+)?\s*(.*)", re.DOTALL)
_PLAIN = re.compile(r"-?\d{1,15}(\.(\d{1,2}|\d{4,20}))?")  # the common case, which reads one way only
_EITHER_WAY = re.compile(r"[1-9]\d{0,2}[.,]\d{3}")
_GROUPED = {mark: re.compile(rf"[1-9]\d{{0,2}}(\{mark}\d{{2,3}})*\{mark}\d{{3}}") for mark in ".,"}
_RANGE = re.compile(r"(-|—|~|/|\.\.+|…|to|bis|à)\s*[+-]?\d|\S*\s*(-|to|/)\s+\d|\.\d")
_MARKS: dict[str, Decimal] = {".": "point", ",": "comma"}


def is_unknown(value: object) -> bool:
    """Whether a cell or a value is empty or says 'to be decided'."""
    if not isinstance(value, str) or value[:1].isdigit():
        return value is None
    return _DECORATION.sub("", value.lower()) in _UNKNOWN


def decimal_evidence(text: str) -> Decimal | None:
    """The decimal mark that a number proves, if it proves one."""
    match = _NUMBER.fullmatch(text.translate(_SIGNS).strip()[:200])
    return _evidence(match[2]) if match else None


def _evidence(digits: str) -> Decimal | None:
    marks = [character for character in digits if character in _MARKS]
    if not marks or _EITHER_WAY.fullmatch(digits):
        return None
    if len(marks) > 1 and len(set(marks)) == 1:
        return "comma" if marks[0] == "." else "point"
    return _MARKS[marks[-1]]


def split_number(text: str, decimal: Decimal = "usual") -> tuple[float, str]:
    """Split '1,250.5 gpm' into the number and the rest."""
    if _PLAIN.fullmatch(text):
        return float(text), ""
    cleaned = text.translate(_SIGNS).strip()
    match = _NUMBER.fullmatch(cleaned) if len(cleaned) < 200 else None
    if not match:
        raise QuantityError(f"'{cleaned[:60]}' is not a number; give one value, or leave it blank if it is not known")
    sign, digits, exponent, rest = match.groups()
    if _RANGE.match(rest):
        raise QuantityError(f"'{cleaned}' is a range; give the one value that governs, or each end as its own case")
    mark = _evidence(digits) or ("point" if exponent and "." in digits else decimal)
    if _EITHER_WAY.fullmatch(digits) and (mark == "unsettled" or (mark == "usual" and "," in digits)):
        whole, fraction = re.sub("[.,]", "", digits), float(digits.replace(",", "."))
        raise QuantityError(
            f"'{digits}' could be {whole} or {fraction:g}; write it without a thousands separator,"
            " or for a list pass --decimal point or --decimal comma"
        )
    point, group = (",", ".") if mark == "comma" else (".", ",")
    whole, _, decimals = re.sub("[ ']", "", digits).partition(point)
    if (group in whole and not _GROUPED[group].fullmatch(whole)) or not f"{decimals}0".isdigit():
        raise QuantityError(f"'{cleaned}' is not a number; check its separators")
    number = float(f"{sign}{whole.replace(group, '') or 0}.{decimals}{exponent or ''}")
    if not math.isfinite(number):
        raise QuantityError(f"'{cleaned}' is too large to be a real value; check it")
    return number, rest.strip()


def parse_number(value: object, decimal: Decimal = "usual") -> float:
    """A number that has no unit."""
    number, rest = split_number(str(value), decimal)
    if rest:
        raise QuantityError(f"'{value}' should be a plain number, without '{rest}'")
    return number
