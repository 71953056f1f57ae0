"""The knowledge base set out: for `knowledge list` and `show`, and for the manual's generated page."""

from collections.abc import Iterator, Sequence

from selector.decision.model import BUILT_IN
from selector.rules.base import Criterion, KnowledgeBase
from selector.rules.vocabulary import DUTY_FACTS, SIZING_FACTS, SPECIFICATION_FACTS
from selector.units.display import Text, Units, worded
from selector.views.knowledge_entries import conditions, effect, entry_rows, limit_rows, settles
from selector.views.terminal import block, table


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


def show_lines(base: KnowledgeBase, name: str, units: Units) -> Iterator[str]:
    for label, texts in entry_rows(base, name):
        yield from block(label, texts, units)


def _markdown(heading: Sequence[str], rows: Sequence[Sequence[str]]) -> Iterator[str]:
    for row in (heading, ["---"] * len(heading), *rows):
        yield "| " + " | ".join(cell.replace("|", "\\|").replace("<", "&lt;") for cell in row) + " |"
    yield ""


def _both(text: Text) -> str:
    return text if text == text.us else f"{text} ({worded(text, 'us')})"


def _rating(row: Criterion, family: str) -> str:
    rating = row.ratings.get(family, "by range")
    is_from_prose = family in row.from_prose or not row.ratings
    return f"{rating}\\*" if is_from_prose else rating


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
        [(f"`{c.id}`", conditions(c), settles(c), c.source) for c in base.clauses.values()],
    )
    yield "## Selection guide\n\nStewart's Table 2.3. A star marks a rating taken from his prose.\n"
    families = ("reciprocating", "centrifugal", "rotary")
    yield from _markdown(
        ("Criterion", *families, "Counts by default when", "Types that differ (judgement)"),
        [
            (
                f"`{name}`",
                *(_rating(row, family) for family in families),
                " and ".join(test.describe() for test in row.raised_when or ()) or "never",
                ", ".join(f"{pump.id} {pump.ratings[name]}" for pump in base.types.values() if name in pump.ratings),
            )
            for name, row in base.guide.items()
        ],
    )
    yield "## Types and their limits\n"
    for pump in base.types.values():
        layer = "" if pump.layer == BUILT_IN else f" ({pump.layer})"
        yield f"### `{pump.id}`: {pump.name}{layer}\n"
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
