"""The exercise page, and the summary of a round."""

import random
from dataclasses import replace
from typing import Annotated
from urllib.parse import urlencode

from fastapi import APIRouter, Query
from fastapi.responses import RedirectResponse, Response

from selector.errors import QuantityError
from selector.tutor.exercises import ROUND, Progress, Sum, all_entries, all_topics, next_exercise
from selector.tutor.marking import mark_sum, mark_type
from selector.tutor.stories import LEVELS
from selector.tutor.summary import lesson_of, summarise
from selector.web.form import link_to
from selector.web.pages import Base, ShownUnits, page

router = APIRouter()
_CREDITS = {"0": 0.0, "0.25": 0.25, "0.5": 0.5, "0.75": 0.75, "1": 1.0}


@router.get("/learn/exercise")
def exercise_page(
    base: Base,
    seed: int | None = None,
    round: Annotated[int, Query(ge=0, le=10**6)] = 0,
    score: Annotated[float, Query(ge=0, le=10**6)] = 0,
    missed: str = "",
    type: str = "",
    reason: str = "",
    answer: str = "",
    level: Annotated[int | None, Query(ge=LEVELS[0], le=LEVELS[-1])] = None,
    done: str = "",
    units: ShownUnits = "si",
) -> Response:
    """The learner's progress is in the address, so the server keeps none."""
    if seed is None:
        return RedirectResponse(_address(Progress(random.randrange(10_000), level=level, units=units)))
    topics = tuple(topic for topic in missed.split(",") if topic in all_topics())
    progress = Progress(seed, round, score, topics, level, units, _history(done))
    if progress.ends_a_round:
        return _summary_page(progress)
    exercise, feedback, error = next_exercise(progress, base), None, None
    if isinstance(exercise, Sum):
        try:
            feedback = mark_sum(exercise, answer) if answer else None
        except QuantityError as problem:
            error = str(problem)
    elif type in exercise.types and reason in exercise.reasons:
        feedback = mark_type(exercise, type, reason, base)
    after = progress.after(exercise.topic, feedback.credit, exercise.id) if feedback else progress
    return page(
        "exercise.html",
        units,
        exercise=exercise,
        is_sum=isinstance(exercise, Sum),
        progress=progress,
        after=after,
        last=(round // ROUND + 1) * ROUND,
        feedback=feedback,
        error=error,
        picked={"type": type, "reason": reason, "answer": answer},
        query=_query(progress),
        lesson=lesson_of(exercise.topic),
        select_link=None if isinstance(exercise, Sum) else link_to(exercise.values, units),
        next_link=_address(after),
        level_links={other: _address(Progress(seed, level=other, units=units)) for other in (None, *LEVELS)},
        unit_links={"si": _address(replace(progress, units="si")), "us": _address(replace(progress, units="us"))},
    )


def _summary_page(progress: Progress) -> Response:
    summary = summarise(progress)
    again = Progress(progress.seed + 1, missed=progress.missed, level=progress.level, units=progress.units)
    return page(
        "exercise_summary.html",
        progress.units,
        summary=summary,
        progress=progress,
        next_link=_address(again),
        level_link=_address(replace(again, level=summary.next_level)),
    )


def _history(done: str) -> tuple[tuple[str, float], ...]:
    """Read 'borehole:1,milk:0.5', without anything that is not an exercise and its credit."""
    entries = all_entries()
    pairs = (item.partition(":") for item in done.split(","))
    return tuple((name, _CREDITS[credit]) for name, _, credit in pairs if name in entries and credit in _CREDITS)


def _query(progress: Progress) -> dict[str, object]:
    values = {
        "round": progress.round,
        "score": progress.score,
        "missed": ",".join(progress.missed),
        "level": progress.level,
        "units": "us" if progress.units == "us" else None,
        "done": ",".join(f"{name}:{credit:g}" for name, credit in progress.done),
    }
    return {"seed": progress.seed} | {name: value for name, value in values.items() if value}


def _address(progress: Progress) -> str:
    return f"/learn/exercise?{urlencode(_query(progress), safe=':,')}"
