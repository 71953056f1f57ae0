"""What is known of one operating case so far, and where each value came from."""

from typing import NoReturn

from selector.decision.model import Inferred, Origin
from selector.duty.worksheet import Worksheet
from selector.errors import InvalidService, Problem
from selector.names.recognition import Given, Recognition
from selector.rules.base import KnowledgeBase
from selector.rules.vocabulary import label
from selector.service.model import Service
from selector.units.display import Text, quantity, say, stored, unit_label
from selector.units.parsing import Measure

_SHOWN_AS = {
    "vapor_pressure": "absolute_pressure",
    "particle_size": "size",
    "length": "head",
    "kinematic_viscosity": "viscosity",
}


class Ledger:
    """Values are SI; one that is absent is unknown. `service` is the `stated` one, filled in from its names."""

    def __init__(self, service: Service, base: KnowledgeBase) -> None:
        self.stated = self.service = service
        self.base = base
        self.named = Recognition()
        self.inferred: dict[str, Inferred] = {}
        self.questions: list[Text] = []
        self.provisional = False
        self.npsha_rests_on: list[str] = []  # what is assumed or inferred in an NPSHa that is worked out
        self.tolerance = base.value("contradiction_gap")
        self.values: dict[str, float] = {}
        self.origins: dict[str, Origin] = {}
        self.assumptions: list[Text] = []
        self.warnings: list[Text] = []
        self.sheet = Worksheet()

    def __getitem__(self, name: str) -> float:
        return self.values[name]

    def enter(self, name: str, value: float, origin: Origin) -> float:
        self.values[name], self.origins[name] = value, origin
        return value

    def origin_of(self, name: str) -> Origin:
        """Of an input that `service` holds."""
        return "inferred" if name in self.inferred else "given"

    def infer(self, name: str, given: Given, rough: bool = False) -> None:
        """Note an input as read from words. A Measure is of a kind of unit, and is shown as its field is."""
        value, unit = given.value, None
        if isinstance(value, Measure):
            kind = _SHOWN_AS.get(name) or _SHOWN_AS.get(value.kind, value.kind)
            shown: str = quantity(value.value, kind, 2 if rough else 3)
            value, unit = stored(value.value, kind), unit_label(kind)
            if kind == "density":
                value, unit = stored(given.value.value, "number"), "kg/m³"
            name_shown = "specific gravity" if kind == "density" else label(name)
            text = say("{name} {about}{value}", name=name_shown, about="about " if rough else "", value=shown)
        elif isinstance(value, bool):
            text = Text(label(name) if value else f"not {label(name)}")
        else:
            text = Text(f"{label(name)} {format(value, 'g') if isinstance(value, float) else value.replace('_', ' ')}")
        self.inferred[name] = Inferred(name, value, given.words, text, given.source, unit, rough)

    def assume(self, template: str, **values: object) -> None:
        self.assumptions.append(say(template, **values))

    def warn(self, template: str, **values: object) -> None:
        self.warnings.append(say(template, **values))

    def refuse(self, field: str, message: str) -> NoReturn:
        where = f" (case '{self.service.case}')" if self.service.case else ""
        raise InvalidService(Problem(field, message + where))

    def cross_check(self, field: str, used: float, other: float, disagreement: Text) -> None:
        """Hold a second statement of a value against the one that is used."""
        gap = abs(other - used) / abs(used)
        if gap > self.tolerance:
            self.refuse(field, f"{disagreement}: they disagree; correct one or leave it out")
        if gap > self.base.value("rounding_gap"):
            self.warn("{both}: they differ by {gap:.0%}, and the first is used.", both=disagreement, gap=gap)
