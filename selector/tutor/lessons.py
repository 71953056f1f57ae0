"""The teaching files of the knowledge base."""

from functools import cache
from importlib import resources
from typing import Any

from selector.reading.documents import parse_yaml


@cache
def teaching(name: str) -> dict[str, Any]:
    """`name` is types, glossary or exercises."""
    text = resources.files("selector.knowledge").joinpath("teaching", f"{name}.yaml").read_text("utf-8")
    return dict(parse_yaml(text, name)[0])
