"""Check the liquids, jobs and questions of merged knowledge files, and index their names."""

from collections.abc import Mapping
from typing import TypeVar

from selector.calculations import pure_liquids
from selector.decision.model import BUILT_IN
from selector.errors import suggestion
from selector.rules.base import Asking
from selector.rules.conditions import Lookup, compile_tests
from selector.rules.lexicon import Index, Lexicon
from selector.rules.merging import Merged, Placed
from selector.rules.schema_names import Job, Liquid
from selector.service.model import READERS

Entry = TypeVar("Entry", Liquid, Job)
_ROLES = (
    "joining",
    "denying",
    "denying_after",
    "trace",
    "contents",
    "holding",
    "holding_after",
    "destination",
    "origin",
    "liquefied",
    "equipment",
    "plain",
)
_SHORT = 2  # letters; so short a name is too easily something else in a service's description


def lexicon(files: Merged) -> Lexicon:
    spellings, sources = files.grammar.spellings, {}
    for section in ("liquids", "qualifiers", "jobs"):
        for name, placed in getattr(files, section).items():
            with files.checking(placed.where, name):
                sources[section, name] = files.cite(placed.item.source, placed.layer, placed.item.reason)
                _check_references(placed, files)
    in_fluid, in_service = _liquids_index(files), Index[Liquid](spellings)
    for key, liquid in in_fluid.items.items():
        if len(key.replace(".", "")) > _SHORT and in_fluid.names[key] not in liquid.fluid_only:
            in_service.items[key], in_service.names[key] = liquid, in_fluid.names[key]
    roles = Index[frozenset[str]](spellings)
    for role in _ROLES:
        for word in getattr(files.grammar, role):
            roles.add(word, roles.items.get(roles.key(word), frozenset()) | {role})
    order = sorted(files.jobs, key=lambda name: files.jobs[name].layer == BUILT_IN)
    return Lexicon(
        grammar=files.grammar,
        liquids={name: placed.item for name, placed in files.liquids.items()},
        sources=sources,
        in_fluid=in_fluid,
        in_service=in_service,
        qualifiers=_index(files, files.qualifiers),
        jobs=_index(files, files.jobs),
        rank={name: place for place, name in enumerate(order)},
        roles=roles,
    )


def _check_references(placed: Placed[Liquid] | Placed[Job], files: Merged) -> None:
    entry = placed.item
    meant = [other.liquid for other in entry.instead] if isinstance(entry, Liquid) else [entry.liquid]
    if unknown := [name for name in meant if name and name not in files.liquids]:
        raise ValueError(f"the liquid '{unknown[0]}' is not known; {suggestion(unknown[0], files.liquids)}")
    if isinstance(entry, Liquid) and entry.cas and placed.layer != BUILT_IN and not pure_liquids.is_listed(entry.cas):
        raise ValueError(f"Perry's tables lack the CAS number {entry.cas}; give density and viscosity instead")


def _index(files: Merged, entries: Mapping[str, Placed[Entry]]) -> Index[Entry]:
    """A later layer takes a name over; within one layer a name belongs to one entry."""
    index = Index[Entry](files.grammar.spellings)
    for name, placed in entries.items():
        entry: Entry = placed.item
        with files.checking(placed.where, name):
            for written in (*entry.names, *getattr(entry, "fluid_only", ())):
                other = index.items.get(key := index.key(written))
                if other and other is not entry and entries[other.id].layer == placed.layer:
                    raise ValueError(f"the name '{written}' already belongs to {other.id}; keep it for one of them")
                index.items[key], index.names[key] = entry, written
    return index


def _liquids_index(files: Merged) -> Index[Liquid]:
    """A liquid is known by the name that results give it too, where no other entry of its layer has that."""
    index = _index(files, files.liquids)
    for name, placed in files.liquids.items():
        with files.checking(placed.where, name):
            other = index.items.get(index.key(placed.item.name))
            if other is None or files.liquids[other.id].layer == BUILT_IN != placed.layer:
                index.add(placed.item.name, placed.item)
    return index


def questions(files: Merged, lookup: Lookup) -> tuple[Asking, ...]:
    found = []
    for name, placed in files.questions.items():
        written = placed.item
        with files.checking(placed.where, name):
            if written.input not in READERS:
                raise ValueError(f"the input '{written.input}' is not known; {suggestion(written.input, READERS)}")
            tries = tuple((text, READERS[written.input].read(text)) for text in written.tries)
            when, unless = (compile_tests(tests, (), lookup) for tests in (written.when, written.unless))
            found.append(Asking(written.input, tries, when, unless, written.only_if_unnamed, written.always))
    return tuple(found)
