"""Draw the next exercise. The same seed and history give the same one, in the terminal and in the browser."""

import math
import random
from dataclasses import dataclass, replace
from typing import Any

from selector.calculations import driver
from selector.decision.model import Decision, Step
from selector.duty.worksheet import Worksheet
from selector.pipeline.deciding import decide
from selector.rules.base import KnowledgeBase
from selector.rules.vocabulary import label
from selector.service.model import validate_service
from selector.tutor.lessons import teaching
from selector.tutor.topics import topic_weights
from selector.units.display import to_si

_CHOICES = 5
_SUM_EVERY = 4  # every fourth exercise is a sum
_ROUNDS_PER_LEVEL = 3
_SUM_UNITS = {"head": "m", "npsha": "m", "power": "kW"}


@dataclass(frozen=True)
class Progress:
    """`missed` holds the topics that are to come back, oldest first."""

    seed: int
    round: int = 0
    score: float = 0.0
    missed: tuple[str, ...] = ()

    def after(self, topic: str, credit: float) -> "Progress":
        missed = (*(other for other in self.missed if other != topic), *[topic] * (credit < 0.75))
        return replace(self, round=self.round + 1, score=self.score + credit, missed=missed)


@dataclass(frozen=True)
class TypeExercise:
    """Pick one of `types` and one of `reasons`; both map an id to its wording."""

    topic: str
    story: str
    given: list[tuple[str, str]]
    decision: Decision
    types: dict[str, str]
    reasons: dict[str, str]


@dataclass(frozen=True)
class Sum:
    topic: str
    story: str
    given: list[tuple[str, str]]
    answer: float
    unit: str
    solution: tuple[Step, ...]


def all_topics() -> set[str]:
    return {entry["topic"] for section in ("scenarios", "sums") for entry in teaching("exercises")[section]}


def next_exercise(progress: Progress, base: KnowledgeBase) -> TypeExercise | Sum:
    """Levels rise as the rounds go on, and every other round returns to a topic that was missed."""
    data, number = teaching("exercises"), progress.round
    draw = random.Random(f"{progress.seed} {number}")
    level = str(min(3, 1 + number // _ROUNDS_PER_LEVEL) if number < 4 * _ROUNDS_PER_LEVEL else draw.randint(1, 3))
    if progress.missed and number % 2 == 0:
        entry = draw.choice(
            [entry for entry in data["scenarios"] + data["sums"] if entry["topic"] == progress.missed[0]]
        )
    else:
        is_sum = number % _SUM_EVERY == _SUM_EVERY - 1
        pool = list(data["sums"] if is_sum else (entry for entry in data["scenarios"] if entry["level"] == level))
        random.Random(progress.seed).shuffle(pool)  # so that a topic is not repeated before the others have come
        entry = pool[(number // _SUM_EVERY if is_sum else number) % len(pool)]
    return exercise_from(entry, draw, base)


def exercise_from(entry: dict[str, Any], draw: random.Random, base: KnowledgeBase) -> TypeExercise | Sum:
    values = {name: _drawn(value, draw) for name, value in entry["service"].items()}
    decision = decide(validate_service(values), base)
    given = [(label(name), value) for name, value in values.items()]
    if entry["topic"] in _SUM_UNITS:
        return _sum(entry, given, decision, draw)
    # The best two, the default pump, and others that a junior might reach for.
    others = [c.type for c in decision.ranking[3:] if base.types[c.type].preference.value >= 3]
    draw.shuffle(others)
    names = list(
        dict.fromkeys(
            [*(c.type for c in decision.shortlist[:2]), teaching("exercises")["usual_types"]["centrifugal"], *others]
        )
    )[:_CHOICES]
    topics = teaching("exercises")["topics"]
    reasons = list(
        dict.fromkeys([*list(topic_weights(decision))[:1], entry["topic"], *draw.sample(list(topics), len(topics))])
    )[:_CHOICES]
    return TypeExercise(
        entry["topic"],
        entry["story"],
        given,
        decision,
        {name: base.types[name].name for name in draw.sample(names, len(names))},
        {name: topics[name]["reason"] for name in draw.sample(reasons, len(reasons))},
    )


def _drawn(value: str | list[str], draw: random.Random) -> str:
    if isinstance(value, str):
        return value
    low, high, unit = value
    number = float(f"{math.exp(draw.uniform(math.log(float(low)), math.log(float(high)))):.2g}")
    return f"{number:g} {unit}".strip()


def _sum(entry: dict[str, Any], given: list[tuple[str, str]], decision: Decision, draw: random.Random) -> Sum:
    duty = decision.duty
    assert duty is not None
    steps = duty.steps
    if entry["topic"] == "power":
        sheet, efficiency = Worksheet(), draw.randrange(55, 83) / 100
        hydraulic = sheet.run(driver.hydraulic_power, to_si(duty.flow_m3h, "flow"), duty.head_m, duty.density_kgm3)
        sheet.run(driver.shaft_power, hydraulic, efficiency)
        given, steps = [*given, ("efficiency", f"{efficiency:.0%}")], sheet.steps()
    return Sum(entry["topic"], entry["story"], given, steps[-1].value, _SUM_UNITS[entry["topic"]], steps)
