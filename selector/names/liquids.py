"""Which liquid a service's words name."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from difflib import get_close_matches
from typing import NamedTuple

from selector.names.phrases import Parsed, Phrase
from selector.names.shares import Share, has_a_strength
from selector.rules.lexicon import Found, Lexicon, key_of, singular_and_plural
from selector.rules.schema_names import Liquid, Meaning

_NEAR, _SHORTEST_MISSPELT = 0.8, 5


class Clues(NamedTuple):
    """What is stated, besides the words, that can tell one meaning of a name from another."""

    sector: str | None
    temperature: float | None
    density: float | None


class Part(NamedTuple):
    """One liquid of a name. `grade` is a share by weight or a grade's number."""

    liquid: Liquid
    words: str
    grade: float | None = None
    solids: Share | None = None
    has_properties: bool = True  # false where it only adds its nature, as the ammonia of 'ammonia wash water'
    is_admixed: bool = False  # a stated share of another liquid


@dataclass(frozen=True)
class Naming:
    """`unsure` says that words which were not understood may change what the liquid is."""

    parts: tuple[Part, ...] = ()
    gas: str | None = None
    unknown: tuple[str, ...] = ()
    unsure: bool = False
    near_name: str | None = None


def name_the_liquid(fluid: Parsed, service: Parsed, clues: Clues, lexicon: Lexicon) -> Naming:
    if lexicon.grammar.whole_names_only:
        whole = [found for found in fluid.all_liquids if found.end - found.start == len(fluid.tokens)]
        return Naming(tuple(Part(found.item, fluid.words(found.start, found.end)) for found in whole))
    context = _Context(fluid, service, clues, lexicon)
    in_service = context.in_service()
    if all(
        fluid.has_role(place, "plain", "aside", "joining", "number", "degrees") for place in range(len(fluid.tokens))
    ):
        return Naming((in_service,) if in_service else ())
    naming = context.in_fluid()
    if in_service and len(naming.parts) == 1 and not in_service.liquid.vague:
        general = naming.parts[0]
        if in_service.liquid.group in general.liquid.covers and general.grade is None:
            return replace(naming, parts=(in_service,))
    if in_service and not naming.parts and naming.near_name:
        near = lexicon.in_fluid.items[lexicon.in_fluid.key(naming.near_name)]
        if near is in_service.liquid:
            return replace(naming, parts=(in_service,), unsure=False)
    return naming


class _Context:
    def __init__(self, fluid: Parsed, service: Parsed, clues: Clues, lexicon: Lexicon) -> None:
        self.fluid, self.service, self.clues, self.lexicon = fluid, service, clues, lexicon

    def in_fluid(self) -> Naming:
        text = self.fluid
        phrases = [phrase for phrase in text.phrases if phrase.role == "joining"]
        liquefied = any("liquefied" in roles for roles in text.roles)
        parts: list[Part] = []
        doubtful: list[int] = []
        gas, unsure = None, False
        for phrase in phrases:
            found = [one for one in phrase.liquids if not self._is_another_compound(text, phrase, one)]
            last = phrase.liquids[-1] if phrase.liquids else None
            after = [place for place in phrase.unknown if last is None or place >= last.end]
            if last and last.item.group == "gas" and not (liquefied or after):
                gas = text.words(phrase.liquids[0].start, last.end)
                continue
            liquids = [one for one in found if one.item.group != "gas"]
            admixed = {one.start: part for one in liquids if (part := self._admixture(one))}
            own = self._of_one_phrase(text, [one for one in liquids if one.start not in admixed])
            own += admixed.values()
            parts += own
            if len(found) < len(phrase.liquids) and not own:
                unsure = True
            # An unknown word may be the noun, as in 'water repellent', or the other liquid of a mixture.
            doubtful += after
        unknown = [place for phrase in phrases for place in phrase.unknown]
        near = self._near_name(unknown) if unknown or not (parts or gas) else None
        chemical = [place for place in unknown if self._is_chemical(text, place)]
        if all(part.liquid.group == "water" for part in parts):
            unsure |= bool(doubtful or near or chemical)
        elif not any("hazardous" in part.liquid.nature and not part.liquid.vague for part in parts):
            unsure |= bool(set(doubtful) & set(chemical)) or bool(near and all(part.liquid.vague for part in parts))
        return Naming(
            tuple(_without_the_general(parts)),
            gas,
            tuple(text.words(place, place + 1) for place in unknown),
            unsure,
            near,
        )

    def in_service(self) -> Part | None:
        """The last liquid of the first phrase that names one, leaving out those that name equipment."""
        text = self.service
        for phrase in text.phrases:
            found = [
                one
                for one in phrase.liquids
                if one.item.group != "gas" and not self._names_equipment(one, phrase)
                if not self._is_another_compound(text, phrase, one)
                if not (text.is_dosing and one.item.group in self.lexicon.grammar.dosed_into)
            ]
            if found and phrase.role != "destination":
                adjoining = [one for one in found if one.end >= found[-1].start]
                exact = [one for one in adjoining if not one.item.vague] if found[-1].item.vague else []
                return self._part(text, (exact or found)[-1])
        implied = [job for job in text.jobs if job.item.liquid and not text.is_dosing]
        if not implied:
            return None
        return Part(self.lexicon.liquids[implied[0].item.liquid or ""], text.words(implied[0].start, implied[0].end))

    def _names_equipment(self, found: Found[Liquid], phrase: Phrase) -> bool:
        """'Butane cooler' does; 'propane column reflux' and 'cooling water circulation' do not."""
        text = self.service
        is_drawn_off = any(job.item.gives.get("bubble_point") and job.start >= found.end - 1 for job in text.jobs)
        return not is_drawn_off and any(
            text.has_role(place, "equipment") for place in range(found.end, min(phrase.end, found.end + 2))
        )

    def _is_chemical(self, text: Parsed, place: int) -> bool:
        return text.tokens[place].text.removesuffix("s").endswith(tuple(self.lexicon.grammar.chemical_endings))

    def _is_another_compound(self, text: Parsed, phrase: Phrase, found: Found[Liquid]) -> bool:
        """A general word stays true beside any other: an unknown acid is still an acid."""
        if found.item.vague or (found.item.basis == "water" and found.item.group == "water"):
            return False
        neighbours = (found.start - 1, found.end) if text is self.fluid or found.item.cas else ()
        return any(place in phrase.unknown and self._is_chemical(text, place) for place in neighbours)

    def _admixture(self, found: Found[Liquid]) -> Part | None:
        """A stated share of another liquid, as the ethanol of 'gasoline, 10% ethanol'. It is not the noun.

        None where the percentage is a strength, as in 'water 30% glycol' and 'acid 20% HCl'.
        """
        text, grammar = self.fluid, self.lexicon.grammar
        share = text.shares.get(found.start)
        if share is None:
            return None
        named = [one for phrase in text.phrases if phrase.role == "joining" for one in phrase.liquids]
        hosts = [
            one.item
            for one in named
            if one.item.group != "gas" and (one.start not in text.shares or text.shares[one.start].value > share.value)
        ]
        if not hosts:
            return None
        part = self._part(text, found)
        is_dissolved = part.grade is not None and any(
            host.group in grammar.like_water or (part.liquid.grades and part.liquid.group in (host.group, *host.covers))
            for host in hosts
        )
        is_nearly_all = share.value >= grammar.neat_share and part.liquid.group != "water"
        if is_dissolved or is_nearly_all or "solids" in part.liquid.gives:
            return None
        in_water = any(host.basis == "water" for host in hosts)
        return part._replace(
            grade=part.grade if in_water else None, has_properties=share.value > grammar.minor_share, is_admixed=True
        )

    def _of_one_phrase(self, text: Parsed, found: Sequence[Found[Liquid]]) -> list[Part]:
        """The last name is the noun; the others add their nature, and a solute its properties."""
        exact = [one for one in found if not one.item.vague and one.item.group != "water"]
        if exact and "solids" not in found[-1].item.gives and found[-1].item.group != "water":
            found = [one for one in found if not one.item.vague]  # 'C3 hydrocarbons' is C3
        parts = [self._part(text, one) for one in found]
        if len(parts) < 2:
            return parts
        *before, noun = parts
        with_solids = [part for part in before if "solids" in part.liquid.gives and not part.liquid.vague]
        if noun.liquid.group == "water":
            governing = with_solids or [part for part in before if part.liquid.grades or part.grade] or [noun]
        elif "solids" in noun.liquid.gives and noun.liquid.vague:
            governing = with_solids or parts  # 'phosphoric acid slurry' is carried by the acid
        else:
            governing = [noun]
        return [part._replace(has_properties=part in governing) for part in parts]

    def _part(self, text: Parsed, found: Found[Liquid]) -> Part:
        grammar = self.lexicon.grammar
        share, words = _strength(text, found)
        strength = share.value if share else None
        liquid = self._meant(found.item, strength)
        if liquid.strength_is_solids:
            return Part(liquid, words, solids=share if strength and strength < grammar.dry_share else None)
        if not liquid.grades:
            diluted = strength and strength < grammar.neat_share and has_a_strength(liquid)
            return Part(liquid, words, strength if diluted else None)
        by_strength = has_a_strength(liquid)
        number = found.number / 100 if found.number and by_strength else found.number
        if number and not liquid.grades[0].at / 2 <= number <= liquid.grades[-1].at * 2:
            number = None  # it numbers the tank or the pump
        return Part(liquid, words, number or (strength if by_strength else None))

    def _meant(self, liquid: Liquid, strength: float | None) -> Liquid:
        meaning = next((meaning for meaning in liquid.instead if self._holds(meaning, strength)), None)
        return self.lexicon.liquids[meaning.liquid] if meaning else liquid

    def _holds(self, meaning: Meaning, strength: float | None) -> bool:
        clues = self.clues
        for value, above, below in (
            (clues.density, meaning.density_above, meaning.density_below),
            (clues.temperature, meaning.temperature_above, meaning.temperature_below),
            (strength, None, meaning.strength_below),
        ):
            if value is not None and ((above and value > above) or (below and value < below)):
                return True
        if clues.sector in meaning.sectors:
            return True
        keys = {
            key
            for text in (self.fluid, self.service)
            for start in range(len(text.tokens))
            for end in range(start + 1, min(start + 3, len(text.tokens)) + 1)
            for key in singular_and_plural(text.tokens[start:end])
        }
        return any(self.lexicon.in_fluid.key(word) in keys for word in meaning.words)

    def _near_name(self, unknown: Sequence[int]) -> str | None:
        """A known name that the whole text, or one unknown word with or without its neighbour, nearly spells."""
        tokens, index = self.fluid.tokens, self.lexicon.in_fluid
        spans = [tokens, *(tokens[place : place + 2] for place in unknown), *([tokens[place]] for place in unknown)]
        ordinary = list(self.lexicon.roles.items)
        for span in spans:
            key = key_of([token for token in span if token.kind == "word"] or span)
            if _SHORTEST_MISSPELT <= len(key) <= 40:
                known = [name for name in (*index.items, *ordinary) if name[0] == key[0] and "#" not in name]
                near = get_close_matches(key, known, n=1, cutoff=_NEAR)
                if (
                    near
                    and near[0] in index.items
                    and not any(one.item is index.items[near[0]] for one in self.fluid.all_liquids)
                ):
                    return index.names[near[0]]
        return None


def _strength(text: Parsed, found: Found[Liquid]) -> tuple[Share | None, str]:
    """Its own percentage, or what the water's leaves of the whole; and the words that say so."""
    start, end, strength = found.start, found.end, None
    water = [one for one in text.all_liquids if one.item.group == "water" and one.start in text.shares]
    if found.item.group != "water" and (share := text.shares.get(found.start)):
        start, end, strength = min(start, share.place), max(end, share.place + 1), share
    elif water and found is not water[0] and len(text.all_liquids) == 2:
        share = text.shares[water[0].start]
        end, strength = max(end, water[0].end, share.place + 1), share.rest()
    words = text.words(start, end)
    return strength, words + ")" * (words.count("(") - words.count(")"))


def _without_the_general(parts: Sequence[Part]) -> Iterator[Part]:
    """Each liquid once, with its strength if any mention has one, and no general word beside an exact name for it."""
    seen = set()
    measured = {part.liquid.id for part in parts if part.has_properties and (part.grade or part.solids)}
    parts = [part for part in parts if part.grade or part.solids or part.liquid.id not in measured]
    for part in sorted(parts, key=lambda part: not part.has_properties):
        covered = part.liquid.vague and any(
            not other.liquid.vague and other.liquid.group in (part.liquid.group, *part.liquid.covers)
            for other in parts
            if not other.is_admixed
        )
        if part.liquid.id not in seen and not (covered and "solids" not in part.liquid.gives):
            seen.add(part.liquid.id)
            yield part
