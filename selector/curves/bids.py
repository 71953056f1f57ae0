"""Rank offers by price plus the cost of their power, as Neerken's bid tables do."""

import math
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path

from selector.curves.checking import design_ledger
from selector.curves.judging import Bid, Judge
from selector.curves.loading import load_pumps
from selector.curves.offers import Origin, origins_at
from selector.curves.records import CurveUnits, unused_note
from selector.curves.replies import Reply
from selector.errors import UnreadableFile
from selector.rules.base import KnowledgeBase
from selector.service.model import UNTAGGED, Service
from selector.units.display import Text


@dataclass(frozen=True)
class BidTable:
    """`offers` are ranked by evaluated cost; `recommended` is the first acceptable one."""

    format: int
    tag: str
    basis: Text
    recommended: str | None
    offers: tuple[Bid, ...]
    unreadable: tuple[str, ...]
    warnings: tuple[Text, ...]
    assumptions: tuple[Text, ...]


def compare_offers(service: Service, path: Path, base: KnowledgeBase, units: CurveUnits) -> BidTable:
    """`path` is a table or YAML list of offers, a returned datasheet, or a folder of datasheets and curve files.

    One bad offer does not stop the rest.
    """
    unreadable: list[str] = []
    origins = list(origins_at(path, service.tag or UNTAGGED, units, unreadable))
    if not (origins or unreadable):
        raise UnreadableFile(f"{path} holds no offers or curve files")
    return bid_table(service, origins, path.parent, base, units, unreadable)


def bid_table(
    service: Service,
    origins: Iterable[Origin],
    folder: Path,
    base: KnowledgeBase,
    units: CurveUnits,
    unreadable: list[str],
) -> BidTable:
    """`folder` holds the curve files that offers name. `unreadable` is what has been refused already."""
    ledger = design_ledger(service, base)
    judge = Judge(ledger, base)
    bids: list[Bid] = []
    for origin in origins:
        try:
            if isinstance(origin, Reply):
                bids.append(judge.reply(origin))
            elif isinstance(origin, Path):
                bids += [judge.on_curve(pump.name, pump, pump.price) for pump in load_pumps(origin, units)]
            else:
                ledger.warnings += map(Text, unused_note(origin.others))
                bids.append(judge.offer(origin, folder, units))
        except UnreadableFile as error:
            unreadable.append(str(error))
    if not bids:
        raise UnreadableFile("\n".join(unreadable))
    bids.sort(
        key=lambda bid: (
            math.inf if bid.evaluated_cost_usd is None else bid.evaluated_cost_usd,
            bid.power_cost_usd or math.inf,
        )
    )
    if len({bid.price_usd is None for bid in bids}) > 1:
        ledger.warn("Offers without a price come last, in the order of their power cost.")
    basis = Text(
        f"Shaft power at {ledger['energy_price']:g} USD a kWh, {ledger['operating_hours']:,g} hours a year,"
        f" for {ledger['evaluation_years']:g} years."
    )
    best = next((bid.name for bid in bids if bid.acceptable), None)
    return BidTable(
        1,
        service.tag or UNTAGGED,
        basis,
        best,
        tuple(bids),
        tuple(unreadable),
        tuple(dict.fromkeys(ledger.warnings)),
        tuple(ledger.assumptions),
    )
