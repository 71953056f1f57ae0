"""The teaching files of the knowledge base."""

from functools import cache
from typing import Any

from selector.folders import data_folder
from selector.reading.documents import parse_yaml


@cache
def teaching(name: str) -> dict[str, Any]:
    """`name` is types, glossary or exercises."""
    text = data_folder("knowledge").joinpath("teaching", f"{name}.yaml").read_text("utf-8")
    return dict(parse_yaml(text, name)[0])
