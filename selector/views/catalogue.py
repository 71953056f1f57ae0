"""The knowledge base in words: for `knowledge list` and `show`, and for the manual's generated page."""

import math
from collections.abc import Iterator, Sequence

from selector.decision.model import BUILT_IN
from selector.errors import PumpSelectorError, suggestion
from selector.names.properties import range_of
from selector.rules.base import Clause, KnowledgeBase, PumpType, Rule
from selector.rules.schema_names import Liquid
from selector.rules.vocabulary import DUTY_FACTS, FACTS, SIZING_FACTS, SPECIFICATION_FACTS
from selector.units.display import Text, Units, joined, quantity, say, worded
from selector.views.terminal import block, table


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
    parts = [
        f"{rule.points:+d}" * bool(rule.points),
        rule.status if rule.status != "suitable" else "caution" * rule.caution,
    ]
    return f"{', '.join(filter(None, parts)) or 'note'}: {rule.applies_to}"


def _settles(clause: Clause) -> str:
    return f"{clause.item.replace('_', ' ')}: {'; '.join(clause.value) or 'none'} ({clause.applies_to})"


def limit_rows(pump: PumpType) -> Iterator[tuple[str, str, Text, str]]:
    """Quantity, range, its ends, and its source."""
    for name, limit in pump.limits.items():
        for tier in dict.fromkeys([*limit.high, *limit.low]):
            low, high = limit.low.get(tier), limit.high.get(tier)
            ends = [say("from {v}", v=quantity(low.value, FACTS[name].kind))] if low else []
            ends += (
                [say("to {v}", v=quantity(high.value, FACTS[name].kind) if math.isfinite(high.value) else "any")]
                if high
                else []
            )
            yield (
                name,
                tier,
                joined(" ", ends),
                "; ".join(dict.fromkeys(bound.source for bound in (low, high) if bound)),
            )


def list_lines(base: KnowledgeBase) -> Iterator[str]:
    yield from table(
        [("Type", "Family", "Layer", "Name"), *((p.id, p.family, p.layer, p.name) for p in base.types.values())]
    )
    yield ""
    rules = [(rule.id, rule.layer, effect(rule)) for rule in base.rules.values()]
    yield from table(
        [
            ("Rule", "Layer", "Effect"),
            *rules,
            *(
                (name, off.layer, "retired" if off.layer == BUILT_IN else "switched off")
                for name, off in base.switched_off.items()
            ),
        ]
    )
    yield ""
    yield from table(
        [("Weight", "Value", "Layer"), *((name, f"{w.value:g}", w.layer) for name, w in base.weights.items())]
    )
    yield from block("\nThresholds ", [", ".join(base.thresholds)])
    yield from block("Liquids", [", ".join(base.lexicon.liquids)], indent=12)
    yield from block("Tables", [", ".join(base.tables)], indent=12)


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
        rows = [("Clause", clause.id), ("When", conditions(clause)), ("Effect", _settles(clause))]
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


def show_lines(base: KnowledgeBase, name: str, units: Units) -> Iterator[str]:
    for label, texts in entry_rows(base, name):
        yield from block(label, texts, units)


def _markdown(heading: Sequence[str], rows: Sequence[Sequence[str]]) -> Iterator[str]:
    for row in (heading, ["---"] * len(heading), *rows):
        yield "| " + " | ".join(cell.replace("|", "\\|").replace("<", "&lt;") for cell in row) + " |"
    yield ""


def _both(text: Text) -> str:
    return text if text == text.us else f"{text} ({worded(text, 'us')})"


def manual_page(base: KnowledgeBase) -> Iterator[str]:
    yield "# Every rule and limit\n"
    yield "Written by `pump-selector knowledge list --markdown`; edit `knowledge/`, not this page."
    yield "[How it decides](selection.md) explains the terms. Points and weights are always judgement.\n"
    yield "## Rules\n"
    for file in dict.fromkeys(rule.file for rule in base.rules.values()):
        yield f"### {file}\n"
        rules = [rule for rule in base.rules.values() if rule.file == file]
        yield from _markdown(
            ("Rule", "When", "Effect", "Source"), [(f"`{r.id}`", conditions(r), effect(r), r.source) for r in rules]
        )
    yield "## Clauses of the specification\n\nThe first that holds settles its item.\n"
    yield from _markdown(
        ("Clause", "When", "Effect", "Source"),
        [(f"`{c.id}`", conditions(c), _settles(c), c.source) for c in base.clauses.values()],
    )
    yield "## Selection guide\n\nStewart's Table 2.3. A star marks a rating taken from his prose.\n"
    families = ("reciprocating", "centrifugal", "rotary")
    yield from _markdown(
        ("Criterion", *families, "Counts by default when", "Types that differ (judgement)"),
        [
            (
                f"`{name}`",
                *(
                    row.ratings.get(family, "by range") + "\\*" * (family in row.from_prose or not row.ratings)
                    for family in families
                ),
                " and ".join(test.describe() for test in row.raised_when or ()) or "never",
                ", ".join(f"{pump.id} {pump.ratings[name]}" for pump in base.types.values() if name in pump.ratings),
            )
            for name, row in base.guide.items()
        ],
    )
    yield "## Types and their limits\n"
    for pump in base.types.values():
        yield f"### `{pump.id}`: {pump.name}" + f" ({pump.layer})" * (pump.layer != BUILT_IN) + "\n"
        yield f"{pump.description} Family {pump.family}; preference {pump.preference.value:+g}."
        yield f"Abilities: {', '.join(sorted(pump.abilities))}.\n"
        yield from _markdown(
            ("Quantity", "Range", "Ends", "Source"),
            [(q, tier, _both(ends), source) for q, tier, ends, source in limit_rows(pump)],
        )
    yield "## Thresholds, tables and weights\n"
    yield from _markdown(
        ("Threshold", "Value", "Source"),
        [(f"`{n}`", base.threshold_texts[n], b.source) for n, b in base.thresholds.items()],
    )
    yield from _markdown(("Table", "Rows", "Source"), [(f"`{n}`", t.written, t.source) for n, t in base.tables.items()])
    yield from _markdown(
        ("Weight", "Value"), [(f"`{name}`", f"{weight.value:g}") for name, weight in base.weights.items()]
    )
    yield "## What a rule can test\n"
    stages = [
        (name, "duty", fact.description + (f". One of {', '.join(fact.choices)}" if fact.choices else ""))
        for name, fact in DUTY_FACTS.items()
    ]
    stages += [(name, "conclusion", text) for name, text in base.conclusions.items()]
    stages += [(name, "sizing", fact.description) for name, fact in SIZING_FACTS.items()]
    stages += [(name, "specification", fact.description) for name, fact in SPECIFICATION_FACTS.items()]
    yield from _markdown(("Fact", "From", "Meaning"), [(f"`{name}`", stage, text) for name, stage, text in stages])
    yield from _markdown(("Ability", "Meaning"), [(f"`{name}`", text) for name, text in base.abilities.items()])
    yield "## Sources\n"
    yield from _markdown(("Name", "Source"), [(f"`{name}`", source.full) for name, source in base.sources.items()])
