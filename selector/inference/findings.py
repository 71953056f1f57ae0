"""Read a trace back as findings, conclusions and open questions, in the order of the knowledge base."""

from collections.abc import Collection, Mapping
from functools import lru_cache
from typing import Any

from selector.decision.model import BUILT_IN, Conclusion, Finding, GuideRow, NotEvaluated
from selector.inference.network import Trace
from selector.rules.base import Criterion, KnowledgeBase, PumpType, Rule, Test
from selector.rules.vocabulary import DUTY_FACTS, ENVELOPE, FACTS, SIZING_FACTS
from selector.units.display import Text, joined, quantity, say


def _finding(rule: Rule, facts: Mapping[str, Any], case: str | None, worded: bool = True) -> Finding:
    if worded and rule.message.has_blanks:
        return _with_text(rule, rule.message.fill(facts), case)
    return _fixed_finding(rule, case)


def _with_text(rule: Rule, text: Text, case: str | None) -> Finding:
    return Finding(rule.id, rule.points, text, rule.source, rule.status, rule.caution, rule.facts, rule.layer, case)


@lru_cache(maxsize=4096)
def _fixed_finding(rule: Rule, case: str | None) -> Finding:
    return _with_text(rule, rule.message.fill({}), case)


def type_findings(base: KnowledgeBase, trace: Trace, case: str | None, worded: bool = True) -> dict[str, list[Finding]]:
    """What the limits and rules say of each type. Of an excluded type, only what excludes it.

    Unless they are `worded`, their sentences lack the service's figures, and they serve only to rank.
    """
    found: dict[str, list[Finding]] = {name: [] for name in base.types}
    excluded = trace.held["excluded"]
    for name in ENVELOPE:
        for breach in trace.breaches.get(name, ()):
            if breach.type not in excluded or breach.status == "excluded":
                found[breach.type].append(breach.finding(base, case) if worded else breach.model_finding(base))
    on_sizing = {rule for rule, _ in trace.fired_on_sizing}
    for rule in base.in_order(trace.fired | on_sizing):
        if rule.id in trace.fired:
            # Among several cases, a finding that is not shown still tells which of them governs.
            is_kept = rule.status == "excluded" or case is not None
            if names := rule.types if is_kept else [name for name in rule.types if name not in excluded]:
                finding = _finding(rule, trace.facts, case, worded)
                for name in names:
                    found[name].append(finding)
        else:
            for name in rule.types:
                if (rule.id, name) in trace.fired_on_sizing:
                    found[name].append(_finding(rule, trace.facts | trace.sized[name], case, worded))
    return found


def conclusions(base: KnowledgeBase, trace: Trace, case: str | None) -> list[Conclusion]:
    """In the order of the chain: a conclusion follows those that it rests on."""
    drawn = [
        Conclusion(r.concludes, r.id, r.message.fill(trace.facts), r.source, r.facts, r.layer, case)
        for r in base.in_order(trace.fired)
        if r.concludes
    ]
    return sorted(drawn, key=lambda conclusion: base.depths[conclusion.fact])


def review_notes(base: KnowledgeBase, trace: Trace, case: str | None) -> list[Finding]:
    return [_finding(rule, trace.facts, case) for rule in base.in_order(trace.fired) if rule.review]


def not_evaluated(base: KnowledgeBase, trace: Trace) -> list[NotEvaluated]:
    """The rules that an unknown fact held back: nothing that is known speaks against them."""
    facts = trace.facts
    unknown = frozenset(DUTY_FACTS.keys() - facts.keys())
    waiting = [NotEvaluated(f"limit.*.{name}", (name,)) for name in ENVELOPE if name in unknown]
    for entry, concludes, expected in _needing(base, unknown):
        for test, wanted in expected:
            if (test.fact in trace.concluded or test.holds(facts.get(test.fact))) != wanted:
                break
        else:
            if concludes not in trace.concluded:
                waiting.append(entry)
    return waiting


@lru_cache(maxsize=256)
def _needing(
    base: KnowledgeBase, unknown: frozenset[str]
) -> list[tuple[NotEvaluated, str | None, list[tuple[Test, bool]]]]:
    """The rules that test one of these facts, each with its conclusion and what its other tests must give.

    Sizing has no NPSH margin to report without NPSHa.
    """
    via = dict.fromkeys(
        ("npsh_margin", "npsh_shortfall", "npsh_spare", "added_depth", "suction_specific_speed"), "npsha"
    )
    needs = {
        rule.id: tuple(
            dict.fromkeys(
                name for test in rule.when if test.known and (name := via.get(test.fact, test.fact)) in unknown
            )
        )
        for rule in base.rules.values()
    }
    return [
        (
            NotEvaluated(rule.id, needs[rule.id]),
            rule.concludes,
            [(test, True) for test in rule.when if test.fact not in unknown and test.fact not in SIZING_FACTS]
            + [(test, False) for test in rule.unless],
        )
        for rule in base.rules.values()
        if needs[rule.id]
    ]


def guide_rows(base: KnowledgeBase, raised: Collection[str], priorities: Mapping[str, str | None]) -> list[GuideRow]:
    """A row counts with the user's priority, or as important where the service raises it."""
    return [
        GuideRow(name, priorities.get(name) or "important", "user" if priorities.get(name) else "service")
        for name in base.guide
        if priorities.get(name) or name in raised
    ]


def rating(row: Criterion, pump: PumpType, in_range: bool) -> tuple[str, str]:
    """A type's rating on a row of the guide, and where it comes from."""
    if row.id in pump.ratings:
        return pump.ratings[row.id], "judgement: this type differs from its family in Stewart's Table 2.3"
    if not row.ratings:
        return "good" if in_range else "poor", "Stewart 2019, Table 2.3; judgement: rated by the type's own range"
    if pump.family in row.from_prose:
        return row.ratings[
            pump.family
        ], f"Stewart 2019, Table 2.3, rating taken from the prose of {row.from_prose[pump.family]}"
    return row.ratings.get(pump.family, "fair"), "Stewart 2019, Table 2.3"


@lru_cache(maxsize=8192)
def guide_finding(base: KnowledgeBase, row: GuideRow, type_id: str, in_range: bool) -> Finding | None:
    criterion, pump = base.guide[row.criterion], base.types[type_id]
    mark, source = rating(criterion, pump, in_range)
    weights = base.weights[mark], base.weights[row.priority]
    if not (points := round(weights[0].value * weights[1].value)):
        return None
    changed = [weight for weight in weights if weight.layer != BUILT_IN]
    return Finding(
        f"guide.{row.criterion}",
        points,
        Text(f"Rated {mark} on {criterion.name}, which is {row.priority.replace('_', ' ')} here."),
        "; changed by ".join([source, *(weight.source for weight in changed)]),
        facts=tuple(test.fact for test in criterion.raised_when or ()) if row.set_by == "service" else (),
        layer=changed[-1].layer if changed else pump.layer,
    )


@lru_cache(maxsize=512)
def standing_findings(base: KnowledgeBase, type_id: str) -> tuple[Finding, Finding]:
    """What does not depend on the service: the statement of a type's range, and its preference."""
    pump = base.types[type_id]
    spans, bounds = [], []
    for name in ("flow", "head" if "head" in pump.limits else "pressure"):
        limit, kind = pump.limits[name], FACTS[name].kind
        low, high = limit.low.get("widened") or limit.low.get("typical"), limit.high["typical"]
        spans.append(
            say("{low} to {high}", low=quantity(low.value, kind, 3) if low else "up", high=quantity(high.value, kind))
        )
        bounds += [high, *filter(None, [low])]
    inside = Finding(
        f"limit.{type_id}",
        0,
        say("The duty is inside its typical range: {spans}.", spans=joined(", ", spans)),
        "; ".join(dict.fromkeys(bound.source for bound in bounds)),
        facts=("flow", "head"),
        layer=next((bound.layer for bound in bounds if bound.layer != BUILT_IN), BUILT_IN),
    )
    points, source, layer = pump.preference
    return inside, Finding(f"preference.{type_id}", int(points), Text(pump.description), source, layer=layer)
