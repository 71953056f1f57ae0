"""Names in place of identifiers."""

import re

from selector.rules.base import KnowledgeBase
from selector.rules.vocabulary import label

_IDENTIFIER = re.compile(r"\b[a-z]+(?:_[a-z]+)+\b")


def with_names(text: str, base: KnowledgeBase) -> str:
    """For a sentence, in which an identifier of one word cannot be told from the word."""
    return _IDENTIFIER.sub(lambda found: base.types[found[0]].name if found[0] in base.types else label(found[0]), text)


def outcome_in_words(outcome: str, base: KnowledgeBase) -> str:
    """For a recommendation as `diff` gives it, which starts with the type's identifier."""
    first = re.match(r"\w*", outcome)
    assert first is not None
    return (base.types[first[0]].name if first[0] in base.types else label(first[0])) + outcome[first.end() :]
