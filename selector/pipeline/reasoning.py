"""From the engine's traces to the reasoned part of a Decision. No formula runs here, so a record replays through it."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import TypeVar

from selector.decision.facts import Attempt, CaseFacts
from selector.decision.model import SHORTLIST, Candidate, Decision, Finding, GuideRow
from selector.inference import findings
from selector.inference.network import Trace
from selector.pipeline.ranking import rank
from selector.rules.base import KnowledgeBase

_OF_SIZE = {"flow", "head", "pressure", "hydraulic_power", "build_limit", "units"}
Item = TypeVar("Item")
Run = tuple[Trace, str | None]  # with the name of its case, where there are several


@dataclass
class Judgement:
    """The engine's verdict for a number of units in parallel."""

    units: int
    runs: Sequence[Run]
    guide: list[GuideRow]
    ranking: list[Candidate]

    @property
    def fits(self) -> bool:
        return self.ranking[0].status != "excluded"

    @property
    def is_apt(self) -> bool:
        """Whether the first type is the right kind of pump: any condition on it is about the size of the duty."""
        return self.fits and all(_is_about_size(f) for f in self.ranking[0].findings if f.status != "suitable")

    @property
    def attempt(self) -> Attempt:
        return Attempt(self.units, tuple(CaseFacts(case, trace.facts, trace.sized) for trace, case in self.runs))


def _is_about_size(finding: Finding) -> bool:
    return bool(finding.facts) and set(finding.facts) <= _OF_SIZE


def standing(judgements: Sequence[Judgement]) -> Judgement:
    """The fewest units that give the right kind of pump; failing that the fewest that give any, or else one."""
    fitting = [judgement for judgement in judgements if judgement.fits]
    return next((judgement for judgement in fitting if judgement.is_apt), (fitting or judgements)[0])


def weigh(
    base: KnowledgeBase,
    units: int,
    runs: Sequence[Run],
    priorities: Mapping[str, str | None],
    preferences: Mapping[str, int],
    worded: bool = True,
) -> Judgement:
    guide = findings.guide_rows(base, {row for trace, _ in runs for row in trace.raised}, priorities)
    cases = [(case, findings.type_findings(base, trace, case, worded)) for trace, case in runs]
    return Judgement(units, runs, guide, rank(base, cases, guide, preferences))


def reasoned(tag: str, judgement: Judgement, base: KnowledgeBase) -> Decision:
    """A Decision without its duty, its sizing and its remarks on the input."""
    runs, first, margin = judgement.runs, judgement.ranking[0], base.weights["close_call"].value
    return Decision(
        tag=tag,
        status="ok" if judgement.fits else "no_fit",
        units_in_parallel=judgement.units,
        close_call=tuple(
            other.type
            for other in judgement.ranking[1:SHORTLIST]
            if judgement.fits and other.status == first.status and first.score - other.score <= margin
        ),
        near_misses=() if judgement.fits else _near_misses(judgement),
        conclusions=_once_each((findings.conclusions(base, *run) for run in runs), lambda drawn: drawn.rule),
        review_notes=_once_each((findings.review_notes(base, *run) for run in runs), lambda note: note.rule),
        guide=tuple(judgement.guide),
        not_evaluated=_once_each((findings.not_evaluated(base, trace) for trace, _ in runs), lambda entry: entry.rule),
        ranking=tuple(judgement.ranking),
    )


def _near_misses(judgement: Judgement) -> tuple[str, ...]:
    """The types with the fewest exclusions, and among those the nearest to their limits."""
    breaches = [breach for trace, _ in judgement.runs for found in trace.breaches.values() for breach in found]

    def distance(candidate: Candidate) -> tuple[int, float]:
        own = sorted(b.distance for b in breaches if b.type == candidate.type and b.status == "excluded")
        return len(candidate.findings), sum(own)

    return tuple(candidate.type for candidate in sorted(judgement.ranking, key=distance)[:SHORTLIST])


def _once_each(lists: Iterable[list[Item]], key: Callable[[Item], str]) -> tuple[Item, ...]:
    kept: dict[str, Item] = {}
    for items in lists:
        for item in items:
            kept.setdefault(key(item), item)
    return tuple(kept.values())
