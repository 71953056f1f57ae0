"""Choose the wrong answers that stand beside the right ones."""

import random
from collections.abc import Collection, Mapping, Sequence

from selector.decision.model import Candidate, Decision

_MOST_OPTIONS = 5
_NEAR = 3  # places behind the winner
_HELPING_POINTS = 6


def offered_types(
    decision: Decision, rival: Candidate | None, tempting: Sequence[str], not_wrong: Collection[str]
) -> list[str]:
    """The winner and its near misses: the type that wins without the deciding fact, runners-up, and tempting types.

    A type that the deciding fact throws far down the ranking, or out of it, is no near miss.
    """
    first, *rest = decision.ranking
    wrong = [candidate for candidate in rest if candidate.type not in not_wrong]
    behind = [candidate.type for candidate in wrong if candidate.status != "excluded"]
    rivals = [rival.type] if rival and rival.type in behind[:_NEAR] else []
    tempters = [name for name in tempting if any(candidate.type == name for candidate in wrong)]
    return list(dict.fromkeys([first.type, *rivals, *behind[:1], *tempters, *behind]))[:_MOST_OPTIONS]


def offered_reasons(
    deciding: str,
    first: Candidate,
    winners: Mapping[str, Candidate],
    tempting: Collection[str],
    arguable: Collection[str],
    draw: random.Random,
) -> list[str]:
    """The deciding fact, and told facts without which the same type wins: the story's tempting ones, then others.

    Of the others, one that earns the winner many points is left out, since an engineer could fairly name it.
    """
    idle = [topic for topic, winner in winners.items() if winner.type == first.type and topic not in arguable]
    draw.shuffle(idle)
    tempters = [topic for topic in idle if topic in tempting]
    others = [topic for topic in idle if first.score - winners[topic].score < _HELPING_POINTS]
    return list(dict.fromkeys([deciding, *tempters, *others]))[:_MOST_OPTIONS]
