"""The way of one service: duty, inference, ranking, sizing, Decision."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, replace
from functools import cache
from typing import TypeVar

from selector.decision.model import SHORTLIST, Candidate, Choice, Decision, GuideRow
from selector.duty.cases import duty_of, facts_of, settle_cases
from selector.duty.ledger import Ledger
from selector.errors import InvalidService, Problem, suggestion
from selector.inference import findings
from selector.inference.network import Trace, network_for
from selector.pipeline.ranking import rank
from selector.rules.base import KnowledgeBase
from selector.service.fields import identifier
from selector.service.model import UNTAGGED, Service
from selector.sizing.machine import Machine
from selector.sizing.methods import size
from selector.sizing.summary import summarise
from selector.units.display import Text, say

Item = TypeVar("Item")


@dataclass
class _Judgement:
    """The engine's verdict for a number of units in parallel."""

    units: int
    traces: list[Trace]
    guide: list[GuideRow]
    ranking: list[Candidate]
    machine: Callable[[str], Machine]

    @property
    def fits(self) -> bool:
        return self.ranking[0].status != "excluded"


def first_choice(service: Service, base: KnowledgeBase) -> Candidate | None:
    """The type that `decide` would rank first, without the work of writing the rest out."""
    judgement = _judge(service, settle_cases(service), base)
    return judgement.ranking[0] if judgement.fits else None


def fired_rules(service: Service, base: KnowledgeBase) -> set[str]:
    """Every rule that fires, even one whose finding is not shown because the type is excluded anyway."""
    traces = _judge(service, settle_cases(service), base, thorough=True).traces
    return {rule for trace in traces for rule in (*trace.fired, *(rule for rule, _ in trace.fired_on_sizing))}


def decide(service: Service, base: KnowledgeBase) -> Decision:
    """Raises InvalidService where the values contradict each other or name what the knowledge lacks."""
    _check_names(service, base)
    ledgers = settle_cases(service)
    judgement = _judge(service, ledgers, base)
    chosen = Choice(identifier(service.chosen_type), service.chosen_reason or "") if service.chosen_type else None
    ranking = tuple(
        replace(candidate, sizing=summarise(judgement.machine(candidate.type)))
        if (place < SHORTLIST and candidate.status != "excluded") or (chosen and chosen.type == candidate.type)
        else candidate
        for place, candidate in enumerate(judgement.ranking)
    )
    first, margin = ranking[0], base.weights["close_call"].value
    duties = [duty_of(ledger) for ledger in ledgers]
    runs = [(trace, _case_name(ledger, ledgers)) for trace, ledger in zip(judgement.traces, ledgers, strict=True)]
    out_of_range = [
        Text(f"{step.name} is outside its method's range ({step.validity}); treat it as rough.")
        for duty in duties
        for step in duty.steps
        if not step.in_range
    ]
    return Decision(
        tag=service.tag or UNTAGGED,
        status="ok" if judgement.fits else "no_fit",
        service=service.service,
        fluid=service.fluid,
        warnings=(*_remarks(ledgers, lambda ledger: ledger.warnings), *out_of_range, *_objections(chosen, ranking)),
        assumptions=_remarks(ledgers, lambda ledger: ledger.assumptions),
        duty=duties[0],
        other_cases=tuple(duties[1:]),
        units_in_parallel=judgement.units,
        close_call=tuple(
            other.type
            for other in ranking[1:SHORTLIST]
            if judgement.fits and other.status == first.status and first.score - other.score <= margin
        ),
        chosen=chosen,
        near_misses=() if judgement.fits else _near_misses(judgement),
        conclusions=_once_each((findings.conclusions(base, *run) for run in runs), lambda drawn: drawn.rule),
        review_notes=_once_each((findings.review_notes(base, *run) for run in runs), lambda note: note.rule),
        guide=tuple(judgement.guide),
        not_evaluated=_once_each((findings.not_evaluated(base, trace) for trace, _ in runs), lambda entry: entry.rule),
        ranking=ranking,
    )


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


def _case_name(ledger: Ledger, ledgers: Sequence[Ledger]) -> str | None:
    return ledger.service.case if len(ledgers) > 1 else None


def _judge(service: Service, ledgers: list[Ledger], base: KnowledgeBase, thorough: bool = False) -> _Judgement:
    """One pump if any type can do it; else the fewest in parallel, where flow alone stands in some type's way."""
    thorough = thorough or len(ledgers) > 1 or bool(service.chosen_type)
    single = _judge_units(service, ledgers, base, 1, thorough)
    if not single.fits and any(all(f.facts == ("flow",) for f in candidate.findings) for candidate in single.ranking):
        for units in range(2, base.points("most_units") + 1):
            if (split := _judge_units(service, ledgers, base, units, thorough)).fits:
                return split
    return single


def _judge_units(
    service: Service, ledgers: list[Ledger], base: KnowledgeBase, units: int, thorough: bool
) -> _Judgement:
    machine = cache(lambda name: size(base.types[name], ledgers, units, base))
    network = network_for(base)

    def trace_of(index: int) -> Trace:
        facts = facts_of(ledgers[index], ledgers[0]["flow"], units)
        return network.run(facts, lambda name: machine(name).points[index].facts, thorough)

    traces = [trace_of(index) for index in range(len(ledgers))]
    guide = findings.guide_rows(base, {row for trace in traces for row in trace.raised}, service.priorities)
    names = [_case_name(ledger, ledgers) for ledger in ledgers]
    cases = [(name, findings.type_findings(base, trace, name)) for name, trace in zip(names, traces, strict=True)]
    return _Judgement(units, traces, guide, rank(base, cases, guide, service.preferences), machine)


def _near_misses(judgement: _Judgement) -> tuple[str, ...]:
    """The types with the fewest exclusions, and among those the nearest to their limits."""
    breaches = [breach for trace in judgement.traces for found in trace.breaches.values() for breach in found]

    def distance(candidate: Candidate) -> tuple[int, float]:
        own = sorted(b.distance for b in breaches if b.type == candidate.type and b.status == "excluded")
        return len(candidate.findings), sum(own)

    return tuple(candidate.type for candidate in sorted(judgement.ranking, key=distance)[:SHORTLIST])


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


def _once_each(lists: Iterable[list[Item]], key: Callable[[Item], str]) -> tuple[Item, ...]:
    kept: dict[str, Item] = {}
    for items in lists:
        for item in items:
            kept.setdefault(key(item), item)
    return tuple(kept.values())
