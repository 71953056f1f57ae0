"""The properties that a liquid's name gives at the pumping temperature."""

from selector.calculations import liquid as formulas
from selector.decision.model import Origin
from selector.duty.ledger import Ledger
from selector.names.properties import State, is_plain_water, range_of, state_of
from selector.names.recognition import Given
from selector.units.display import quantity
from selector.units.parsing import Measure

_KINDS = {"density": "density", "viscosity": "dynamic_viscosity", "vapor_pressure": "pressure"}
_WATER = {
    "density": formulas.water_density,
    "viscosity": formulas.water_viscosity,
    "vapor_pressure": formulas.water_vapor_pressure,
}


class NamedProperties:
    """Of a mixture, the highest of each, which is hardest for the pump. A slurry's density is its carrier's."""

    def __init__(self, ledger: Ledger) -> None:
        self._ledger, parts = ledger, ledger.named.parts
        states = [state_of(part.liquid, part.grade, ledger["temperature"]) for part in parts]
        pressures = [state.vapor_pressure for state in states]
        self.state = State(
            max(state.density for state in states),
            max(state.viscosity for state in states),
            None if None in pressures else max(filter(None, pressures)),
            all(state.in_range for state in states),
        )
        self.rough = ledger.named.is_rough or not self.state.in_range
        self._is_water = (
            len(parts) == 1 and is_plain_water(parts[0].liquid) and parts[0].liquid.group == "water" and not self.rough
        )
        self._outside = next(
            (part.liquid for part, state in zip(parts, states, strict=True) if not state.in_range), None
        )

    def take(self, name: str) -> tuple[float, Origin]:
        """A property and its origin. Water's is derived, as a step that can be checked."""
        ledger = self._ledger
        if self._is_water and ledger.stated.fluid:
            return ledger.sheet.run(_WATER[name], ledger["temperature"]), "derived"
        if liquid := self._outside:
            low, high = (quantity(end, "temperature", 3) for end in range_of(liquid))
            ledger.warn(
                "What is known of {name} covers {low} to {high} and its usual grades, and this service lies outside"
                " that; give its properties.",
                name=liquid.name,
                low=low,
                high=high,
            )
            self._outside = None
        value = getattr(self.state, name)
        given = Given(Measure(value, _KINDS[name], ""), ledger.named.words, ledger.inferred["fluid"].source)
        ledger.infer(name, given, self.rough)
        return value, "inferred"

    def hold_against(self, name: str, stated: float) -> None:
        """Warn of a stated density or dynamic viscosity that the name contradicts."""
        ledger, usual = self._ledger, getattr(self.state, name)
        gap = ledger.base.value(f"{'rough_' if self.rough else ''}{name}_gap")
        ratio = max(stated / usual, usual / stated)
        if ratio > (1 + gap if name == "density" else gap):
            ledger.warn(
                "A {what} of {stated} is far {side} that of {name}, about {usual} at {temperature}; check it.",
                side="above" if stated > usual else "below",
                what="specific gravity" if name == "density" else name,
                stated=quantity(stated, _KINDS[name], 3),
                name=ledger.inferred["fluid"].value,
                usual=quantity(usual, _KINDS[name], 2),
                temperature=quantity(ledger["temperature"], "temperature"),
            )
