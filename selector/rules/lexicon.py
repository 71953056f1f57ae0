"""Every name of the knowledge base under one spelling, and the search for them in a text."""

import re
import unicodedata
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Generic, NamedTuple, TypeVar

from selector.rules.schema_names import Grammar, Job, Liquid

Item = TypeVar("Item")
_LONGEST_NAME = 8  # tokens
_SHORTEST_WORD = 4  # letters; anything shorter may be an abbreviation
_TOKEN = re.compile(
    r"(?P<sparing>\d+\s*(?:[x×*@]|off|nos\.?)\s*\d+(?:[.,]\d+)?\s*(?:%|percent\b)|\d+\s*%\s*[x×*]\s*\d+)"
    r"|(?P<example>\be\.g\b)"
    r"|(?P<share>(?P<low>\d+(?:[.,]\d+)?)(?:\s*%?\s*(?:-|–|to)\s*(?P<high>\d+(?:[.,]\d+)?))?"
    r"\s*(?:(?:wt|w/w|vol|v/v)[ .-]*)?(?:%|percent\b|pct\b)(?:\s*(?:wt|w/w|w/v|vol|v/v)\b)?)"
    r"|(?P<trace>\d[\d.,]*\s*(?:pp[mb]\w?|mg/l)\b)"
    r"|(?P<degrees>\d[\d.]*\s*(?:°|deg\.?)\s*[cf]\b)"
    r"|(?P<number>\d+(?:\.\d+)?(?:,\d(?=\D))?)"
    r"|(?P<word>v/v\b|[^\W\d_]+)"
    r"|(?P<plus>(?<=c\d)\+(?!\s*c\d))|(?P<minus>(?<=c\d)-(?![\w]|\s*c\d))|(?P<no>\#)"
    r"|(?P<joining>[/+,;&])|(?P<aside>[()\[\]:])"
)


class Token(NamedTuple):
    """`kind` is word, number, share (a percentage), trace (a figure in ppm), degrees, joining or aside.

    An aside says nothing of the liquid: a bracket, 'e.g.', or the pumps' sparing, as in '2 x 50%'.
    """

    kind: str
    text: str
    written: str
    value: float = 0.0
    space_before: str = ""


class Found(NamedTuple, Generic[Item]):
    """A name that stands from token `start` up to `end`, with the number that its # stood for."""

    item: Item
    start: int
    end: int
    number: float | None = None


def tokens_of(text: str, spellings: Mapping[str, str]) -> list[Token]:
    plain = "".join(c for c in unicodedata.normalize("NFKD", text) if not unicodedata.combining(c))
    lower, tokens, last = "".join(c.lower()[0] for c in plain), [], 0
    for match in _TOKEN.finditer(lower):
        kind, word, value = match.lastgroup or "", match[0], 0.0
        if kind == "share":
            ends = [float(end.replace(",", ".")) for end in (match["low"], match["high"]) if end]
            value = sum(ends) / len(ends) / 100
        elif kind == "number":
            value = float(word.partition(",")[0])
        elif kind in ("plus", "minus", "no"):
            kind, word = "word", kind
        elif kind in ("sparing", "example"):
            kind = "aside"
        for british, american in spellings.items() if kind == "word" else ():
            word = word.replace(british, american)
        tokens.append(Token(kind, word, plain[match.start() : match.end()], value, plain[last : match.start()]))
        last = match.end()
    return tokens


def key_of(tokens: Sequence[Token]) -> str:
    """Without spaces, so that 'sea water' is 'seawater'."""
    return "".join(f"{token.text}." if token.kind == "number" else token.text for token in tokens)


def singular_and_plural(tokens: Sequence[Token]) -> list[str]:
    """The key as it stands comes first. An abbreviation or a formula has no other form."""
    key, last = key_of(tokens), tokens[-1].text
    if len(last) < _SHORTEST_WORD:
        return [key]
    if key.endswith("s"):
        return [key, key[:-1]]
    return [key, f"{key}s"] if len(last) > _SHORTEST_WORD else [key]


def as_written(tokens: Sequence[Token]) -> str:
    """The words as the user has them, less the capital that only starts a word."""
    words = (
        token.written.lower() if token.written[1:].islower() and len(token.written) > 2 else token.written
        for token in tokens
    )
    return "".join(token.space_before + word for token, word in zip(tokens, words, strict=True)).strip(" -.")


class Index(Generic[Item]):
    def __init__(self, spellings: Mapping[str, str]) -> None:
        self._spellings = spellings
        self.items: dict[str, Item] = {}
        self.names: dict[str, str] = {}

    def key(self, name: str) -> str:
        """A # that stands alone or after a word is any number; before a number it is 'No.'."""
        pieces = re.split(r"#(?!\s*\d)", name)
        words = [[t for t in tokens_of(piece, self._spellings) if t.kind != "joining"] for piece in pieces]
        if not any(words):
            raise ValueError(f"the name '{name}' has no word in it")
        return "#".join(key_of(piece) if piece else "" for piece in words)

    def add(self, name: str, item: Item) -> None:
        key = self.key(name)
        self.items[key], self.names[key] = item, name

    def scan(self, tokens: Sequence[Token]) -> Iterator[Found[Item]]:
        """The names in a text. Where two overlap the longer is kept, and of equals the later, which is the noun."""
        found = [
            one
            for start in range(len(tokens))
            for end in range(start + 1, min(len(tokens), start + _LONGEST_NAME) + 1)
            if (one := self._at(tokens, start, end))
        ]
        kept: list[Found[Item]] = []
        for one in sorted(found, key=lambda one: (one.start - one.end, -one.start)):
            if all(one.end <= other.start or other.end <= one.start for other in kept):
                kept.append(one)
        return iter(sorted(kept, key=lambda one: one.start))

    def _joins_abbreviations(self, span: Sequence[Token], key: str) -> bool:
        """'H.T.F.' is HTF, but 'HT F.W.' is not."""
        lengths = {len(token.text) for token in span}
        is_short = len(key) <= _SHORTEST_WORD and self.names.get(key, "").isalpha()
        return is_short and len(span) > 1 and lengths != {1}

    def _at(self, tokens: Sequence[Token], start: int, end: int) -> Found[Item] | None:
        span = tokens[start:end]
        if any(token.kind not in ("word", "number") for token in span):
            return None
        for key in singular_and_plural(span):
            if key in self.items and not self._joins_abbreviations(span, key):
                return Found(self.items[key], start, end)
        for place, token in enumerate(span):
            if token.kind == "number":
                key = "#".join(key_of(side) if side else "" for side in (span[:place], span[place + 1 :]))
                if key in self.items:
                    return Found(self.items[key], start, end, token.value)
        return None


@dataclass(frozen=True, eq=False)
class Lexicon:
    """`sources` is by section and id. `rank` orders the jobs, a company's first."""

    grammar: Grammar
    liquids: Mapping[str, Liquid]
    sources: Mapping[tuple[str, str], str]
    in_fluid: Index[Liquid]
    in_service: Index[Liquid]
    qualifiers: Index[Job]
    jobs: Index[Job]
    rank: Mapping[str, int]
    roles: Index[frozenset[str]]  # the lists of the grammar that a word is in

    def tokens(self, text: str | None) -> list[Token]:
        return tokens_of(text or "", self.grammar.spellings)
