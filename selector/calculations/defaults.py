"""The built-in constants of knowledge/sizing.yaml, for a formula that is called on its own.

Sizing never relies on these: it passes the values of the knowledge base that is in use.
"""

from functools import cache
from typing import Any

import yaml

from selector.calculations.method import Rows
from selector.folders import data_folder
from selector.units.parsing import parse_any


@cache
def _file() -> Any:
    text = (data_folder("knowledge") / "sizing.yaml").read_text("utf-8")
    return yaml.load(text, getattr(yaml, "CBaseLoader", yaml.BaseLoader))


def built_in(threshold: str) -> float:
    return parse_any(_file()["thresholds"][threshold]["value"]).value


def built_in_rows(table: str) -> Rows:
    return tuple((parse_any(x).value, parse_any(y).value) for x, y in _file()["tables"][table]["rows"])
