"""Read the deciding reason out of the engine's trace."""

from collections import Counter

from selector.decision.model import Decision
from selector.tutor.lessons import teaching

_EVERYDAY = "everyday"
_STATUS_WEIGHT = {"suitable": 0, "conditional": 10, "excluded": 20}  # beside points, for marking only


def topic_weights(decision: Decision) -> dict[str, int]:
    """How much each topic did to put the winner ahead of the default pump, the weightiest first."""
    data = teaching("exercises")
    first, default = decision.ranking[0], decision.candidate(data["default_type"])
    if first is default:
        return {_EVERYDAY: 1}
    shared = {finding.rule for finding in first.findings} & {finding.rule for finding in default.findings}
    # That a liquid is thin is no reason to leave the default pump.
    merits = [(f, f.points) for f in first.findings if f.points > 0 and f.rule != "guide.low_viscosity_stock"]
    faults = [
        (f, _STATUS_WEIGHT[f.status] - f.points) for f in default.findings if f.points < 0 or f.status != "suitable"
    ]
    weights: Counter[str] = Counter()
    for finding, weight in (*merits, *faults):
        topic = next((name for name, about in data["topics"].items() if set(about["facts"]) & set(finding.facts)), None)
        if topic and finding.rule not in shared:
            weights[topic] += weight
    return dict(weights.most_common()) or {_EVERYDAY: 1}
