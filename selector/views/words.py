"""Names in place of identifiers."""

import re

from selector.rules.base import KnowledgeBase
from selector.rules.vocabulary import FACTS, label
from selector.service.model import Service
from selector.service.pipework import PipeRun
from selector.units.display import Units, worded

_CHOICES = {
    "oil_gas": "Oil and gas",
    "pulp_paper": "Pulp and paper",
    "building": "Building services",
    "api": "API",
    "general": "General industry",
    "dry": "Beside its source",
    "sump": "In a pit or tank",
    "well": "Down a well",
    "fire": "Fire water",
    "hi": "Hydraulic Institute",
    "pipe_flo": "PIPE-FLO",
    "iec": "IEC",
    "nema": "NEMA",
    "motor": "Electric motor",
    "speed_drive": "Motor on a speed drive",
    "turbine": "Steam turbine",
}
# A word in quotes is the user's own. An identifier of one word is known only by the sentence that it stands in.
_IDENTIFIER = re.compile(
    r"(?<![\w'])[a-z]+(?:_[a-z]+)+\b|(?<=The nearest centrifugal is )[a-z]+(?=:)|(?<=The chosen type, )[a-z]+(?=,)"
)


def capitalised(text: str) -> str:
    return text[:1].upper() + text[1:]


def choice_words(choice: str) -> str:
    return _CHOICES.get(choice) or capitalised(choice.replace("_", " "))


def in_words(base: KnowledgeBase, units: Units, text: str) -> str:
    """A sentence with names in place of the identifiers of types, inputs and choices."""

    def named(found: re.Match[str]) -> str:
        word = found[0]
        if word in base.types:
            return base.types[word].name
        if word in _CHOICES:
            return _CHOICES[word].lower()
        names = (Service.model_fields, PipeRun.model_fields, FACTS, base.conclusions, base.guide)
        is_known = any(word in known for known in names) or any(word in fact.choices for fact in FACTS.values())
        return label(word) if is_known else word

    return _IDENTIFIER.sub(named, worded(text, units)).replace("standard api", "API standard")


def outcome_in_words(outcome: str, base: KnowledgeBase) -> str:
    """For a recommendation as `diff` gives it, which starts with the type's identifier."""
    first = re.match(r"\w*", outcome)
    assert first is not None
    return (base.types[first[0]].name if first[0] in base.types else label(first[0])) + outcome[first.end() :]
