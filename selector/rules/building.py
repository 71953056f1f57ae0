"""Check merged knowledge files and resolve them into a KnowledgeBase."""

import math
from collections.abc import Sequence
from graphlib import CycleError, TopologicalSorter
from typing import Any

from selector.decision.model import BUILT_IN
from selector.errors import suggestion
from selector.rules import constants, naming, schema
from selector.rules.base import Bound, Criterion, KnowledgeBase, Layer, Limit, PumpType, Rule
from selector.rules.clauses import clauses
from selector.rules.conditions import compile_message, compile_tests, value_for, why_never
from selector.rules.merging import Merged, Placed, reason_of
from selector.rules.vocabulary import ENVELOPE, FACTS, POWER_FACTS, SIZING_FACTS, SPECIFICATION_FACTS

_RANGES = ("typical", "widened", "extended")
_RESERVED_IDS = ("limit.", "guide.", "preference.", "user.")


def build(layers: tuple[Layer, ...], fingerprint: str, migrated: tuple[Layer, ...] | None = None) -> KnowledgeBase:
    """The base that these layers make, or KnowledgeError with every fault. `migrated` is read in their place."""
    builder = _Builder(Merged(migrated or layers))
    files = builder.files
    for name, placed in files.conclusions.items():
        if name in FACTS:
            files.faults.append(f"{placed.where}, {name}: a fact has this name; choose another")
    thresholds, weights = constants.thresholds(files), constants.weights(files)
    tables = constants.tables(files)
    types = builder.types()
    rules, switched_off = builder.rules(types)
    in_force, off = clauses(files, builder.lookup, lambda names: builder.members(names, types))
    guide = builder.guide()
    depths = builder.depths(rules)
    lexicon, questions = naming.lexicon(files), naming.questions(files, builder.lookup)
    files.stop_on_faults()
    return KnowledgeBase(
        layers=layers,
        fingerprint=fingerprint,
        sources={name: placed.item for name, placed in files.sources.items()},
        abilities={name: placed.item for name, placed in files.abilities.items()},
        conclusions={name: placed.item for name, placed in files.conclusions.items()},
        depths=depths,
        families={name: placed.item.name for name, placed in files.families.items()},
        types=types,
        guide=guide,
        rules=rules,
        thresholds=thresholds,
        threshold_texts={name: str(builder.lookup(name)) for name in thresholds},
        tables=tables,
        weights=weights,
        lexicon=lexicon,
        questions=questions,
        switched_off=switched_off | off,
        clauses=in_force,
        tests=tuple((placed.where, placed.item) for placed in files.tests),
    )


def _laid_over(general: schema.Design, *layers: schema.Design | None) -> schema.Design:
    own = {name: getattr(layer, name) for layer in layers if layer for name in layer.model_fields_set}
    design = general.model_copy(update=own)
    if design.stages[0] > design.stages[1]:
        raise ValueError("design.stages is [fewest, most]")
    return design


class _Builder:
    def __init__(self, files: Merged) -> None:
        self.files = files
        self._limits: dict[str, dict[str, Limit]] = {}
        self._changes_used: list[Placed[schema.Change]] = []  # by the $names of the entry in hand

    def lookup(self, name: str) -> schema.Scalar:
        """What $name stands for: a threshold, or with $type.flow or $type.head that type's typical maximum."""
        type_id, _, limited = name.partition(".")
        if (limit := self._limits.get(type_id, {}).get(limited)) and limited in ("flow", "head") and limit.high:
            return f"{limit.high['typical'].value:.12e} {'m3/s' if limited == 'flow' else 'm'}"
        if name not in self.files.thresholds:
            raise ValueError(f"the threshold '{name}' is not known; {suggestion(name, self.files.thresholds)}")
        changes = self.files.changes_to("threshold", name)
        self._changes_used += changes
        return changes[-1].item.value or 0.0 if changes else self.files.thresholds[name].item.value

    def types(self) -> dict[str, PumpType]:
        types = {}
        for name, placed in self.files.types.items():
            with self.files.checking(placed.where, name):
                types[name] = self._type(placed)
                self._limits[name] = dict(types[name].limits)
        return types

    def _type(self, placed: Placed[schema.PumpType]) -> PumpType:
        files, written = self.files, placed.item
        for kind, names, known in (
            ("family", [written.family], files.families),
            ("ability", written.abilities, files.abilities),
            ("criterion", written.ratings, files.guide),
            ("limit", written.limits, ENVELOPE),
        ):
            if unknown := [name for name in names if name not in known]:
                raise ValueError(f"the {kind} '{unknown[0]}' is not known; {suggestion(unknown[0], known)}")
        if written.id in (*files.families, *files.abilities, "all"):
            raise ValueError("a family or an ability has this name; choose another id")
        if placed.layer != BUILT_IN and not written.reason:
            raise ValueError("a company's type needs a reason")
        family = files.families[written.family].item
        stated = family.limits | written.limits
        limits = {name: self._limit(name, stated[name], placed) for name in ENVELOPE if name in stated}
        if not all(
            "typical" in limits.get(name, Limit({}, {})).high
            for name in ("flow", "head" if "head" in limits else "pressure")
        ):
            raise ValueError("its limits need a typical max for flow, and one for head or pressure")
        source = (
            f"{placed.layer}: {written.reason}"
            if written.reason
            else "judgement: first cost, simplicity and how often it is bought"
        )
        preference = Bound(written.preference, source, placed.layer)
        for change in files.changes_to("type", written.id):
            with files.checking(change.where, written.id):
                if change.item.preference is not None:
                    preference = Bound(change.item.preference, reason_of(change), change.layer)
                if change.item.limit:
                    limits[change.item.limit] = self._changed_limit(
                        limits.get(change.item.limit, Limit({}, {})), change
                    )
        designs = list(files.designs)
        for name, own in (("all", None), (written.family, family.design), (written.id, written.design)):
            designs += filter(None, [own, *(change.item.design for change in files.changes_to("type", name))])
        design = _laid_over(*designs)
        builds: dict[str, schema.Design] = {
            name: _laid_over(design, family.builds.get(name), written.builds.get(name))
            for name in family.builds | written.builds
        }
        for table in filter(None, (one.belt_speeds for one in (design, *builds.values()))):
            if table not in files.tables:
                raise ValueError(f"the table '{table}' is not known; {suggestion(table, files.tables)}")
        return PumpType(
            written.id, written.family, written.name, written.description, preference,
            frozenset(written.abilities), written.ratings, limits, design, builds, placed.layer,
        )  # fmt: skip

    def _bound(self, name: str, text: str, source: str, layer: str) -> Bound:
        self._changes_used = []
        try:
            value = math.inf if text == "unlimited" else value_for(name, text, self.lookup)
        except ValueError as error:
            raise ValueError(f"{name}: {error}") from None
        if value < 0 or (value == 0 and name in ("flow", "head", "pressure")):
            raise ValueError(f"{name}: a limit is above zero")
        changed = self._changes_used[-1:]
        return Bound(value, reason_of(changed[0]), changed[0].layer) if changed else Bound(value, source, layer)

    def _limit(self, name: str, written: schema.Limit, placed: Placed[schema.PumpType]) -> Limit:
        limit = Limit({}, {})
        for tier in _RANGES:
            if span := getattr(written, tier):
                ends = ((limit.low, span.min, span.min_source or span.source), (limit.high, span.max, span.source))
                for bounds, text, cited in ends:
                    if text:
                        source = self.files.cite(cited, placed.layer, None if cited else placed.item.reason)
                        bounds[tier] = self._bound(name, text, source, placed.layer)
        return _ordered(name, limit)

    def _changed_limit(self, limit: Limit, change: Placed[schema.Change]) -> Limit:
        """A new typical end also drops the widened one, and an extended one that it overtakes."""
        name, tier = change.item.limit or "", change.item.range
        if name not in ENVELOPE:
            raise ValueError(f"the limit '{name}' is not known; {suggestion(name, ENVELOPE)}")
        changed = Limit(dict(limit.low), dict(limit.high))
        for ends, text, outward in ((changed.low, change.item.min, -1), (changed.high, change.item.max, 1)):
            if text:
                ends[tier] = self._bound(name, text, reason_of(change), change.layer)
                for other, bound in list(ends.items()):
                    overtaken = (bound.value - ends[tier].value) * outward * (
                        _RANGES.index(other) - _RANGES.index(tier)
                    ) < 0
                    if other != tier and (overtaken or (tier, other) == ("typical", "widened")):
                        del ends[other]
                ends.setdefault("typical", ends[tier])
        return _ordered(name, changed)

    def guide(self) -> dict[str, Criterion]:
        guide = {}
        for name, placed in self.files.guide.items():
            with self.files.checking(placed.where, name):
                row = placed.item
                raised = (
                    compile_tests(row.raised_when, self.files.conclusions, self.lookup) if row.raised_when else None
                )
                guide[name] = Criterion(name, row.name, row.ratings, row.from_prose, raised)
        return guide

    def rules(self, types: dict[str, PumpType]) -> tuple[dict[str, Rule], dict[str, Bound]]:
        rules, switched_off = {}, {}
        relied_on = self._relied_on()
        for name, placed in self.files.rules.items():
            changes = self.files.changes_to("rule", name)
            switches = [change for change in changes if change.item.enabled is not None]
            if switches and not switches[-1].item.enabled:
                switched_off[name] = Bound(0, reason_of(switches[-1]), switches[-1].layer)
                continue
            if placed.item.retired and name not in relied_on:
                switched_off[name] = Bound(0, f"retired: {placed.item.retired}")
                continue
            with self.files.checking((changes[-1] if changes else placed).where, name):
                rules[name] = self._rule(placed, changes, types)
        drawn = {placed.item.concludes for name, placed in self.files.rules.items() if name not in switched_off}
        for rule in rules.values():
            if rule.layer != BUILT_IN and (
                never := [t.fact for t in rule.when if t.on_conclusion and t.fact not in drawn]
            ):
                self.files.faults.append(
                    f"{rule.layer}/{rule.file}, {rule.id}: it can never fire: no rule concludes '{never[0]}'"
                )
        return rules, switched_off

    def _relied_on(self) -> set[str]:
        """The retired rules that a company changes or tests, and those that draw a conclusion which it still needs."""
        written = {name: placed.item for name, placed in self.files.rules.items()}
        names = {change.item.rule or "" for change in self.files.changes if change.item.enabled is not False}
        names |= {name for case in self.files.tests for name in case.item.fires}
        while True:
            active = [rule for rule in written.values() if not rule.retired or rule.id in names]
            needed = {fact for rule in active for fact in (*rule.when, *rule.unless)}
            needed |= {fact for change in self.files.changes for fact in change.item.when or ()}
            needed -= {rule.concludes or "" for rule in active}
            if not (more := {rule.id for rule in written.values() if rule.concludes in needed} - names):
                return names
            names |= more

    def _rule(
        self, placed: Placed[schema.Rule], changes: list[Placed[schema.Change]], types: dict[str, PumpType]
    ) -> Rule:
        written, conclusions = placed.item, self.files.conclusions
        for change in changes:
            update: dict[str, Any] = {
                key: v for key in ("points", "status") if (v := getattr(change.item, key)) is not None
            }
            if update and not written.applies_to:
                raise ValueError("this rule judges no type, so it has no points or status to change")
            written = written.model_copy(update=update | {"when": written.when | (change.item.when or {})})
        if written.id.startswith(_RESERVED_IDS):
            raise ValueError(f"ids that start with {', '.join(_RESERVED_IDS)} are taken; choose another")
        if written.concludes and written.concludes not in conclusions:
            raise ValueError(f"the conclusion '{written.concludes}' is not known; list it under 'conclusions'")
        self._changes_used = []
        when, unless = (compile_tests(tests, conclusions, self.lookup) for tests in (written.when, written.unless))
        changes = [*self._changes_used, *changes]
        if any(test.fact in SIZING_FACTS for test in (unless if written.applies_to else when + unless)):
            raise ValueError("a fact of sizing can only stand under 'when', in a rule with applies_to")
        if late := [test.fact for test in when + unless if test.fact in SPECIFICATION_FACTS]:
            raise ValueError(f"'{late[0]}' is settled after the ranking; test it under 'specification'")
        on_sizing = {test.fact in POWER_FACTS for test in when if test.fact in SIZING_FACTS}
        if len(on_sizing) > 1:
            raise ValueError("a comparison of power and another fact of sizing cannot stand in one rule; split it")
        spared = self.members(written.except_, types)
        members = tuple(name for name in self.members(written.applies_to, types) if name not in spared)
        nobody = written.applies_to and not members and len(types) == len(self.files.types)
        # A company's threshold may leave a built-in rule with nothing to match, which is no fault of its files.
        idled = placed.layer == BUILT_IN and bool(changes) and all(change.item.threshold for change in changes)
        if never := (not idled and why_never(when, unless)) or (nobody and "it applies to no type"):
            raise ValueError(f"it can never fire: {never}")
        return Rule(
            id=written.id,
            when=when,
            unless=unless,
            applies_to=", ".join(written.applies_to)
            + (f" except {', '.join(written.except_)}" if written.except_ else ""),
            types=members,
            points=written.points,
            status=written.status,
            caution=written.caution or written.status == "conditional",
            concludes=written.concludes,
            review=written.review,
            message=compile_message(written.because, when),
            lesson=written.lesson,
            source="; changed by ".join(
                [self.files.cite(written.source, placed.layer, written.reason), *map(reason_of, changes)]
            ),
            layer=changes[-1].layer if changes else placed.layer,
            file=placed.file,
        )

    def members(self, names: Sequence[str], types: dict[str, PumpType]) -> list[str]:
        known = ["all", *self.files.families, *self.files.types, *self.files.abilities]
        if unknown := [name for name in names if name not in known]:
            raise ValueError(
                f"the type, family or ability '{unknown[0]}' is not known; {suggestion(unknown[0], known)}"
            )
        return [
            pump.id for pump in types.values() if {"all", pump.id, pump.family, *pump.abilities}.intersection(names)
        ]

    def depths(self, rules: dict[str, Rule]) -> dict[str, int]:
        """How many conclusions stand before each. The shallower fire first, so that 'unless' sees them complete."""
        needs: dict[str, set[str]] = {name: set() for name in self.files.conclusions}
        for rule in rules.values():
            if rule.concludes:
                needs[rule.concludes] |= {test.fact for test in rule.when + rule.unless if test.on_conclusion}
        depths: dict[str, int] = {}
        try:
            for name in TopologicalSorter(needs).static_order():
                depths[name] = 1 + max((depths[earlier] for earlier in needs[name]), default=0)
        except CycleError as error:
            rule = [rule for rule in rules.values() if rule.concludes in error.args[1]][-1]
            self.files.faults.append(
                f"{rule.layer}/{rule.file}, {rule.id}: conclusions depend on each other"
                f" ({' > '.join(error.args[1])}); break the circle"
            )
        return depths


def _ordered(name: str, limit: Limit) -> Limit:
    """The limit, with its ends from the typical outward, once they are seen to nest."""
    low, high = ({tier: ends[tier] for tier in _RANGES if tier in ends} for ends in limit)
    values = [bound.value for bound in (*reversed(low.values()), *high.values())]
    if values != sorted(values) or any(ends and "typical" not in ends for ends in (low, high)):
        raise ValueError(f"{name}: each range must hold the one before it (typical, widened, extended), min below max")
    return Limit(low, high)
