"""A text as phrases, each with the liquids that it names and the words that are left over."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import groupby

from selector.names.shares import Percentages
from selector.rules.lexicon import Found, Index, Lexicon, Token, as_written, key_of
from selector.rules.schema_names import Job, Liquid


@dataclass
class Phrase:
    """The tokens from `start` up to `end`. `role` is that of the word before it: joining, origin or destination."""

    role: str
    start: int
    end: int
    liquids: list[Found[Liquid]] = field(default_factory=list)
    unknown: list[int] = field(default_factory=list)


class Parsed:
    """Liquids' names are found first, so that a word of the grammar inside one, as in 'No. 6 oil', is left alone."""

    def __init__(self, text: str | None, lexicon: Lexicon, liquids: Index[Liquid]) -> None:
        self.tokens = tokens = lexicon.tokens(text)
        self.all_liquids = list(liquids.scan(tokens))
        if any(found.item.strength_is_solids for found in self.all_liquids):
            labels = lexicon.grammar.by_weight
            self.all_liquids = [one for one in self.all_liquids if key_of(tokens[one.start : one.end]) not in labels]
        percentages = Percentages(tokens, self.all_liquids, lexicon.grammar)
        self.shares, self.solids = percentages.of_liquids(), percentages.of_solids()
        self._lexicon = lexicon
        self._named = {place for found in self.all_liquids for place in range(found.start, found.end)}
        self.roles: list[frozenset[str]] = [frozenset([token.kind]) for token in tokens]
        outside = [Token("named", "", "") if place in self._named else token for place, token in enumerate(tokens)]
        for found in lexicon.roles.scan(outside):
            self.roles[found.start : found.end] = [found.item] * (found.end - found.start)
        self.qualifiers = [found for found in lexicon.qualifiers.scan(tokens) if self._stands(found)]
        self.jobs = [found for found in lexicon.jobs.scan(tokens) if not self.is_denied(found)]
        self.is_dosing = any(found.item.gives.get("metering") for found in self.jobs)
        explained = {
            p for found in (*lexicon.qualifiers.scan(tokens), *self.jobs) for p in range(found.start, found.end)
        }
        if self.solids:
            explained.update(range(self.solids.start, self.solids.end))
        self.phrases = list(self._phrases(self._named | explained))

    def words(self, start: int, end: int) -> str:
        return as_written(self.tokens[start:end])

    def has_role(self, place: int, *roles: str) -> bool:
        return 0 <= place < len(self.tokens) and not self.roles[place].isdisjoint(roles)

    def is_denied(self, found: Found[Liquid] | Found[Job]) -> bool:
        """'Free' denies what follows it in 'water free of oil', and what precedes it in 'oil-free water'."""
        return self.has_role(found.start - 1, "denying") or self.has_role(found.end, "denying_after")

    def _stands(self, qualifier: Found[Job]) -> bool:
        """Not where it is only a part of a liquid's name, as in sour cream."""
        inside = any(
            liquid.start <= qualifier.start and qualifier.end <= liquid.end
            for liquid in self.all_liquids
            if liquid.end - liquid.start > qualifier.end - qualifier.start
        )
        return not inside and not self.is_denied(qualifier)

    def _is_absent(self, found: Found[Liquid]) -> bool:
        """Denied, or only a content or a trace. The one liquid of a name is never a trace."""
        if self.is_denied(found) or self._is_a_content(found):
            return True
        before = found.start - 2 if self.has_role(found.start - 1, "plain", "aside") else found.start - 1
        after = found.end + 1 if self.has_role(found.end, "aside") else found.end
        follows_trace = self.has_role(before, "trace") or self.has_role(found.start - 1, "trace")
        # In 'nitrogen-blanketed water' the word between them tells of the first, and the second is the noun.
        is_carrier = found is self.all_liquids[0] and found.item.group == "water"
        is_noun = (
            found is self.all_liquids[-1]
            and self.tokens[found.start - 1].kind == "word"
            and any(one.end == found.start - 1 for one in self.all_liquids)
        )
        traced = (follows_trace and not is_noun) or (
            self.has_role(after, "trace") and not is_carrier and not self._leads_on(after)
        )
        return traced and len(self.all_liquids) > 1

    def _is_a_content(self, found: Found[Liquid]) -> bool:
        """As the sulphur of 'crude, 2% sulphur', 'high-sulphur crude' and 'sulphur-rich crude', which is not molten."""
        if "contents" not in self._lexicon.roles.items.get(key_of(self.tokens[found.start : found.end]), ()):
            return False
        if share := self.shares.get(found.start):
            return share.value < self._lexicon.grammar.neat_share
        following = found.end + 1 if self.has_role(found.end, "holding_after") else found.end
        return self.has_role(found.start - 1, "holding") or any(one.start == following for one in self.all_liquids)

    def _leads_on(self, trace: int) -> bool:
        """Whether a figure in ppm belongs to the name after it, as in 'diesel 50 ppm sulphur'."""
        return self.tokens[trace].kind == "trace" and any(one.start == trace + 1 for one in self.all_liquids)

    def _phrases(self, understood: set[int]) -> Iterator[Phrase]:
        role = "joining"
        dividers = ("joining", "origin", "destination")
        for divides, group in groupby(range(len(self.tokens)), lambda place: self.has_role(place, *dividers)):
            places = list(group)
            if divides:
                # Once the text has turned to where the liquid goes or comes from, it stays there.
                role = next((new for new in dividers[1:] if any(self.has_role(p, new) for p in places)), role)
                continue
            phrase = Phrase(role, places[0], places[-1] + 1)
            phrase.liquids = [
                found for found in self.all_liquids if found.start in places and not self._is_absent(found)
            ]
            phrase.unknown = [
                place
                for place in places
                if place not in understood and self.roles[place] == {"word"} and len(self.tokens[place].text) > 2
                if not self.tokens[place].text.endswith("ed")  # says what was done to it, not what it is
                if not (self.has_role(place - 1, "denying", "trace") or self.has_role(place + 1, "denying_after"))
            ]
            yield phrase
