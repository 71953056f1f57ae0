"""Mark an answer. The feedback is the engine's own findings, with the deciding fact and without it."""

from collections.abc import Iterable
from dataclasses import dataclass

from selector.decision.model import STATUS_ORDER, Candidate, Finding
from selector.explanation.reasons import lost_because, objections
from selector.pipeline.deciding import decide
from selector.rules.base import KnowledgeBase
from selector.service.model import validate_service
from selector.tutor.exercises import Sum, TypeExercise
from selector.tutor.removal import supposition, without
from selector.units.display import worded
from selector.units.numbers import split_number
from selector.units.parsing import find_unit, parse_measure

_DEFENSIBLE_GAP = 5  # points behind the winner
_TOLERANCE = 0.02
_TOO_GENERAL = ("guide.", "ranking.", "preference.", "family.centrifugal-first")
_VERDICTS = {
    "suitable": "would work, but is not first",
    "conditional": "is only a conditional choice",
    "excluded": "is ruled out",
}


@dataclass(frozen=True)
class Feedback:
    """`credit` is from 0 to 1; `rules` are worth reading."""

    credit: float
    headline: str
    lines: list[str]
    rules: list[str]


def mark_type(exercise: TypeExercise, type_id: str, reason: str, base: KnowledgeBase) -> Feedback:
    """Half the credit is for the type and half for the reason. A defensible second choice earns half of its half."""
    first, picked, units = exercise.decision.ranking[0], exercise.decision.candidate(type_id), exercise.units
    for_type, verdict = _judge_type(exercise, picked)
    right_reason = _is_deciding(exercise, reason)
    link = "and" if right_reason == bool(for_type) else "but"
    headline = f"{verdict}, {link} the {'right' if right_reason else 'wrong'} reason."
    lines, findings = _explain(exercise, base)
    if picked is not first:
        why = worded(lost_because(picked, first, 2), units)
        if any(why == worded(finding.text, units) for finding in findings):
            why = ""
        lines.append(f"Your choice, {picked.name}, {_VERDICTS[picked.status]}. {why}".strip())
    if not right_reason and reason in exercise.winners:
        lines.append(f"Your reason does not decide. {supposition(reason, units)}, the same type would win.")
    rules = list(dict.fromkeys(finding.rule for finding in findings if finding.rule in base.rules))
    lines += [f"To remember: {lesson}" for rule in rules[:1] if (lesson := base.rules[rule].lesson)]
    for_reason = 0.5 if right_reason else 0.0
    return Feedback(for_type + for_reason, headline, lines, rules)


def _explain(exercise: TypeExercise, base: KnowledgeBase) -> tuple[list[str], list[Finding]]:
    """The answer, what would win without the deciding fact, and the findings that the fact brings or takes away."""
    decision, first, units = exercise.decision, exercise.decision.ranking[0], exercise.units
    lines = [f"First choice: {first.name}. {base.types[first.type].description}"]
    if exercise.topic not in exercise.winners:
        return lines, []
    otherwise = decide(validate_service(without(exercise.values, exercise.topic, units)), base)
    rival, rival_here = otherwise.ranking[0], decision.candidate(otherwise.ranking[0].type)
    fact = exercise.reasons[exercise.topic]
    lines.append(
        f"What decides: {fact[0].lower()}{fact[1:]}."
        f" {supposition(exercise.topic, units)}, the first choice would be: {rival.name}."
    )
    faults = _only_in(objections(rival_here, first), rival)
    fault = max(faults, key=lambda finding: (STATUS_ORDER[finding.status], -finding.points), default=None)
    lost_merit = _best(_only_in(rival.findings, rival_here))
    shown = {"Against that type here": fault}
    if lost_merit and (fault is None or fault.status == "suitable"):
        shown = {"For that type there, but not here": lost_merit}
    shown["For the first choice here"] = _best(_only_in(first.findings, otherwise.candidate(first.type)))
    lines += [f"{lead}: {worded(finding.text, units)}" for lead, finding in shown.items() if finding]
    return lines, [finding for finding in shown.values() if finding]


def _is_deciding(exercise: TypeExercise, reason: str) -> bool:
    """Whether the winner changes without this fact."""
    winner = exercise.winners.get(reason)
    return reason == exercise.topic or (winner is not None and winner.type != exercise.decision.ranking[0].type)


def _judge_type(exercise: TypeExercise, picked: Candidate) -> tuple[float, str]:
    decision, first = exercise.decision, exercise.decision.ranking[0]
    if picked is first:
        return 0.5, "Right type"
    if picked.type in (*decision.close_call, *exercise.also_right):
        return 0.5, "As good a type as the first choice"
    if picked in decision.shortlist and picked.status == first.status and first.score - picked.score <= _DEFENSIBLE_GAP:
        return 0.25, "A defensible second choice"
    return 0.0, "Wrong type"


def _only_in(findings: Iterable[Finding], other: Candidate) -> list[Finding]:
    """The findings that the same type lacks in the other run, without those that speak of whole families."""
    anyway = {(finding.rule, finding.points) for finding in other.findings}
    return [
        finding
        for finding in findings
        if (finding.rule, finding.points) not in anyway and not finding.rule.startswith(_TOO_GENERAL)
    ]


def _best(findings: Iterable[Finding]) -> Finding | None:
    return max(
        (finding for finding in findings if finding.points > 0), key=lambda finding: finding.points, default=None
    )


def mark_sum(exercise: Sum, typed: str) -> Feedback:
    """A bare number is in the unit that the question names. Raises QuantityError if it is no number."""
    unit = find_unit(exercise.unit)
    assert unit is not None
    number, own_unit = split_number(typed)
    if own_unit:
        number = parse_measure(typed, (unit.kind,)).value / unit.scale
    right = abs(number - exercise.answer) <= _TOLERANCE * abs(exercise.answer)
    lines = [
        f"{step.name}: "
        + " = ".join(worded(part, exercise.units) for part in (step.formula, step.working, step.result))
        for step in exercise.solution
    ]
    result = worded(exercise.solution[-1].result, exercise.units)
    return Feedback(float(right), f"{'Right' if right else 'Not quite'}: it is {result}.", lines, [])
