"""Draw the next exercise. The same seed and history give the same one, in the terminal and in the browser."""

import random
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from typing import Any

from selector.decision.model import Candidate, Decision, Step
from selector.pipeline.deciding import decide
from selector.rules.base import KnowledgeBase
from selector.rules.vocabulary import label
from selector.service.model import validate_service
from selector.tutor.amounts import spoken
from selector.tutor.lessons import teaching
from selector.tutor.options import offered_reasons, offered_types
from selector.tutor.removal import winners_without
from selector.tutor.stories import all_stories, tell
from selector.tutor.sums import SUMS, solve
from selector.tutor.topics import EVERYDAY, topic_weights
from selector.units.display import Units

ROUND = 10  # exercises
_PASS_MARK = 0.75  # the credit under which an exercise is missed
_SUM_EVERY = 4  # every fourth exercise of a round is a sum
_RISING_LEVELS = (1, 1, 1, 1, 2, 2, 2, 3, 3, 3)
_MOST_TRIES = 6


@dataclass(frozen=True)
class Progress:
    """`round` counts the exercises that are answered, and `done` holds their ids and credits.

    `missed` holds the topics that are to come back, oldest first. With no `level`, it rises through each ten.
    """

    seed: int
    round: int = 0
    score: float = 0.0
    missed: tuple[str, ...] = ()
    level: int | None = None
    units: Units = "si"
    done: tuple[tuple[str, float], ...] = ()

    def after(self, topic: str, credit: float, exercise_id: str = "") -> "Progress":
        missed = tuple(other for other in self.missed if other != topic)
        if credit < _PASS_MARK:
            missed += (topic,)
        done = (*self.done, (exercise_id, credit)) if exercise_id else self.done
        return replace(self, round=self.round + 1, score=self.score + credit, missed=missed, done=done)

    @property
    def ends_a_round(self) -> bool:
        return bool(self.done) and self.round % ROUND == 0


@dataclass(frozen=True)
class TypeExercise:
    """Pick one of `types` and one of `reasons`; both map an id to its wording. `topic` is the right reason.

    `story` tells all of `values`, the engine's inputs, so `given` is not for the learner to see. `winners` has the
    first choice without each told fact, and `also_right` the types that are as good as the first.
    """

    topic: str
    story: str
    given: list[tuple[str, str]]
    decision: Decision
    types: dict[str, str]
    reasons: dict[str, str]
    id: str = ""
    units: Units = "si"
    values: dict[str, str] = field(default_factory=dict)
    winners: dict[str, Candidate] = field(default_factory=dict)
    also_right: tuple[str, ...] = ()


@dataclass(frozen=True)
class Sum:
    """`answer` is in `unit`."""

    topic: str
    story: str
    given: list[tuple[str, str]]
    answer: float
    unit: str
    solution: tuple[Step, ...]
    id: str = ""
    units: Units = "si"

    @property
    def unit_in_words(self) -> str:
        return {"metric": "metric units (rpm, m³/s, m)", "us": "US units (rpm, gpm, ft)"}.get(self.unit, self.unit)


def all_topics() -> set[str]:
    return {*teaching("exercises")["topics"], *SUMS}


def all_entries() -> dict[str, dict[str, Any]]:
    """Every story and sum, by its id."""
    return {_id_of(entry): entry for entry in (*all_stories(), *teaching("exercises")["sums"])}


def next_exercise(progress: Progress, base: KnowledgeBase) -> TypeExercise | Sum:
    """A story is passed over if company rules leave it with no deciding fact."""
    draw = random.Random(f"{progress.seed} {progress.round}")
    for entry in list(_in_turn(progress))[:_MOST_TRIES]:
        exercise = exercise_from(entry, draw, base, progress.units)
        if exercise.topic != EVERYDAY:
            break
    return exercise


def _in_turn(progress: Progress) -> Iterator[dict[str, Any]]:
    """What may be asked now, the best first. Every other exercise returns to a missed topic, in a new story."""
    rounds, place = divmod(progress.round, ROUND)
    level = str(progress.level or _RISING_LEVELS[place])
    is_sum = place % _SUM_EVERY == _SUM_EVERY - 1
    recent = {name for name, _ in progress.done[1 - ROUND :]}
    entries = list(all_entries().values())
    random.Random(progress.seed).shuffle(entries)
    if progress.missed and place % 2 == 0:
        # A sum comes back with new numbers. A story comes from the chosen level, or an easier one.
        again = [
            entry
            for entry in entries
            if entry["topic"] == progress.missed[0]
            and (entry["topic"] in SUMS or _id_of(entry) not in recent)
            and (progress.level is None or entry["level"] <= level)
        ]
        yield from sorted(again, key=lambda entry: entry["level"] != level)[:1]
    pool = [entry for entry in entries if entry["level"] == level and (entry["topic"] in SUMS) == is_sum]
    start = (rounds * 2 + place // _SUM_EVERY if is_sum else progress.round) % len(pool)
    yield from sorted(pool[start:] + pool[:start], key=lambda entry: _id_of(entry) in recent)


def _id_of(entry: dict[str, Any]) -> str:
    return str(entry.get("id", entry["topic"]))


def exercise_from(
    entry: dict[str, Any], draw: random.Random, base: KnowledgeBase, units: Units = "si"
) -> TypeExercise | Sum:
    story, values = tell(entry, draw, units)
    if entry["topic"] in SUMS:
        given = [(label(name), spoken(value)) for name, value in values.items()]
        return Sum(entry["topic"], story, given, *solve(entry["topic"], values, units), _id_of(entry), units)
    decision = decide(validate_service(values), base)
    first, winners = decision.ranking[0], winners_without(values, base, units)
    topic = _deciding_topic(entry["topic"], decision, winners)
    expected = [name for name in entry.get("expect", ()) if name in base.types]
    also_right = (*decision.close_call, *(name for name in expected if decision.candidate(name).status != "excluded"))
    tempting, arguable = entry.get("tempting", ()), entry.get("arguable", ())
    types = offered_types(decision, winners.get(topic), tempting, {*also_right, *arguable})
    reasons = offered_reasons(topic, first, winners, tempting, arguable, draw)
    topics = teaching("exercises")["topics"]
    return TypeExercise(
        topic,
        story,
        [(label(name), value) for name, value in values.items()],
        decision,
        {name: base.types[name].name for name in draw.sample(types, len(types))},
        {name: topics[name]["reason"] for name in draw.sample(reasons, len(reasons))},
        _id_of(entry),
        units,
        values,
        winners,
        also_right,
    )


def _deciding_topic(taught: str, decision: Decision, winners: dict[str, Candidate]) -> str:
    """Of the facts whose removal changes the winner: the story's own, or else the weightiest."""
    first = decision.recommended
    deciding = [topic for topic, winner in winners.items() if first and winner.type != first.type]
    if taught in deciding:
        return taught
    weights = topic_weights(decision)
    return max(deciding, key=lambda topic: weights.get(topic, 0), default=EVERYDAY)
