"""The functions that Python programs call."""

from collections.abc import Mapping, Sequence
from os import PathLike
from typing import TYPE_CHECKING, Any, Literal

from selector.decision.model import Decision
from selector.explanation.sensitivity import Flip, Question, find_flips, find_questions
from selector.pipeline.deciding import decide
from selector.reading.files import read_listing
from selector.reading.model import ReadOptions
from selector.rules.loading import Folder, load_knowledge
from selector.screening.entries import decide_entry
from selector.screening.parallel import in_order
from selector.service.model import Service, validate_service

if TYPE_CHECKING:
    from pandas import DataFrame

ServiceLike = Service | Mapping[str, Any]


def select(service: ServiceLike, *, knowledge: Folder | None = None) -> Decision:
    """Rank, explain and size the types for one service, such as {"flow": "500 gpm", "head": "350 ft"}.

    `knowledge` is a folder of company rules. Raises InvalidService, naming each field and its cure.
    """
    return decide(validate_service(service), load_knowledge(knowledge))


def screen(
    source: "str | PathLike[str] | DataFrame",
    *,
    knowledge: Folder | None = None,
    sheet: str | None = None,
    columns: Sequence[str] = (),
    decimal: Literal["point", "comma"] | None = None,
    encoding: str | None = None,
    jobs: int = 1,
    settings: Mapping[str, Any] | None = None,
    hidden_rows: Literal["keep", "skip"] | None = None,
) -> list[Decision]:
    """A Decision for each service of a file or a DataFrame, in order. A bad service has the status "invalid".

    The options are those of the command; `settings` is its --set.
    With `jobs` above 1, call it under `if __name__ == "__main__":`.
    """
    pairs = tuple(f"{name}={value}" for name, value in (settings or {}).items())
    listing = read_listing(source, ReadOptions(sheet, tuple(columns), decimal, encoding, pairs, hidden_rows))
    return list(in_order(decide_entry, listing.entries, load_knowledge(knowledge), jobs))


def what_would_change(service: ServiceLike, *, knowledge: Folder | None = None) -> list[Flip]:
    """The nearest flow, head, viscosity and NPSHa, each way, at which another type comes first."""
    return find_flips(validate_service(service), load_knowledge(knowledge))


def what_to_find_out(service: ServiceLike, *, knowledge: Folder | None = None) -> list[Question]:
    """The open facts that could change the recommendation, and those that a named liquid always calls for."""
    return find_questions(validate_service(service), load_knowledge(knowledge))
