"""What the views of a whole list need of one decision; small enough to keep for every service."""

from dataclasses import dataclass

from selector.decision.model import Decision
from selector.explanation.reasons import attention, cautions, deciding_reasons
from selector.reading.model import Entry
from selector.units.display import Units, worded
from selector.views.equipment import Equipment, equipment_of
from selector.views.facts import inferred_lines

FindingRow = tuple[str, str, str, int, str, str, str]  # type, status, rule, points, text, source, layer


@dataclass(frozen=True, slots=True)
class Brief:
    """Numbers are metric; text is already in the run's units. The sizing is that of the selected type."""

    tag: str
    service: str
    status: str
    rows: tuple[int, ...]
    where: str
    errors: tuple[str, ...]
    warnings: tuple[str, ...]
    attention: tuple[int, str, str] | None
    flow_m3h: float | None = None
    head_m: float | None = None
    type: str = ""
    name: str = ""
    family: str = ""
    type_status: str = ""
    runners_up: tuple[str, ...] = ()
    close_call: tuple[str, ...] = ()
    chosen: str = ""
    chosen_reason: str = ""
    units: int = 1
    efficiency: float | None = None
    shaft_power_kw: float | None = None
    motor_kw: float | None = None
    motor: str = ""
    reasons: tuple[str, ...] = ()
    cautions: tuple[str, ...] = ()
    assumptions: tuple[str, ...] = ()
    findings: tuple[FindingRow, ...] = ()
    provisional: bool = False
    liquid: str = ""
    inferred: tuple[str, ...] = ()
    questions: tuple[str, ...] = ()
    equipment: Equipment | None = None


def brief_of(entry: Entry, decision: Decision, units: Units, in_full: bool = True) -> Brief:
    """Without `in_full`, the reasons and findings are left out."""
    first, selected = decision.recommended, decision.selected
    sizing = selected.sizing if selected else None
    urgent = attention(decision)
    in_full = in_full and decision.status != "invalid"
    listed = {
        c.type: c
        for c in (*decision.shortlist, *filter(None, [selected]), *map(decision.candidate, decision.near_misses))
    }
    return Brief(
        tag=decision.tag,
        service=decision.service or decision.fluid or "",
        status=decision.status,
        rows=tuple(entry.rows),
        where=entry.where,
        errors=decision.errors,
        warnings=tuple(worded(text, units) for text in decision.warnings),
        attention=(urgent[0], urgent[1], worded(urgent[2], units)) if urgent else None,
        flow_m3h=decision.duty.flow_m3h if decision.duty else None,
        head_m=decision.duty.head_m if decision.duty else None,
        type=first.type if first else "",
        name=first.name if first else "",
        family=selected.family if selected else "",
        type_status=first.status if first else "",
        runners_up=tuple(
            f"{c.type} (conditional)" if c.status == "conditional" else c.type for c in decision.shortlist[1:]
        ),
        close_call=decision.close_call,
        chosen=decision.chosen.type if decision.chosen else "",
        chosen_reason=decision.chosen.reason if decision.chosen else "",
        units=decision.units_in_parallel,
        efficiency=sizing.efficiency if sizing else None,
        shaft_power_kw=sizing.shaft_power_kw if sizing else None,
        motor_kw=sizing.motor_kw if sizing else None,
        motor=(sizing.motor or sizing.driver) if sizing else "",
        reasons=tuple(worded(text, units) for text, _ in deciding_reasons(decision)) if in_full else (),
        cautions=tuple(worded(text, units) for text in cautions(decision)) if in_full else (),
        assumptions=tuple(worded(text, units) for text in decision.assumptions) if in_full else (),
        equipment=equipment_of(decision),
        provisional=decision.provisional,
        liquid=next((str(entry.value) for entry in decision.inferred if entry.input == "fluid"), ""),
        inferred=tuple(worded(text, units) for text in inferred_lines(decision)),
        questions=tuple(worded(text, units) for text in decision.questions),
        findings=tuple(
            (c.type, c.status, f.rule, f.points, worded(f.text, units), f.source, f.layer)
            for c in listed.values()
            for f in c.findings
        )
        if in_full
        else (),
    )
