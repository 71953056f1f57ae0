"""Decide one entry of a file. Whatever is wrong with it stays with it."""

from dataclasses import replace
from typing import NamedTuple

from selector.decision.facts import EngineFacts
from selector.decision.model import Decision
from selector.errors import InvalidService, Problem, PumpSelectorError, suggestion
from selector.pipeline.deciding import decide_with_facts
from selector.reading.model import Entry, Listing
from selector.rules.base import KnowledgeBase
from selector.service.fields import LONGEST_TEXT, printable
from selector.service.model import Service, validate_service
from selector.specification.spares import without_units
from selector.units.display import Text


class Decided(NamedTuple):
    """`facts` is None, and `problems` says why by field, where the entry is invalid."""

    decision: Decision
    facts: EngineFacts | None
    problems: tuple[Problem, ...] = ()


def service_of(entry: Entry) -> Service:
    """Raises InvalidService with the problems of reading and of validation together."""
    try:
        service = validate_service(entry.values)
    except InvalidService as error:
        # A cell that could not be read would also be reported as missing.
        further = [p for p in error.problems if not (entry.problems and "it is missing" in p.message)]
        raise InvalidService(*entry.problems, *further) from None
    if entry.problems:
        raise InvalidService(*entry.problems)
    return service


def located(entry: Entry, problem: Problem) -> str:
    """A problem with its file, row and field."""
    return printable(f"{entry.where}{', ' if problem.field else ': '}{problem}")


def decide_entry(entry: Entry, base: KnowledgeBase) -> Decision:
    return decide_in_full(entry, base).decision


def decide_or_object(entry: Entry, base: KnowledgeBase) -> tuple[Decision, tuple[Problem, ...]]:
    """The decision and, if it is invalid, its problems by field."""
    decided = decide_in_full(entry, base)
    return decided.decision, decided.problems


def decide_in_full(entry: Entry, base: KnowledgeBase) -> Decided:
    warnings = tuple(Text(printable(warning)) for warning in entry.warnings)
    try:
        decision, facts = decide_with_facts(service_of(entry), base)
    except InvalidService as error:
        problems = error.problems
    except ArithmeticError:
        problems = (Problem("", "its values are too extreme to calculate with; check them and their units"),)
    else:
        return Decided(replace(decision, warnings=warnings + decision.warnings) if warnings else decision, facts)
    name = entry.values.get("service")
    decision = Decision(
        tag=entry.tag,
        status="invalid",
        service=printable(name)[:LONGEST_TEXT] if isinstance(name, str) else None,
        errors=tuple(located(entry, problem) for problem in problems),
        warnings=warnings,
    )
    return Decided(decision, None, problems)


def positions_of(tag: str, tags: list[str], file: str) -> list[int]:
    """Where a tag stands in a list. Its case, and letters such as A/B, matter only if they tell two apart."""
    for spelling in (str, str.casefold):
        if found := [place for place, other in enumerate(tags) if spelling(other) == spelling(tag)]:
            return found
    fuller = {other for other in tags if without_units(other) == tag.strip().upper()}
    if len(fuller) == 1:
        return [place for place, other in enumerate(tags) if other in fuller]
    hint = suggestion(tag, sorted(fuller) or dict.fromkeys(tags))
    raise PumpSelectorError(f"{file} has no service tagged '{printable(tag)}'; {hint}")


def one_entry(listing: Listing, tag: str | None) -> Entry:
    """The entry with this tag, or the only one."""
    tags = [entry.tag for entry in listing.entries]
    found = range(len(tags)) if tag is None else positions_of(tag, tags, listing.source.file)
    if len(found) > 1:
        cure = (
            f"give each its own tag, as '{tag}' is repeated"
            if tag
            else f'choose one with --tag, such as --tag "{tags[0]}"'
        )
        raise PumpSelectorError(f"{listing.source.file} has {len(found)} services; {cure}")
    return listing.entries[found[0]]


def one_service(listing: Listing, tag: str | None, base: KnowledgeBase) -> tuple[Service, Decision]:
    """That entry's service and decision; an error if it is invalid."""
    entry = one_entry(listing, tag)
    decision = decide_entry(entry, base)
    if decision.errors:
        raise PumpSelectorError("\n".join(decision.errors))
    return service_of(entry), decision
