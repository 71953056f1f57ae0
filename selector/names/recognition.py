"""All that the words of one service say: its liquid, and the inputs that its liquid and its job give."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import lru_cache
from typing import Any, NamedTuple

from selector.names.liquids import Clues, Naming, Part, name_the_liquid
from selector.names.phrases import Parsed
from selector.names.shares import Share
from selector.rules.lexicon import Lexicon
from selector.units.parsing import Measure


class Given(NamedTuple):
    """An input's value as its reader gives it, with the words and the knowledge that it comes from."""

    value: Any
    words: str
    source: str


@dataclass(frozen=True)
class Recognition:
    naming: Naming = field(default_factory=Naming)
    of_liquid: dict[str, Given] = field(default_factory=dict)
    of_job: dict[str, Given] = field(default_factory=dict)

    @property
    def parts(self) -> list[Part]:
        """The liquids that set the properties. Water beside a solute or a slurry is only its carrier."""
        parts = [part for part in self.naming.parts if part.has_properties]
        carried = [part for part in parts if part.grade or part.liquid.grades or "solids" in part.liquid.gives]
        return [part for part in parts if part.liquid.group != "water" or part in carried] if carried else parts

    @property
    def words(self) -> str:
        return ", ".join(dict.fromkeys(part.words for part in self.parts))

    @property
    def is_rough(self) -> bool:
        """Whether the properties are only typical."""
        parts = self.parts
        return len(self.naming.parts) > 1 or any(
            part.liquid.rough or bool(part.liquid.grades) == (part.grade is None) for part in parts
        )


@lru_cache(maxsize=2048)
def recognise(fluid: str | None, service: str | None, clues: Clues, lexicon: Lexicon) -> Recognition:
    of_fluid, of_service = Parsed(fluid, lexicon, lexicon.in_fluid), Parsed(service, lexicon, lexicon.in_service)
    naming = name_the_liquid(of_fluid, of_service, clues, lexicon)
    of_liquid: dict[str, Given] = {}
    for name, given in _of_the_liquid(naming, of_fluid, lexicon):
        # Of a mixture, a yes of any part holds; but it lubricates only if every part does.
        if name not in of_liquid or (given.value is True and of_liquid[name].value is False):
            of_liquid[name] = given
    if not all("lubricating" in part.liquid.nature for part in naming.parts) or "abrasive" in of_liquid:
        of_liquid = {name: given for name, given in of_liquid.items() if (name, given.value) != ("lubricating", True)}
    return Recognition(naming, of_liquid, dict(reversed(list(_of_the_job(of_service, naming, lexicon)))))


def _of_the_liquid(naming: Naming, fluid: Parsed, lexicon: Lexicon) -> Iterator[tuple[str, Given]]:
    # Water is the least that a mixture can be, so any other part names the group.
    for part in sorted(naming.parts, key=lambda part: (part.liquid.group == "water", not part.has_properties)):
        liquid = part.liquid
        gives: dict[str, Any] = {"liquid_group": liquid.group, **dict.fromkeys(liquid.nature, True), **liquid.gives}
        if part.solids:
            gives["solids"] = _measure(part.solids)
        for name, value in gives.items():
            if part.has_properties or not isinstance(value, Measure):
                yield (
                    name,
                    Given(
                        value,
                        part.words,
                        "judgement" if isinstance(value, bool) else lexicon.sources["liquids", liquid.id],
                    ),
                )
    if solids := fluid.solids:
        yield "solids", Given(_measure(solids.item), fluid.words(solids.start, solids.end), "judgement")
    for found in fluid.qualifiers:
        for name, value in found.item.gives.items():
            yield name, Given(value, fluid.words(found.start, found.end), lexicon.sources["qualifiers", found.item.id])


def _measure(solids: Share) -> Measure:
    if solids.by_volume:
        return Measure(solids.value, "volume_share", f"{solids.value * 100:g} vol%")
    return Measure(solids.value, "mass_share", f"{solids.value * 100:g} wt%")


def _of_the_job(service: Parsed, naming: Naming, lexicon: Lexicon) -> Iterator[tuple[str, Given]]:
    """The job that wins comes first. Where the liquid is sent says nothing of the pump."""
    sent_to = min(
        (phrase.start for phrase in service.phrases if phrase.role == "destination"), default=len(service.tokens)
    )
    for found in sorted(service.jobs, key=lambda found: lexicon.rank[found.item.id]):
        groups = {part.liquid.group for part in naming.parts}
        if found.item.liquid and groups and groups.isdisjoint(lexicon.grammar.like_water):
            continue  # the oil pump of a boiler feed pump feeds no boiler
        for name, value in found.item.gives.items():
            if service.is_dosing and name == "service_kind" and value != "fire":
                continue  # it does not do the job of the system that it treats, though a foam pump fights fires
            if found.start < sent_to or name == "service_kind":
                yield name, Given(value, service.words(found.start, found.end), lexicon.sources["jobs", found.item.id])
