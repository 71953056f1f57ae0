"""A type's limits and a rule's workings, in words for a learner."""

import math
import re
from collections.abc import Iterator, Sequence

from selector.rules.base import Clause, KnowledgeBase, Limit, PumpType, Rule, Test
from selector.rules.vocabulary import FACTS, label
from selector.units.display import Text, joined, quantity, say
from selector.views.knowledge_entries import entry_rows, limit_rows
from selector.views.words import capitalised

Rows = list[tuple[str, Sequence[str]]]
_RANGES = {"typical": "Typical", "widened": "Also built", "extended": "Special design"}
_SPELLINGS = {"api": "API", "lpg": "LPG", "npsh": "NPSH", "npsha": "NPSHa", "npshr": "NPSHr"}
_STATUSES = {"conditional": "Makes the type conditional.", "excluded": "Excludes the type."}


def limits_in_words(pump: PumpType) -> dict[str, list[tuple[str, Text, str]]]:
    """For each quantity: the name of each range, its ends and its source."""
    limits: dict[str, list[tuple[str, Text, str]]] = {}
    for name, tier, _, source in limit_rows(pump):
        ends = _ends(pump.limits[name], tier, FACTS[name].kind)
        limits.setdefault(capitalised(label(name)), []).append((_RANGES[tier], ends, source))
    return limits


def _ends(limit: Limit, tier: str, kind: str) -> Text:
    low, high = limit.low.get(tier), limit.high.get(tier)
    if high and math.isfinite(high.value):
        start = quantity(low.value, kind, 3) if low else "up"
        return say("{start} to {end}", start=start, end=quantity(high.value, kind, 3))
    if low:
        return say("from {start} upward" if high else "down to {start}", start=quantity(low.value, kind, 3))
    return Text("no upper limit")


def type_behind(base: KnowledgeBase, name: str) -> PumpType | None:
    """The type that an id such as `limit.gear.flow` is about."""
    kind, _, rest = name.partition(".")
    return base.types.get(rest.partition(".")[0] if kind in ("limit", "preference") else name)


def heading(base: KnowledgeBase, name: str) -> str:
    """What an entry of the knowledge base is about."""
    kind, _, rest = name.partition(".")
    if clause := base.clauses.get(name):
        return f"{capitalised(label(clause.item))}: {_in_words(rest or kind)}"
    if pump := type_behind(base, name):
        return f"{pump.name}: limits" if kind == "limit" else pump.name
    if kind == "guide" and rest in base.guide:
        return f"Selection guide: {base.guide[rest].name}"
    return base.conclusions.get(name) or capitalised(_in_words(name))


def _in_words(name: str) -> str:
    words = re.split(r"[-_ ]", name.replace(".", ": "))
    return " ".join(_SPELLINGS.get(word, word) for word in words)


def rows_in_words(base: KnowledgeBase, name: str) -> Rows:
    """Labelled lines on an entry. Raises PumpSelectorError if there is none of that name."""
    entry = base.rules.get(name) or base.clauses.get(name)
    if entry is None:
        return _other_rows(base, name)
    rows: Rows = [
        ("When", [_condition(base, test) for test in entry.when] or ["Always"]),
        ("Unless any of these holds", [_condition(base, test) for test in entry.unless]),
        ("What it does", list(_effects(base, entry))),
        ("Applies to", _types(base, entry)),
        ("What it says", [entry.message.fill({})]),
        ("Source", [entry.source]),
        ("Layer", [entry.layer]),
    ]
    if isinstance(entry, Rule) and entry.lesson:
        rows.insert(0, ("The idea", [entry.lesson]))
    return [(title, texts) for title, texts in rows if texts]


def _other_rows(base: KnowledgeBase, name: str) -> Rows:
    kind, _, rest = name.partition(".")
    rows = dict(entry_rows(base, name))
    if kind == "guide" and (tests := base.guide[rest].raised_when):
        rows["Counts"] = [say("When: {test}", test=joined("; ", (_condition(base, test) for test in tests)))]
    if name in base.conclusions:
        rows["Drawn by"] = [heading(base, rule) for rule in rows["Drawn by"]]
    if pump := type_behind(base, name):
        if kind != "limit":
            return [(title, texts) for title, texts in rows.items() if title not in ("Type", "Limits")]
        limits, asked = limits_in_words(pump), capitalised(label(rest.partition(".")[2]))
        return [
            (title, [say("{tier}: {ends} ({source})", tier=t, ends=e, source=s) for t, e, s in limits[title]])
            for title in ([asked] if asked in limits else limits)
        ]
    return list(rows.items())


def _condition(base: KnowledgeBase, test: Test) -> str:
    if test.on_conclusion:
        conclusion = base.conclusions[test.fact]
        return conclusion if test.holds(True) else f"It is not concluded that: {conclusion}"
    name, fact = capitalised(label(test.fact)), FACTS[test.fact]
    if not test.known:
        return f"{name} is not known"
    if test.values is not None:
        words = sorted(map(_value_in_words, test.values))
        return f"{name}: {' or '.join(words)}"
    sides = (
        ("at least" if test.low_included else "above", test.low),
        ("at most" if test.high_included else "below", test.high),
    )
    bounds = [say("{side} {end}", side=side, end=quantity(end, fact.kind)) for side, end in sides if math.isfinite(end)]
    return say("{name} is {bounds}", name=name, bounds=joined(" and ", bounds) or "known")


def _value_in_words(value: object) -> str:
    if isinstance(value, str):
        return label(value)
    return "yes" if value else "no"


def _effects(base: KnowledgeBase, entry: Rule | Clause) -> Iterator[str]:
    if isinstance(entry, Clause):
        if entry.value:
            yield f"Sets the {label(entry.item)} to {'; '.join(entry.value)}."
        return
    if entry.concludes:
        yield f"Concludes: {base.conclusions[entry.concludes]}."
    if entry.points:
        yield f"Changes the score by {entry.points:+d}. Points are always judgement."
    if entry.status in _STATUSES:
        yield _STATUSES[entry.status]
    if entry.caution:
        yield "Adds a caution."
    if entry.review:
        yield "Adds a note for the reviewer."


def _types(base: KnowledgeBase, entry: Rule | Clause) -> list[str]:
    if set(entry.types) == set(base.types):
        return ["Every type"]
    lines = []
    for family, family_name in base.families.items():
        members = base.members(family)
        names = [base.types[member].name for member in members if member in entry.types]
        if len(names) == len(members) and family != "other":
            lines.append(f"Every {family_name.lower()} type")
        elif names:
            lines.append("; ".join(names))
    return lines
