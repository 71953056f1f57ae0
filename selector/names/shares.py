"""What each percentage of a name measures: one of its liquids, the solids in it, or something else."""

from collections.abc import Iterator, Sequence
from itertools import takewhile
from typing import NamedTuple

from selector.rules.lexicon import Found, Token, singular_and_plural
from selector.rules.schema_names import Grammar, Liquid

_LONGEST_LABEL = 4  # tokens after a percentage, as in '30% solids (by volume)'


class Share(NamedTuple):
    """A fraction of one, and the token that it is read from."""

    value: float
    place: int
    by_volume: bool = False

    def rest(self) -> "Share":
        """What it leaves of the whole."""
        return self._replace(value=round(1 - self.value, 6))


def has_a_strength(liquid: Liquid) -> bool:
    """Whether it is sold or used as a solution in water."""
    if liquid.grades:
        return liquid.grades[-1].at <= 1
    return bool(liquid.cas) and liquid.group not in ("liquefied_gas", "hydrocarbon")


class Percentages:
    def __init__(self, tokens: Sequence[Token], liquids: Sequence[Found[Liquid]], grammar: Grammar) -> None:
        self._tokens, self._liquids, self._grammar = tokens, liquids, grammar
        self._written = [
            Share(token.value, place, self._is_by_volume(place))
            for place, token in enumerate(tokens)
            if token.kind == "share" and 0 < token.value <= 1
        ]

    def of_solids(self) -> Found[Share] | None:
        """The share of solids in a liquid that is no slurry by name, as in 'river water, 2% sand'."""
        return next(filter(None, map(self._suspended, self._written)), None)

    def of_liquids(self) -> dict[int, Share]:
        """By the place at which the liquid's name starts."""
        shares = list(self._left_to_liquids()) or self._ratio()
        if len(shares) == len(self._liquids) > 1:  # 'water 70% glycol 30%'
            return {found.start: share for found, share in zip(self._liquids, shares, strict=True)}
        owners: dict[int, Share] = {}
        for share in shares:
            water = self._water_beside(share)
            if water and self._is_the_water_s(share, water):
                owners[water.start] = share
                continue
            for found in self._liquids:
                if self._is_nearest(found, share):
                    owners.setdefault(found.start, share)
        return owners

    def _left_to_liquids(self) -> Iterator[Share]:
        for share in self._written:
            if moisture := self._label(share, self._grammar.wetness):
                yield share.rest()._replace(place=moisture.end - 1)
            elif not (
                self._rates_the_pump(share) or self._label(share, self._grammar.impurities) or self._suspended(share)
            ):
                yield share

    def _ratio(self) -> list[Share]:
        """Two numbers that make a hundred, beside two liquids, as in 'glycol/water 30/70'."""
        if len(self._liquids) != 2:
            return []
        for place in range(len(self._tokens) - 2):
            first, between, second = self._tokens[place : place + 3]
            is_ratio = first.kind == second.kind == "number" and between.text in ("/", ":")
            if is_ratio and first.value and second.value and first.value + second.value == 100:
                return [Share(first.value / 100, place), Share(second.value / 100, place + 2)]
        return []

    def _is_by_volume(self, place: int) -> bool:
        """It is in '30 vol%', 'Cv 30%' and '30% solids by volume'; the first of 'Cw 55% Cv 30%' is not."""
        tokens, words = self._tokens, self._grammar.by_volume
        following = range(place + 1, min(place + 1 + _LONGEST_LABEL, len(tokens)))
        after = takewhile(lambda one: tokens[one].kind not in ("share", "joining"), following)
        lead_to_others = {self._before(one) for one in range(place + 1, len(tokens)) if tokens[one].kind == "share"}
        beside = {self._before(place), *after} - lead_to_others - {-1}
        return any(word in tokens[place].text for word in words) or any(tokens[one].text in words for one in beside)

    def _before(self, percentage: int) -> int:
        """The place of the word that leads up to a percentage, as 'water' does in 'water content: 2%', or -1."""
        place = percentage - 1
        while place >= 0 and (self._tokens[place].kind == "aside" or self._tokens[place].text in self._grammar.linking):
            place -= 1
        return place

    def _label(self, share: Share, words: Sequence[str]) -> Found[Share] | None:
        """The percentage with the one of `words` that stands after it, or else before it. A name after it wins."""
        if any(one.start == share.place + 1 for one in self._liquids):
            return None
        for place in (share.place + 1, self._before(share.place)):
            in_a_name = any(one.start <= place < one.end for one in self._liquids)
            if in_a_name or not 0 <= place < len(self._tokens):
                continue
            if any(form in words for form in singular_and_plural([self._tokens[place]])):
                return Found(share, min(place, share.place), max(place, share.place) + 1)
        return None

    def _rates_the_pump(self, share: Share) -> bool:
        """It does in 'caustic pump, 50% standby', but not in 'caustic 50% standby pump'."""
        follows_a_name = any(one.end == share.place for one in self._liquids)
        return not follows_a_name and self._label(share, self._grammar.of_the_pump) is not None

    def _suspended(self, share: Share) -> Found[Share] | None:
        """A slurry's solids are its strength. A food's are dissolved, as are those of 'black liquor 70% solids'."""
        grammar, named = self._grammar, [one.item for one in self._liquids]
        if share.value >= grammar.dry_share or any("solids" in one.gives or "hygienic" in one.nature for one in named):
            return None
        may_be_dissolved = share.value > grammar.damp_share and any(one.group != "water" for one in named)
        return self._label(share, grammar.suspended if may_be_dissolved else [*grammar.suspended, *grammar.dry_matter])

    def _water_beside(self, share: Share) -> Found[Liquid] | None:
        """After the percentage, or before it in a remark such as 'methanol (water 0.1%)'."""
        for one in self._liquids:
            opens_a_remark = one.start > 0 and self._tokens[one.start - 1].text in ("(", ",", ";")
            is_beside = one.start == share.place + 1 or (opens_a_remark and one.end - 1 == self._before(share.place))
            if one.item.group == "water" and is_beside:
                return one
        return None

    def _is_the_water_s(self, share: Share, water: Found[Liquid]) -> bool:
        """It is in 'crude 30% water' and 'methanol (20% water)', but not in 'caustic 20% water solution'."""
        tokens, grammar = self._tokens, self._grammar
        before = [one for one in self._liquids if one.end <= share.place and one.item.group != "water"]
        if not before:
            return False
        other = before[-1].item
        if other.strength_is_solids:
            return share.value >= grammar.wet_share
        if not has_a_strength(other):
            return True
        is_last_word = water.end == len(tokens) or tokens[water.end].kind != "word"
        stands_apart = is_last_word and before[-1].end < share.place
        can_be_that_strong = not other.grades or 1 - share.value <= other.grades[-1].at + grammar.damp_share
        return (stands_apart or share.value <= grammar.damp_share) and can_be_that_strong

    def _is_nearest(self, found: Found[Liquid], share: Share) -> bool:
        """General words do not compete for a percentage, nor water for a strength. Of two as near, the later wins."""

        def distance(one: Found[Liquid]) -> tuple[int, bool]:
            precedes = one.end <= share.place
            tokens_between = share.place - one.end if precedes else one.start - share.place - 1
            return tokens_between, precedes

        in_water = has_a_strength(found.item) or found.item.strength_is_solids
        rivals = [one for one in self._liquids if (not in_water if one.item.group == "water" else not one.item.vague)]
        return found.item.group != "water" and all(distance(found) <= distance(rival) for rival in rivals)
