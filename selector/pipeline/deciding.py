"""The way of one service: duty, inference, ranking, sizing, Decision."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import cache
from typing import NamedTuple

from selector.decision.facts import EngineFacts
from selector.decision.model import SHORTLIST, Candidate, Choice, Decision, Finding, Inferred
from selector.duty.cases import duty_of, facts_of, settle_cases
from selector.duty.ledger import Ledger
from selector.errors import InvalidService, Problem, suggestion
from selector.inference.network import Comparison, network_for
from selector.pipeline.reasoning import Judgement, Run, reasoned, standing, weigh
from selector.rules.base import KnowledgeBase
from selector.service.fields import identifier
from selector.service.model import UNTAGGED, Service
from selector.sizing.machine import Machine
from selector.sizing.methods import size
from selector.sizing.power import compare_power
from selector.sizing.summary import summarise
from selector.specification.specifying import specify
from selector.units.display import Text, joined, say

_CURED_BY_SPLITTING = (("flow",), ("build_limit",))


class _Outcome(NamedTuple):
    """The judgement that stands, the sized machine of each type in it, and every judgement that was made."""

    judgement: Judgement
    machine: Callable[[str], Machine]
    tried: list[Judgement]


def first_choice(service: Service, base: KnowledgeBase) -> Candidate | None:
    """The type that `decide` would rank first, without the work of writing the rest out."""
    judgement = _judge(service, settle_cases(service, base), base).judgement
    return judgement.ranking[0] if judgement.fits else None


def winning_type(service: Service, base: KnowledgeBase) -> str | None:
    """The id of that type, for a search that reads nothing else; no finding is worded."""
    judgement = _judge(service, settle_cases(service, base), base, winner_only=True).judgement
    return judgement.ranking[0].type if judgement.fits else None


def fired_rules(service: Service, base: KnowledgeBase) -> set[str]:
    """Every rule that fires, even one whose finding is not shown because the type is excluded anyway."""
    runs = _judge(service, settle_cases(service, base), base, thorough=True).judgement.runs
    return {rule for trace, _ in runs for rule in (*trace.fired, *(rule for rule, _ in trace.fired_on_sizing))}


def decide(service: Service, base: KnowledgeBase) -> Decision:
    """Raises InvalidService where the values contradict each other or name what the knowledge lacks."""
    return decide_with_facts(service, base)[0]


def decide_with_facts(service: Service, base: KnowledgeBase) -> tuple[Decision, EngineFacts]:
    """The decision, and what the engine was given on the way to it."""
    _check_names(service, base)
    ledgers = settle_cases(service, base)
    judgement, machine, tried = _judge(service, ledgers, base)
    chosen = Choice(identifier(service.chosen_type), service.chosen_reason or "") if service.chosen_type else None

    def worked_out(place: int, candidate: Candidate) -> Candidate:
        is_chosen = chosen is not None and chosen.type == candidate.type
        if not is_chosen and (place >= SHORTLIST or candidate.status == "excluded"):
            return candidate
        sizing = summarise(machine(candidate.type))
        if not base.clauses or (not is_chosen and place > 0):  # an earlier release's knowledge has no clauses
            return replace(candidate, sizing=sizing)
        traces = [trace for trace, _ in judgement.runs]
        return replace(candidate, sizing=sizing, specification=specify(machine(candidate.type), sizing, traces))

    ranking = tuple(worked_out(place, candidate) for place, candidate in enumerate(judgement.ranking))
    duties = [duty_of(ledger) for ledger in ledgers]
    out_of_range = [
        Text(f"{step.name} is outside its method's range ({step.validity}); treat it as rough.")
        for duty in duties
        for step in duty.steps
        if not step.in_range
    ]
    decision = reasoned(service.tag or UNTAGGED, judgement, base)
    decision = replace(
        decision,
        review_notes=(*(_outscored_note(c, ranking[0]) for c in _outscoring(ranking, base)), *decision.review_notes),
        service=service.service,
        fluid=service.fluid,
        warnings=(*_remarks(ledgers, lambda ledger: ledger.warnings), *out_of_range, *_objections(chosen, ranking)),
        assumptions=_remarks(ledgers, lambda ledger: ledger.assumptions),
        duty=duties[0],
        other_cases=tuple(duties[1:]),
        chosen=chosen,
        provisional=any(ledger.provisional for ledger in ledgers),
        inferred=_inferred(ledgers),
        questions=_remarks(ledgers, lambda ledger: ledger.questions),
        ranking=ranking,
    )
    return decision, EngineFacts(tuple(one.attempt for one in tried), service.priorities, service.preferences)


def _check_names(service: Service, base: KnowledgeBase) -> None:
    problems = [
        Problem(field, f"'{name}' is not known; {suggestion(name, known)}")
        for field, names, known in (
            ("priorities", list(service.priorities), list(base.guide)),
            ("preferences", list(service.preferences), [*base.types, *base.families]),
            ("chosen_type", [identifier(service.chosen_type)] if service.chosen_type else [], list(base.types)),
        )
        for name in names
        if name not in known
    ]
    if problems:
        raise InvalidService(*problems)


def _judge(
    service: Service, ledgers: list[Ledger], base: KnowledgeBase, thorough: bool = False, winner_only: bool = False
) -> _Outcome:
    """One pump if the right kind can do it; else the fewest in parallel, where size alone stands in some type's way."""
    thorough = thorough or len(ledgers) > 1 or bool(service.chosen_type)
    single, machine = _judge_units(service, ledgers, base, 1, thorough, winner_only)
    tried, machines = [single], {1: machine}
    too_large = any(
        c.status == "excluded" and all(f.facts in _CURED_BY_SPLITTING for f in c.findings) for c in single.ranking
    )
    for units in range(2, base.points("most_units") + 1) if too_large else ():
        if tried[-1].is_apt:
            break
        judgement, machines[units] = _judge_units(service, ledgers, base, units, thorough, winner_only)
        tried.append(judgement)
    stands = standing(tried)
    return _Outcome(stands, machines[stands.units], tried)


def _judge_units(
    service: Service, ledgers: list[Ledger], base: KnowledgeBase, units: int, thorough: bool, winner_only: bool
) -> tuple[Judgement, Callable[[str], Machine]]:
    machine = cache(lambda name: size(base.types[name], ledgers, units, base))
    network = network_for(base)

    def run(index: int, thorough: bool, compare: Comparison | None = None, enough: int = SHORTLIST) -> Run:
        facts = facts_of(ledgers[index], ledgers[0]["flow"], units)
        trace = network.run(facts, lambda name: machine(name).points[index].facts, thorough, compare, enough)
        return trace, ledgers[index].service.case if len(ledgers) > 1 else None

    # The design case runs last: a type is a sound alternative only if it is suitable in the others too.
    others = [run(index, thorough) for index in range(1, len(ledgers))]
    doubted = {name for trace, _ in others for name in trace.held["conditional"] | trace.held["excluded"]}

    def judged(thorough: bool, enough: int = SHORTLIST) -> Judgement:
        design = run(0, thorough, lambda sized, passed: compare_power(machine, sized, set(passed) - doubted), enough)
        return weigh(base, units, [design, *others], service.priorities, service.preferences, worded=not winner_only)

    if winner_only and not thorough:
        # No conditional type can pass a suitable one, so it need not be sized to know the winner.
        judgement = judged(False, enough=1)
        if judgement.ranking[0].status == "suitable":
            return judgement, machine
    judgement = judged(thorough)
    # A type that was not sized has not met every objection, so it can neither be shortlisted nor outscore the first.
    contenders = [*judgement.ranking[:SHORTLIST], *_outscoring(judgement.ranking, base)]
    if any(c.status != "excluded" and c.type not in judgement.runs[0][0].sized for c in contenders):
        judgement = judged(True)
    return judgement, machine


def _outscoring(ranking: Sequence[Candidate], base: KnowledgeBase) -> list[Candidate]:
    """The best conditional type, if only its status keeps it behind a much poorer suitable one."""
    first = ranking[0]
    best = next((candidate for candidate in ranking if candidate.status == "conditional"), first)
    return [best] if best.score > first.score + base.weights["close_call"].value else []


def _outscored_note(candidate: Candidate, first: Candidate) -> Finding:
    conditions = joined(" ", (finding.text for finding in candidate.findings if finding.status == "conditional"))
    text = say(
        "{name} scores {score} against {first} and is the better choice if its condition can be met. {conditions}",
        name=candidate.name,
        score=candidate.score,
        first=first.score,
        conditions=conditions,
    )
    return Finding("ranking.outscored", 0, text, "judgement: status is ranked before score", caution=True)


def _objections(chosen: Choice | None, ranking: Sequence[Candidate]) -> list[Text]:
    return [
        say(
            "The chosen type, {type}, is {status}: {text}",
            type=candidate.type,
            status=finding.status,
            text=finding.text,
        )
        for candidate in ranking
        if chosen and candidate.type == chosen.type
        for finding in candidate.findings
        if finding.status != "suitable"
    ]


def _inferred(ledgers: Sequence[Ledger]) -> tuple[Inferred, ...]:
    """What is inferred alike in every case stands once; anything else names its case."""
    return tuple(
        dict.fromkeys(
            entry
            if all(other.inferred.get(name) == entry for other in ledgers)
            else replace(entry, case=ledger.service.case)
            for ledger in ledgers
            for name, entry in ledger.inferred.items()
        )
    )


def _remarks(ledgers: Sequence[Ledger], of: Callable[[Ledger], list[Text]]) -> tuple[Text, ...]:
    """A remark that is true of every case is made once; any other names its case."""
    remarks = (
        text
        if all(text in of(other) for other in ledgers)
        else say("Case '{case}': {text}", case=ledger.service.case, text=text)
        for ledger in ledgers
        for text in of(ledger)
    )
    return tuple(dict.fromkeys(remarks))
