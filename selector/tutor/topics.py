"""Weigh the topics by the engine's trace, to choose among several facts that decide."""

from collections import Counter

from selector.decision.model import Decision, Finding
from selector.explanation.reasons import objections
from selector.tutor.lessons import teaching

EVERYDAY = "everyday"
_STATUS_WEIGHT = {"suitable": 0, "conditional": 10, "excluded": 20}  # beside points


def topic_weights(decision: Decision) -> dict[str, int]:
    """How much each topic did for the winner, the weightiest first.

    A topic's weight is the winner's points from it, plus its worst objection to the default pump and
    to the usual pump of the winner's own family.
    """
    data = teaching("exercises")
    first, default = decision.ranking[0], decision.candidate(data["usual_types"]["centrifugal"])
    if first is default:
        return {EVERYDAY: 1}
    weights: Counter[str] = Counter()
    common = {finding.rule for finding in default.findings} | {"guide.low_viscosity_stock"}
    for finding in first.findings:
        if finding.points > 0 and finding.rule not in common and (topic := _topic(finding)):
            weights[topic] += finding.points
    for name in dict.fromkeys([default.type, data["usual_types"].get(first.family, default.type)]):
        worst: dict[str, int] = {}
        for finding in objections(decision.candidate(name), first):
            if topic := _topic(finding):
                worst[topic] = max(worst.get(topic, 0), _STATUS_WEIGHT[finding.status] - finding.points)
        weights.update(worst)
    return dict(weights.most_common()) or {EVERYDAY: 1}


def _topic(finding: Finding) -> str | None:
    topics = teaching("exercises")["topics"]
    return next((name for name, about in topics.items() if set(about["facts"]) & set(finding.facts)), None)
