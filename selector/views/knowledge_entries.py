"""One entry of the knowledge base in words, for the terminal, the manual and the Learn pages."""

import math
from collections.abc import Iterator, Sequence

from selector.errors import PumpSelectorError, suggestion
from selector.names.properties import range_of
from selector.rules.base import Clause, KnowledgeBase, PumpType, Rule
from selector.rules.schema_names import Liquid
from selector.rules.vocabulary import FACTS
from selector.units.display import Text, joined, quantity, say


def conditions(rule: Rule | Clause) -> Text:
    when = joined(" and ", (test.describe() for test in rule.when)) if rule.when else Text("always")
    return (
        say("{when}, unless {unless}", when=when, unless=joined(" or ", (t.describe() for t in rule.unless)))
        if rule.unless
        else when
    )


def effect(rule: Rule) -> str:
    if not rule.types:
        return f"concludes {rule.concludes}" if rule.concludes else "review note"
    parts = [f"{rule.points:+d}"] if rule.points else []
    if rule.status != "suitable":
        parts.append(rule.status)
    elif rule.caution:
        parts.append("caution")
    return f"{', '.join(parts) or 'note'}: {rule.applies_to}"


def settles(clause: Clause) -> str:
    return f"{clause.item.replace('_', ' ')}: {'; '.join(clause.value) or 'none'} ({clause.applies_to})"


def limit_rows(pump: PumpType) -> Iterator[tuple[str, str, Text, str]]:
    """Quantity, range, its ends, and its source."""
    for name, limit in pump.limits.items():
        for tier in dict.fromkeys([*limit.high, *limit.low]):
            low, high = limit.low.get(tier), limit.high.get(tier)
            ends = [say("from {v}", v=quantity(low.value, FACTS[name].kind))] if low else []
            if high:
                end = quantity(high.value, FACTS[name].kind) if math.isfinite(high.value) else "any"
                ends.append(say("to {v}", v=end))
            yield (
                name,
                tier,
                joined(" ", ends),
                "; ".join(dict.fromkeys(bound.source for bound in (low, high) if bound)),
            )


def entry_rows(base: KnowledgeBase, name: str) -> list[tuple[str, Sequence[str]]]:
    """Labelled lines on a rule, type, guide row, conclusion, threshold or weight. Any id of a finding is accepted."""
    kind, _, rest = name.partition(".")
    if rule := base.rules.get(name):
        rows = [
            ("Rule", rule.id),
            ("When", conditions(rule)),
            ("Effect", effect(rule)),
            ("Says", rule.message.fill({})),
        ]
        rows += [("Lesson", rule.lesson or ""), ("Source", rule.source), ("Layer", f"{rule.layer} ({rule.file})")]
        return [(label, [text]) for label, text in rows if text]
    if clause := base.clauses.get(name):
        rows = [("Clause", clause.id), ("When", conditions(clause)), ("Effect", settles(clause))]
        rows += [("Says", clause.message.fill({})), ("Source", clause.source), ("Layer", clause.layer)]
        return [(label, [text]) for label, text in rows]
    if pump := base.types.get(rest.partition(".")[0] if kind in ("limit", "preference") else name):
        return [
            ("Type", [f"{pump.name} [{pump.id}], {pump.family}", pump.description]),
            ("Preference", [f"{pump.preference.value:+g} [{pump.preference.source}]"]),
            ("Abilities", [base.abilities[ability] for ability in sorted(pump.abilities)]),
            (
                "Limits",
                [
                    say("{q}, {t}: {e} [{s}]", q=q, t=tier, e=ends, s=source)
                    for q, tier, ends, source in limit_rows(pump)
                ],
            ),
            ("Layer", [pump.layer]),
        ]
    if kind == "ranking":
        said = "A score under least_suitable_score makes a type conditional. One that outscores the first is named."
        return [("Ranking", [said]), ("Source", ["judgement"])]
    if kind == "guide" and (row := base.guide.get(rest)):
        return [
            ("Guide row", [row.name]),
            (
                "Ratings",
                [", ".join(f"{family} {mark}" for family, mark in row.ratings.items()) or "by each type's range"],
            ),
            (
                "Counts",
                [
                    joined(" and ", (test.describe() for test in row.raised_when or ()))
                    or "only with a priority from the user"
                ],
            ),
            ("Source", ["Stewart 2019, Table 2.3"]),
        ]
    if found := base.tables.get(name):
        return [("Table", [f"{name} = {found.written}"]), ("Source", [found.source]), ("Layer", [found.layer])]
    if name in base.conclusions:
        return [
            ("Conclusion", [base.conclusions[name]]),
            ("Drawn by", [r.id for r in base.rules.values() if r.concludes == name]),
        ]
    for label, bounds in (
        ("Switched off", base.switched_off),
        ("Weight", base.weights),
        ("Threshold", base.thresholds),
    ):
        if bound := bounds.get(name):
            value = {
                "Switched off": name,
                "Weight": f"{name} = {bound.value:g}",
                "Threshold": f"{name} = {base.threshold_texts.get(name)}",
            }[label]
            return [(label, [value]), ("Source", [bound.source]), ("Layer", [bound.layer])]
    if named := base.lexicon.liquids.get(name):
        return _liquid_rows(base, named)
    known = [
        *base.lexicon.liquids,
        *base.rules,
        *base.clauses,
        *base.types,
        *base.conclusions,
        *base.thresholds,
        *base.tables,
        *base.weights,
    ]
    raise PumpSelectorError(f"nothing in the knowledge base is called '{name}'; {suggestion(name, known)}")


def _liquid_rows(base: KnowledgeBase, liquid: Liquid) -> list[tuple[str, Sequence[str]]]:
    rows = [
        ("Liquid", f"{liquid.name} [{liquid.id}], {liquid.group}"),
        ("Names", ", ".join([*liquid.names, *liquid.fluid_only])),
        ("Nature", ", ".join(liquid.nature)),
        (
            "Range",
            ""
            if liquid.group == "gas"
            else joined(" to ", (quantity(end, "temperature", 3) for end in range_of(liquid))),
        ),
        ("Asks", liquid.ask or ""),
        ("Source", base.lexicon.sources["liquids", liquid.id]),
    ]
    return [(label, [text]) for label, text in rows if text]
