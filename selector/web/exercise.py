"""The exercise page."""

import random
from typing import Annotated
from urllib.parse import urlencode

from fastapi import APIRouter, Query
from fastapi.responses import RedirectResponse, Response

from selector.errors import QuantityError
from selector.tutor.exercises import Progress, Sum, all_topics, next_exercise
from selector.tutor.marking import mark_sum, mark_type
from selector.web.pages import Base, page

router = APIRouter()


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
) -> Response:
    """The learner's progress is in the address, so the server keeps none."""
    if seed is None:
        return RedirectResponse(f"/learn/exercise?seed={random.randrange(10_000)}")
    progress = Progress(seed, round, score, tuple(topic for topic in missed.split(",") if topic in all_topics()))
    exercise, feedback, error = next_exercise(progress, base), None, None
    if isinstance(exercise, Sum):
        try:
            feedback = mark_sum(exercise, answer) if answer else None
        except QuantityError as problem:
            error = str(problem)
    elif type in exercise.types and reason in exercise.reasons:
        feedback = mark_type(exercise, type, reason, base)
    after = progress.after(exercise.topic, feedback.credit) if feedback else progress
    return page(
        "exercise.html",
        exercise=exercise,
        is_sum=isinstance(exercise, Sum),
        progress=progress,
        after=after,
        feedback=feedback,
        error=error,
        picked={"type": type, "reason": reason, "answer": answer},
        next_link="/learn/exercise?"
        + urlencode({"seed": seed, "round": after.round, "score": after.score, "missed": ",".join(after.missed)}),
    )
