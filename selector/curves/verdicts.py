"""The checks of a curve or a bid: operating region, NPSH, minimum flow and greatest head."""

from selector.calculations.system import npsh_needed
from selector.decision.model import Check, Verdict
from selector.rules.base import KnowledgeBase, exceeds, falls_under
from selector.service.model import Service
from selector.sizing.suction import safety_factor
from selector.units.display import Text, quantity, say


def region_check(share: float | None, base: KnowledgeBase) -> Check:
    """`share` is flow over best-efficiency flow."""
    if share is None:
        return Check("Operating region", "not_evaluated", Text("The best-efficiency flow is not known."))
    verdicts: tuple[tuple[str, Verdict], ...] = (("preferred", "fail"), ("rated", "warning"))
    for region, verdict in verdicts:
        low, high = (base.thresholds[f"{region}_region_{end}"].value for end in ("start", "end"))
        if falls_under(share, low) or exceeds(share, high):
            return Check(
                "Operating region",
                verdict,
                Text(
                    f"{share:.0%} of best-efficiency flow is outside the {region} region,"
                    f" {low:.0%} to {high:.0%} (after API 610)."
                ),
            )
    return Check("Operating region", "pass", Text(f"{share:.0%} of best-efficiency flow."))


def npsh_check(
    npsha: float | None, npshr: float | None, margin: float, service: Service, base: KnowledgeBase
) -> tuple[Check, float | None]:
    """The check, and how far the suction vessel would have to rise for the full margin."""
    if npsha is None or npshr is None:
        return Check(
            "NPSH", "not_evaluated", Text(f"{'NPSHa' if npsha is None else 'NPSHr at this flow'} is not known.")
        ), None
    rise = max(0.0, round(npsh_needed.function(npshr, margin, safety_factor(service, base)) - npsha, 6))
    text = say(
        "NPSHa {npsha} against NPSHr {npshr}{cure}.",
        npsha=quantity(npsha, "head", 3),
        npshr=quantity(npshr, "head", 3),
        cure=say("; raise the suction vessel by {rise} for the full margin", rise=quantity(rise, "head", 3))
        if rise
        else "",
    )
    if npsha < npshr:
        return Check("NPSH", "fail", text), rise
    return Check("NPSH", "warning" if rise else "pass", text), rise


def minimum_flow_check(least: float, normal: float, rated: float) -> Check:
    """`least` is the maker's minimum continuous flow."""
    stated = quantity(least, "flow", 3)
    if exceeds(least, rated):
        return Check("Minimum flow", "fail", say("Its minimum flow, {flow}, is above the rated flow.", flow=stated))
    if exceeds(least, normal):
        text = say("Its minimum flow, {flow}, is above the normal flow; it needs a bypass.", flow=stated)
        return Check("Minimum flow", "warning", text)
    return Check("Minimum flow", "pass", say("Its minimum flow is {flow}.", flow=stated))


def greatest_head_check(greatest: float, head: float) -> Check:
    stated = quantity(greatest, "head", 3)
    if falls_under(greatest, head):
        return Check("Greatest head", "fail", say("Its greatest head, {head}, is under the duty's.", head=stated))
    text = say("Its greatest head, {head}, is {share} of the duty's.", head=stated, share=f"{greatest / head:.0%}")
    return Check("Greatest head", "pass", text)


def usual_margin(base: KnowledgeBase, kind: str = "centrifugal") -> float:
    """The NPSH margin of a type, or of a family's first type."""
    return base.types[base.members(kind)[0]].design.npsh_margin
