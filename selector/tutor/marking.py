"""Mark an answer. The feedback is the engine's own findings."""

from dataclasses import dataclass

from selector.explanation.reasons import deciding_reasons, lost_because, objections
from selector.rules.base import KnowledgeBase
from selector.tutor.exercises import Sum, TypeExercise
from selector.tutor.lessons import teaching
from selector.tutor.topics import topic_weights
from selector.units.numbers import split_number
from selector.units.parsing import parse_measure, parse_unit

_DEFENSIBLE_GAP = 10  # points behind the winner
_WEIGHTY = 0.5  # a reason is right if it did this share of what the weightiest did
_TOLERANCE = 0.02


@dataclass(frozen=True)
class Feedback:
    """`credit` is from 0 to 1; `rules` are worth reading."""

    credit: float
    headline: str
    lines: list[str]
    rules: list[str]


def mark_type(exercise: TypeExercise, type_id: str, reason: str, base: KnowledgeBase) -> Feedback:
    """Half the credit is for the type and half for the reason. A defensible second choice earns half of its half."""
    decision = exercise.decision
    first, picked = decision.ranking[0], decision.candidate(type_id)
    if picked is first or type_id in decision.close_call:
        for_type, headline = (
            0.5,
            "Right type." if picked is first else f"Right: it is a close call with the {first.name}.",
        )
    elif (
        picked in decision.shortlist and picked.status == first.status and first.score - picked.score <= _DEFENSIBLE_GAP
    ):
        for_type, headline = 0.25, f"A defensible second choice. The first is: {first.name}."
    else:
        for_type, headline = 0.0, f"Not this one. The first choice is: {first.name}."
    weights = topic_weights(decision)
    main, most = next(iter(weights.items()))
    right_reason = weights.get(reason, 0) >= _WEIGHTY * most
    lines: list[str] = [f"Your choice, {picked.name} ({picked.status}): {lost_because(picked, first, 2)}"] * (
        picked is not first
    )
    wording = teaching("exercises")["topics"][main]["reason"]
    lines.append(
        "Right reason." if right_reason else f"The deciding reason is another: {wording[0].lower()}{wording[1:]}."
    )
    lines += [text for text, _ in deciding_reasons(decision, 3)]
    strongest = sorted(
        first.findings, key=lambda finding: (finding.rule == "family.centrifugal-first", -finding.points)
    )
    rules = [
        f.rule
        for f in (*objections(picked, first)[:1], *strongest)
        if f.rule in base.rules and (f.points or f.status != "suitable")
    ][:2]
    lines += [f"Lesson: {lesson}" for rule in rules if (lesson := base.rules[rule].lesson)]
    return Feedback(for_type + 0.5 * right_reason, headline, lines, rules)


def mark_sum(exercise: Sum, typed: str) -> Feedback:
    """A bare number is in the unit that the question names. Raises QuantityError if it is no number."""
    unit = parse_unit(exercise.unit, ("length", "power"))
    number, own_unit = split_number(typed)
    if own_unit:
        number = parse_measure(typed, (unit.kind,)).value / unit.scale
    right = abs(number - exercise.answer) <= _TOLERANCE * abs(exercise.answer)
    lines = [f"{step.name}: {step.formula} = {step.working} = {step.result}" for step in exercise.solution]
    return Feedback(
        float(right), f"{'Right' if right else 'Not quite'}: it is {exercise.solution[-1].result}.", lines, []
    )
