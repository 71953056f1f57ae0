"""Which liquid each percentage of a name belongs to."""

from collections.abc import Sequence
from typing import NamedTuple

from selector.rules.lexicon import Found, Token
from selector.rules.schema_names import Liquid

_DAMP = 0.1  # up to this, a percentage before 'water' is the water's even with no comma or bracket before it
_WET = 0.4  # the least water of a slurry; a smaller percentage is its solids


class Share(NamedTuple):
    """A fraction of one, and the token that it is read from."""

    value: float
    place: int


def shares_of(tokens: Sequence[Token], liquids: Sequence[Found[Liquid]]) -> dict[int, Share]:
    """By the place at which the liquid's name starts."""
    shares = [Share(token.value, place) for place, token in enumerate(tokens) if token.kind == "share"]
    shares = [share for share in shares if 0 < share.value <= 1]
    if len(shares) == len(liquids) > 1:  # 'water 70% glycol 30%'
        return {found.start: share for found, share in zip(liquids, shares, strict=True)}
    owners: dict[int, Share] = {}
    for share in shares:
        if _is_the_water_s(share, tokens, liquids):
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


def _is_the_water_s(share: Share, tokens: Sequence[Token], liquids: Sequence[Found[Liquid]]) -> bool:
    """It is in 'crude 30% water' and 'methanol (20% water)', but not in 'caustic 20% water solution'."""
    water = next((one for one in liquids if one.start == share.place + 1 and one.item.group == "water"), None)
    before = [one for one in liquids if one.end <= share.place and one.item.group != "water"]
    if water is None or not before:
        return False
    other = before[-1].item
    if other.strength_is_solids:
        return share.value >= _WET
    if not has_a_strength(other):
        return True
    is_last_word = water.end == len(tokens) or tokens[water.end].kind != "word"
    stands_apart = is_last_word and before[-1].end < share.place
    can_be_that_strong = not other.grades or 1 - share.value <= other.grades[-1].at + _DAMP
    return (stands_apart or share.value <= _DAMP) and can_be_that_strong


def _is_nearest(found: Found[Liquid], share: Share, liquids: Sequence[Found[Liquid]]) -> bool:
    """General words do not compete for a percentage, nor water for a strength. Between two names, the later has it."""

    def distance(one: Found[Liquid]) -> float:
        return one.start - share.place - 0.1 if one.start > share.place else share.place - one.end + 0.95

    in_water = has_a_strength(found.item) or found.item.strength_is_solids
    rivals = [one for one in liquids if (not in_water if one.item.group == "water" else not one.item.vague)]
    return found.item.group != "water" and all(distance(found) <= distance(rival) for rival in rivals)
