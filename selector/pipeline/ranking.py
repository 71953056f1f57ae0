"""Put the findings of every case together, and order the types."""

from collections.abc import Mapping, Sequence

from selector.decision.model import STATUS_ORDER, Candidate, Finding, GuideRow, Status
from selector.inference.findings import guide_finding, standing_findings
from selector.rules.base import KnowledgeBase, PumpType
from selector.units.display import Text

CaseFindings = tuple[str | None, dict[str, list[Finding]]]
_OF_THE_DUTY = ("flow", "head", "pressure")
_WISHED = "the user's preference"
_OUTWEIGHED = Finding(
    "ranking.outweighed",
    0,
    Text("What counts against it outweighs its merits; take it only if no better type is offered."),
    "judgement: a type that is far from its purpose",
    "conditional",
    caution=True,
)


def _status(findings: Sequence[Finding]) -> Status:
    status: Status = "suitable"
    for finding in findings:
        if finding.status == "excluded":
            return "excluded"
        if finding.status == "conditional":
            status = "conditional"
    return status


def _hardness(findings: Sequence[Finding]) -> tuple[int, int]:
    return STATUS_ORDER[_status(findings)], -sum(finding.points for finding in findings)


def rank(
    base: KnowledgeBase, cases: Sequence[CaseFindings], guide: Sequence[GuideRow], preferences: Mapping[str, int]
) -> list[Candidate]:
    """Status first, then score; ties keep the order of the knowledge base, which starts with the centrifugals."""
    candidates = [_candidate(base, name, cases, guide, preferences) for name in base.types]
    return sorted(candidates, key=lambda candidate: (STATUS_ORDER[candidate.status], -candidate.score))


def _candidate(
    base: KnowledgeBase,
    name: str,
    cases: Sequence[CaseFindings],
    guide: Sequence[GuideRow],
    preferences: Mapping[str, int],
) -> Candidate:
    pump, findings, governing = base.types[name], cases[0][1][name], None
    if len(cases) > 1:
        # A type must serve every case: each rule counts once, in the case where it is hardest.
        governing = max(cases, key=lambda case: _hardness(case[1][name]))[0]
        hardest: dict[str, Finding] = {}
        for finding in (finding for _, found in cases for finding in found[name]):
            hardest[finding.rule] = max(hardest.get(finding.rule, finding), finding, key=lambda one: _hardness([one]))
        findings = list(hardest.values())
    status = _status(findings)
    if status == "excluded":
        findings = [finding for finding in findings if finding.status == "excluded"]
    else:
        findings = _with_standing(base, name, findings, guide)
        if preferences:
            findings += _wishes(pump, preferences)
    score = sum([finding.points for finding in findings])
    if status == "suitable" and score < base.weights["least_suitable_score"].value:
        status, findings = "conditional", [*findings, _OUTWEIGHED]
    return Candidate(name, pump.name, pump.family, status, score, tuple(findings), governing_case=governing)


def _with_standing(base: KnowledgeBase, name: str, found: list[Finding], guide: Sequence[GuideRow]) -> list[Finding]:
    """The findings of a type that is not excluded, with its range, its preference and its ratings in the guide."""
    inside, preference = standing_findings(base, name)
    in_range = not [one for one in found if one.rule.startswith("limit.") and one.facts[0] in _OF_THE_DUTY]
    weighed = filter(None, [guide_finding(base, row, name, in_range) for row in guide])
    opening = [inside, preference] if in_range else [preference]
    return [*opening, *found, *weighed]


def _wishes(pump: PumpType, preferences: Mapping[str, int]) -> list[Finding]:
    return [
        Finding(f"user.{key}", points, Text(f"The service gives {key} {points:+d} points."), _WISHED, layer="user")
        for key, points in sorted(preferences.items())
        if key in (pump.id, pump.family)
    ]
