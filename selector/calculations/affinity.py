"""The affinity laws: one pump at another speed or, more roughly, with a trimmed impeller."""

from selector.calculations.method import method

_SOURCE = "PIPE-FLO, eq. 1, for speed; judgement: the same for a trim"
_VALID = "r is the new speed over the old; for a trim, the ratio of diameters, down to about 0.8"


@method("Q = Q0 × r", "Q0:flow r:number", "flow", _SOURCE, _VALID)
def scaled_flow(flow: float, ratio: float) -> float:
    """Flow by the affinity laws."""
    return flow * ratio


@method("H = H0 × r^2", "H0:head r:number", "head", _SOURCE, _VALID)
def scaled_head(head: float, ratio: float) -> float:
    """Head by the affinity laws."""
    return head * ratio**2


@method("P = P0 × r^3", "P0:power r:number", "power", _SOURCE, _VALID)
def scaled_power(power: float, ratio: float) -> float:
    """Power by the affinity laws."""
    return power * ratio**3
