"""Put the findings of every case together, and order the types."""

from collections.abc import Mapping, Sequence

from selector.decision.model import STATUS_ORDER, Candidate, Finding, GuideRow, Status
from selector.inference.findings import guide_finding, standing_findings
from selector.rules.base import KnowledgeBase
from selector.units.display import Text

CaseFindings = tuple[str | None, dict[str, list[Finding]]]
_OUTWEIGHED = Finding(
    "ranking.outweighed",
    0,
    Text("What counts against it outweighs its merits; take it only if no better type is offered."),
    "judgement: a type that is far from its purpose",
    "conditional",
    caution=True,
)


def _status(findings: Sequence[Finding]) -> Status:
    statuses = {finding.status for finding in findings}
    return "excluded" if "excluded" in statuses else "conditional" if "conditional" in statuses else "suitable"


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
        inside, preference = standing_findings(base, name)
        in_range = not any(f.rule.startswith("limit.") and f.facts[0] in ("flow", "head", "pressure") for f in findings)
        weighed = [guide_finding(base, row, name, in_range) for row in guide]
        wishes = [
            Finding(
                f"user.{key}",
                points,
                Text(f"The service gives {key} {points:+d} points."),
                "the user's preference",
                layer="user",
            )
            for key, points in sorted(preferences.items())
            if key in (name, pump.family)
        ]
        findings = [*[inside] * in_range, preference, *findings, *filter(None, weighed), *wishes]
    score = sum(finding.points for finding in findings)
    if status == "suitable" and score < base.weights["least_suitable_score"].value:
        status, findings = "conditional", [*findings, _OUTWEIGHED]
    return Candidate(name, pump.name, pump.family, status, score, tuple(findings), governing_case=governing)
