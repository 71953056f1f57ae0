"""Pick, from all the findings, the few that decided."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass

from selector.decision.model import STATUS_ORDER, Candidate, Decision, Finding
from selector.errors import PumpSelectorError, suggestion
from selector.service.fields import identifier
from selector.units.display import Text, joined, quantity, say, to_si

_DEFAULT_FAMILY = "centrifugal"
_FEW_TYPES = 8
PROVISIONAL = (
    "Provisional: the liquid is neither recognised nor described, so what is not stated is taken as for water."
)


@dataclass(frozen=True)
class Separation:
    """The findings that two types do not share. Unless one is excluded, their points add up to the gap in score."""

    first: Candidate
    other: Candidate
    verdict: str
    of_first: tuple[Finding, ...]
    of_other: tuple[Finding, ...]


def _own(candidate: Candidate, rival: Candidate) -> tuple[Finding, ...]:
    """What weighs on one type and not equally on its rival, the weightiest first."""
    shared = {(finding.rule, finding.points) for finding in rival.findings}
    own = [f for f in candidate.findings if (f.rule, f.points) not in shared and (f.points or f.status != "suitable")]
    return tuple(sorted(own, key=lambda finding: (-STATUS_ORDER[finding.status], -abs(finding.points))))


def why(decision: Decision, type: str | None = None) -> Separation:
    """What separates the first type from another; by default, from the runner-up."""
    if not decision.ranking:
        raise PumpSelectorError(f"{decision.tag} is invalid, so nothing was ranked: {'; '.join(decision.errors)}")
    first, known = decision.ranking[0], [candidate.type for candidate in decision.ranking]
    name = identifier(type) if type else first.type
    if name not in known:
        raise PumpSelectorError(f"the type '{name}' is not known; {suggestion(name, known)}")
    if decision.status == "no_fit":
        other = decision.candidate(name if type else decision.near_misses[0])
        return Separation(other, other, f"No type fits; {other.type} is excluded.", (), other.findings)
    other = decision.ranking[1] if name == first.type else decision.candidate(name)
    if other.status == "excluded":
        return Separation(first, other, f"{other.type} is excluded.", (), other.findings)
    if other.status != first.status:
        verdict = f"{first.type} is {first.status} and {other.type} only {other.status}; status comes before score."
    elif gap := first.score - other.score:
        points = "points" if gap > 1 else "point"
        verdict = f"{first.type} scores {first.score} and {other.type} {other.score}: {gap} {points} apart."
    else:
        verdict = f"{first.type} and {other.type} tie at {first.score}; the order of the knowledge base breaks the tie."
    return Separation(first, other, verdict, _own(first, other), _own(other, first))


def objections(candidate: Candidate, first: Candidate) -> list[Finding]:
    """What counts against a type, the worst first. What counts against the first type too is left out."""
    if candidate.status == "excluded":
        return list(candidate.findings)
    return [finding for finding in _own(candidate, first) if finding.points < 0 or finding.status != "suitable"]


def lost_because(candidate: Candidate, first: Candidate, most: int = 1) -> Text:
    """In a sentence, why a type is not first."""
    if against := objections(candidate, first):
        return joined(" ", (with_case(finding) for finding in against[:most]))
    for edge in _own(first, candidate):
        # A merit is no edge if the loser earns as much from the same facts, by another rule.
        matched = any(f.facts == edge.facts and f.points >= edge.points for f in _own(candidate, first))
        if edge.points > 0 and not is_standing(edge) and not (edge.facts and matched):
            return say("No objection, but it lacks what the first choice has: {text}", text=edge.text)
    return Text("No objection; the first choice is the more usual one.")


def is_standing(finding: Finding) -> bool:
    """Whether a finding is the type's own preference, which is the same for every service."""
    return finding.rule.startswith("preference.")


def with_case(finding: Finding) -> Text:
    return (
        say("{text} (Case '{case}'.)", text=finding.text, case=finding.case)
        if finding.case and finding.points <= 0
        else finding.text
    )


def deciding_reasons(decision: Decision, most: int = 4) -> list[tuple[Text, str]]:
    """Why the recommendation won, each with its source: what ruled out the default family, then its own merits."""
    first = decision.recommended
    if first is None:
        misses = map(decision.candidate, decision.near_misses)
        return [(say("{name}: {why}", name=c.name, why=lost_because(c, c, 3)), c.findings[0].source) for c in misses]
    reasons = []
    if first.family != _DEFAULT_FAMILY:
        reasons += _against_the_default(decision, first)
    decisive = {finding.rule for finding in _own(first, decision.ranking[1])}
    sharing = Counter(finding.rule for candidate in decision.ranking for finding in candidate.findings)
    merits = sorted(
        (finding for finding in first.findings if finding.points > 0 and not is_standing(finding)),
        # What singles the type out comes before what it shares with its whole family.
        key=lambda finding: (finding.rule.startswith("guide."), sharing[finding.rule] > _FEW_TYPES, -finding.points),
    )
    inside = [finding for finding in first.findings if finding.rule == f"limit.{first.type}"]
    kept = [f for f in merits if not f.rule.startswith("guide.") or f.rule in decisive][
        : most - len(reasons) - len(inside)
    ]
    chain = [_with_premise(finding, decision) for finding in kept[:1]]
    return reasons + chain + [(finding.text, finding.source) for finding in (*kept[1:], *inside)]


def _with_premise(finding: Finding, decision: Decision) -> tuple[Text, str]:
    """A finding after the conclusion that it rests on, if it rests on nothing else."""
    premise = next((drawn for drawn in decision.conclusions if (drawn.fact,) == finding.facts), None)
    if premise is None:
        return finding.text, finding.source
    sources = dict.fromkeys(f"{premise.source}; {finding.source}".split("; "))
    return joined(" ", (premise.text, finding.text)), "; ".join(sources)


def _against_the_default(decision: Decision, first: Candidate) -> list[tuple[Text, str]]:
    """The objection that most centrifugals share; failing that, the condition on the best of them."""
    family = [candidate for candidate in decision.ranking if candidate.family == _DEFAULT_FAMILY]
    shared: dict[str, list[Finding]] = {}
    for candidate in family:
        for finding in objections(candidate, first):
            if finding.status != "suitable" and not finding.rule.startswith("limit."):
                shared.setdefault(finding.rule, []).append(finding)
    common = max(shared.values(), key=len, default=[])
    if len(common) > len(family) / 2:
        return [(say("Not a centrifugal: {why}", why=with_case(common[0])), common[0].source)]
    against = [finding for finding in objections(family[0], first) if finding.status != "suitable"]
    return [
        (say("The nearest centrifugal is {type}: {why}", type=family[0].type, why=with_case(f)), f.source)
        for f in against[:1]
    ]


def cautions(decision: Decision) -> list[Text]:
    """What the engineer must look at before accepting the selected type: conditions first."""
    notes: list[Text] = []
    if selected := decision.selected:
        flagged = sorted((f for f in selected.findings if f.caution), key=lambda finding: finding.status == "suitable")
        notes += [
            say("Condition: {text}", text=with_case(f)) if f.status == "conditional" else with_case(f) for f in flagged
        ]
    notes += decision.warnings
    if decision.close_call:
        names = " and ".join(decision.candidate(name).name for name in decision.close_call)
        notes.append(Text(f"Close call with {names}: enquire for each."))
    notes += [note.text for note in decision.review_notes]
    if selected and selected.sizing:
        notes += [
            check.text
            for check in selected.sizing.checks
            if check.status == "not_evaluated" and selected.sizing.npshr_m
        ]
    return list(dict.fromkeys(notes))


def all_cautions(decision: Decision) -> list[Text]:
    """All that could stop a checker: what the rules and the specification flag, and checks that warn."""
    notes, selected = cautions(decision), decision.selected
    if not selected or not selected.sizing:
        return notes
    sizing, specification = selected.sizing, selected.specification
    flagged = [check.text for check in sizing.checks if check.status in ("warning", "fail")]
    if specification is None:
        flagged += [text for text in sizing.advice if "relief valve" in text]
    else:
        relief = specification.relief_pressure_barg
        for reason in specification.reasons:
            if reason.item == "overpressure" and relief is not None:
                setting = quantity(to_si(relief, "gauge_pressure"), "gauge_pressure", 3)
                flagged.append(say("{why} Set it at {at}.", why=reason.text, at=setting))
            elif reason.caution:
                flagged.append(reason.text)
    return notes + [text for text in flagged if not any(text in note for note in notes)]


def attention(decision: Decision) -> tuple[int, str, str] | None:
    """How urgently a service of a list needs an engineer's eye (1 is first), why, and the detail."""
    first, selected = decision.recommended, decision.selected
    conditions = [finding.text for finding in selected.findings if finding.status != "suitable"] if selected else []
    checks = selected.sizing.checks[:1] if selected and selected.sizing else ()
    rivals = " and ".join(decision.candidate(name).name for name in decision.close_call)
    reasons: dict[str, Sequence[str]] = {
        "invalid input": decision.errors,
        "no type fits": [text for text, _ in deciding_reasons(decision)] if decision.status == "no_fit" else [],
        f"{'chosen type' if decision.chosen else 'first choice'} is {selected and selected.status}": conditions,
        "provisional: liquid not known": [PROVISIONAL] if decision.provisional else [],
        "warning on the input": decision.warnings,
        "NPSH margin is short": [check.text for check in checks if check.status == "warning"],
        "engineer's choice differs": [decision.chosen.reason] if decision.chosen and selected is not first else [],
        "close call": [f"{first.name} against {rivals}."] if first and rivals else [],
        "liquid's figures are rough": decision.questions,
    }
    return next(((rank, why, details[0]) for rank, (why, details) in enumerate(reasons.items(), 1) if details), None)
