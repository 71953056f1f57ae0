"""Sum up a round: the score, what was missed, and what to do next."""

from dataclasses import dataclass
from typing import NamedTuple

from selector.tutor.exercises import Progress, all_entries
from selector.tutor.lessons import teaching
from selector.tutor.stories import LEVELS

_READY = 0.8  # the share of the credit that opens the next level


class Lesson(NamedTuple):
    """A page of the course."""

    id: str
    title: str


class Miss(NamedTuple):
    """An exercise that earned less than full credit. `reason` is the fact that decides a story; a sum has none."""

    title: str
    credit: float
    reason: str | None
    lesson: Lesson


@dataclass(frozen=True)
class Summary:
    """`next_level` is set where the learner is ready for it."""

    score: float
    asked: int
    misses: list[Miss]
    next_level: int | None

    @property
    def lessons(self) -> list[Lesson]:
        return list(dict.fromkeys(miss.lesson for miss in self.misses))


def lesson_of(topic: str) -> Lesson:
    data = teaching("exercises")
    about = data["topics"].get(topic) or all_entries()[topic]
    return Lesson(about["lesson"], data["lessons"][about["lesson"]])


def summarise(progress: Progress) -> Summary:
    entries, topics = all_entries(), teaching("exercises")["topics"]
    misses = []
    for name, credit in progress.done:
        if credit < 1:
            topic = entries[name]["topic"]
            reason = topics[topic]["reason"] if topic in topics else None
            misses.append(Miss(entries[name]["title"], credit, reason, lesson_of(topic)))
    next_level = None
    if progress.level and progress.level < LEVELS[-1] and progress.score >= _READY * progress.round > 0:
        next_level = progress.level + 1
    return Summary(progress.score, progress.round, misses, next_level)
