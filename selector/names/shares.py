"""Which liquid each percentage of a name belongs to."""

from collections.abc import Sequence
from typing import NamedTuple

from selector.rules.lexicon import Found, Token
from selector.rules.schema_names import Grammar, Liquid


class Share(NamedTuple):
    """A fraction of one, and the token that it is read from."""

    value: float
    place: int


def shares_of(tokens: Sequence[Token], liquids: Sequence[Found[Liquid]], grammar: Grammar) -> dict[int, Share]:
    """By the place at which the liquid's name starts."""
    shares = [Share(token.value, place) for place, token in enumerate(tokens) if token.kind == "share"]
    shares = [share for share in shares if 0 < share.value <= 1]
    if len(shares) == len(liquids) > 1:  # 'water 70% glycol 30%'
        return {found.start: share for found, share in zip(liquids, shares, strict=True)}
    owners: dict[int, Share] = {}
    for share in shares:
        if _is_the_water_s(share, tokens, liquids, grammar):
            owners[share.place + 1] = share
            continue
        for found in liquids:
            if _is_nearest(found, share, liquids):
                owners.setdefault(found.start, share)
    return owners


def has_a_strength(liquid: Liquid) -> bool:
    """Whether it is sold or used as a solution in water."""
    if liquid.grades:
        return liquid.grades[-1].at <= 1
    return bool(liquid.cas) and liquid.group not in ("liquefied_gas", "hydrocarbon")


def _is_the_water_s(share: Share, tokens: Sequence[Token], liquids: Sequence[Found[Liquid]], grammar: Grammar) -> bool:
    """It is in 'crude 30% water' and 'methanol (20% water)', but not in 'caustic 20% water solution'."""
    water = next((one for one in liquids if one.start == share.place + 1 and one.item.group == "water"), None)
    before = [one for one in liquids if one.end <= share.place and one.item.group != "water"]
    if water is None or not before:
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


def _is_nearest(found: Found[Liquid], share: Share, liquids: Sequence[Found[Liquid]]) -> bool:
    """General words do not compete for a percentage, nor water for a strength. Between two names, the later has it."""

    def distance(one: Found[Liquid]) -> tuple[int, bool]:
        precedes = one.end <= share.place
        tokens_between = share.place - one.end if precedes else one.start - share.place - 1
        return tokens_between, precedes

    in_water = has_a_strength(found.item) or found.item.strength_is_solids
    rivals = [one for one in liquids if (not in_water if one.item.group == "water" else not one.item.vague)]
    return found.item.group != "water" and all(distance(found) <= distance(rival) for rival in rivals)
