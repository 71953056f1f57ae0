"""Link the glossary's terms where they appear."""

import re
from collections.abc import Iterable
from functools import cache
from typing import NamedTuple

from markupsafe import Markup, escape

from selector.tutor.lessons import teaching

# Phrases in which a term's word means something else, so that it is not linked.
_OTHER_SENSES = (
    "diaphragm head",
    "scores its",
    "seal its",
    "seals its",
    "seal their",
    "seals with",
    "seals on",
    "still seal",
    "vanes seal",
)
_LINK = Markup('<a class="term" href="/learn#term-{slug}" title="{meaning}">{words}</a>')


class Term(NamedTuple):
    name: str
    slug: str
    meaning: str


@cache
def glossary() -> dict[str, Term]:
    """The terms in alphabetical order, by their names in lower case."""
    entries = sorted(teaching("glossary").items(), key=lambda entry: entry[0].lower())
    return {name.lower(): Term(name, re.sub(r"\W+", "-", name.lower()), meaning) for name, meaning in entries}


@cache
def _pattern() -> re.Pattern[str]:
    longest_first = sorted([*glossary(), *_OTHER_SENSES], key=len, reverse=True)
    return re.compile(rf"\b({'|'.join(map(re.escape, longest_first))})s?\b", re.IGNORECASE)


def with_terms(text: str) -> Markup:
    """The text as HTML, with the first appearance of each term linked to the glossary."""
    return passages_with_terms([text])[0]


def passages_with_terms(passages: Iterable[str]) -> list[Markup]:
    """The same for passages that are read in a row: a term is linked once in them all."""
    unlinked = dict(glossary())
    linked = []
    for passage in map(str, passages):
        html, done = Markup(), 0
        for match in _pattern().finditer(passage):
            if term := unlinked.pop(match[1].lower(), None):
                html += escape(passage[done : match.start()])
                html += _LINK.format(slug=term.slug, meaning=term.meaning, words=match[0])
                done = match.end()
        linked.append(html + escape(passage[done:]))
    return linked
