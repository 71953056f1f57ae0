"""Bring knowledge that was written for an earlier release into the form that this one reads.

The engineering code relies on this and has no fallback of its own. The layers as they were written stay what a record
keeps and what the fingerprint covers.
"""

import re
from collections.abc import Collection, Mapping
from functools import cache
from importlib import resources
from typing import Any

from selector.reading.documents import parse_yaml
from selector.rules.base import Layer
from selector.rules.vocabulary import FACTS

_CONSTANTS = ("design", "thresholds", "tables", "weights", "sources")
# A later weight that takes part in the reasoning, at the value that leaves an earlier record's as it was.
_WITHOUT_EFFECT = {"least_suitable_score": -1e9}
_KINDS_OF_WATER = (
    "", "fresh", "raw", "clean", "pure", "cooling", "chilled", "hot", "cold", "potable", "drinking", "service",
    "utility", "fire", "process", "wash", "tap", "river", "demin", "demineralised", "demineralized", "desalinated",
    "deaerated", "polished", "boiler feed", "feed",
)  # fmt: skip
# The one liquid that release 1.0.0 knew, which stood in its code.
_WATER_OF_1_0 = {
    "grammar": {"whole_names_only": True},
    "liquids": [
        {
            "id": "water",
            "name": "water",
            "names": [*(f"{kind} water" for kind in _KINDS_OF_WATER), "h2o", "bfw", "steam condensate"],
            "group": "water",
            "basis": "water",
            "reason": "release 1.0.0",
        }
    ],
}
# Where a name of each section is used: as a key of these blocks, and as a value under these keys.
_USES: dict[str, tuple[tuple[str, ...], tuple[str, ...]]] = {
    "sources": (("sources",), ("ref",)),
    "abilities": (("abilities",), ("abilities", "applies_to", "except")),
    "conclusions": (("conclusions", "when", "unless"), ("concludes",)),
    "thresholds": (("thresholds",), ("threshold",)),
    "rules": ((), ("id", "rule", "fires", "silent")),
}
# How a name stands inside a longer text.
_IN_TEXT = {"sources": r"^(?P<name>[^:]+)(?=:)", "thresholds": r"(?<=^\$)(?P<name>\w+)$"}


@cache
def released_names() -> dict[str, list[str]]:
    text = resources.files(__package__).joinpath("released_names.yaml").read_text("utf-8")
    names: dict[str, list[str]] = parse_yaml(text, "released_names.yaml")[0]
    return names


def migrated(layers: tuple[Layer, ...], today: Layer) -> tuple[Layer, ...]:
    """`layers` starts with a built-in layer, which is an earlier release's if it comes from a record."""
    built_in = _with_todays_constants(layers[0], today)
    return built_in, *(_with_own_names(layer, built_in) for layer in layers[1:])


def _entries(layer: Layer, section: str) -> dict[str, Any]:
    """A section of all the files, by name. What is not well formed is left for the checks to report."""
    entries: dict[str, Any] = {}
    for document in layer.files.values():
        content = document.get(section) if isinstance(document, dict) else None
        if isinstance(content, dict):
            entries |= content
        elif isinstance(content, list):
            entries |= {str(entry.get("id")): entry for entry in content if isinstance(entry, dict)}
    return entries


def _with_todays_constants(recorded: Layer, today: Layer) -> Layer:
    """Today's formulas need their constants. Nothing else is added: no rule, liquid or word that it did not have."""
    if recorded is today:
        return recorded
    lacking: dict[str, Any] = {}
    for section in _CONSTANTS:
        own = _entries(recorded, section)
        lacking[section] = {name: entry for name, entry in _entries(today, section).items() if name not in own}
    lacking["weights"] |= {name: value for name, value in _WITHOUT_EFFECT.items() if name in lacking["weights"]}
    if not _entries(recorded, "liquids"):
        lacking |= _WATER_OF_1_0
    return Layer(recorded.name, recorded.files | {"later constants": lacking})


def _with_own_names(company: Layer, built_in: Layer) -> Layer:
    """A name that a company took before the built-in knowledge did stays the company's, as `own_<name>`."""
    files = company.files
    for section in _USES:
        taken = {*_entries(built_in, section), *(FACTS if section == "conclusions" else ())}
        if clashing := (taken & _entries(company, section).keys()) - set(released_names()[section]):
            files = {file: _renamed(document, section, clashing) for file, document in files.items()}
    return Layer(company.name, files)


def _renamed(content: Any, section: str, names: Collection[str], under: str = "") -> Any:
    def own(name: str) -> str:
        return f"own_{name}" if name in names else name

    as_key, as_value = _USES[section]
    if isinstance(content, Mapping):
        return {
            own(key) if under in as_key else key: _renamed(value, section, names, key) for key, value in content.items()
        }
    if isinstance(content, list):
        return [_renamed(item, section, names, under) for item in content]
    if not isinstance(content, str):
        return content
    if under in as_value:
        return own(content)
    return re.sub(_IN_TEXT[section], lambda found: own(found["name"]), content) if section in _IN_TEXT else content
