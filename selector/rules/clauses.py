"""Check the clauses of the specification, and put them in the order in which they are tried."""

from collections.abc import Callable, Sequence

from selector.decision.model import BUILT_IN
from selector.errors import suggestion
from selector.rules import schema
from selector.rules.base import Bound, Clause
from selector.rules.conditions import Lookup, compile_message, compile_tests, why_never
from selector.rules.merging import Merged, Placed, reason_of
from selector.rules.vocabulary import ITEMS, POWER_FACTS, SPECIFICATION_FACTS

Members = Callable[[Sequence[str]], list[str]]
MOST_MATERIALS = 3
_COUNTS = ("least_flange_class", "standby_units")
_NEVER_OPEN = ("pump_build", "overpressure", "sealing", "standby_units")


def clauses(files: Merged, lookup: Lookup, members: Members) -> tuple[dict[str, Clause], dict[str, Bound]]:
    """Those in force, and those that are switched off."""
    found, switched_off = {}, {}
    for name, placed in files.specification.items():
        changes = files.changes_to("rule", name)
        switches = [change for change in changes if change.item.enabled is not None]
        if switches and not switches[-1].item.enabled:
            switched_off[name] = Bound(0, reason_of(switches[-1]), switches[-1].layer)
            continue
        with files.checking((changes[-1] if changes else placed).where, name):
            found[name] = _clause(files, placed, changes, lookup, members)

    def place(clause: Clause) -> tuple[int, bool]:
        return ITEMS.index(clause.item), files.specification[clause.id].layer == BUILT_IN

    return {clause.id: clause for clause in sorted(found.values(), key=place)}, switched_off


def _clause(
    files: Merged, placed: Placed[schema.Clause], changes: list[Placed[schema.Change]], lookup: Lookup, members: Members
) -> Clause:
    written = placed.item
    if written.item not in ITEMS:
        raise ValueError(f"the item '{written.item}' is not known; {suggestion(written.item, ITEMS)}")
    conditions = dict(written.when)
    for change in changes:
        if change.item.points is not None or change.item.status:
            raise ValueError("a clause of the specification has no points or status to change")
        conditions |= change.item.when or {}
    when, unless = (compile_tests(tests, files.conclusions, lookup) for tests in (conditions, written.unless))
    unsettled = {*ITEMS[ITEMS.index(written.item) :], *POWER_FACTS}
    if late := [test.fact for test in when + unless if test.fact in unsettled]:
        raise ValueError(f"'{late[0]}' is not known when {written.item} is settled; test something else")
    if (changes or placed.layer != BUILT_IN) and (never := why_never(when, unless)):
        raise ValueError(f"it can never fire: {never}")
    return Clause(
        id=written.id,
        item=written.item,
        value=_value(written),
        when=when,
        unless=unless,
        types=frozenset(members(written.applies_to)) - frozenset(members(written.except_)),
        applies_to=", ".join(written.applies_to) + (f" except {', '.join(written.except_)}" if written.except_ else ""),
        caution=written.caution,
        question=written.question,
        message=compile_message(written.because, when),
        source="; changed by ".join(
            [files.cite(written.source, placed.layer, written.reason), *map(reason_of, changes)]
        ),
        layer=changes[-1].layer if changes else placed.layer,
    )


def _value(written: schema.Clause) -> tuple[str, ...]:
    given = written.value
    value: tuple[str, ...] = ()
    if isinstance(given, list):
        value = tuple(given)
    elif given is not None:
        value = (str(given),)
    most = MOST_MATERIALS if written.item == "materials" else 1
    if len(value) > most or (not value and written.item in _NEVER_OPEN):
        raise ValueError(f"{written.item} takes {'one value' if most == 1 else f'up to {most} values'}")
    if value and (fact := SPECIFICATION_FACTS.get(written.item)) and value[0] not in fact.choices:
        raise ValueError(f"'{value[0]}' is not known; {suggestion(value[0], fact.choices)}")
    if value and written.item in _COUNTS and not value[0].isdecimal():
        raise ValueError(f"{written.item} is a whole number")
    return value
