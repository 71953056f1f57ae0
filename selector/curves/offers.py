"""Find the offers in files: returned datasheets, tables of offers and makers' curves."""

import re
from collections.abc import Iterator
from pathlib import Path

from selector.curves.records import CurveUnits, Record, block_record, load, table_records
from selector.curves.replies import Reply, read_replies
from selector.errors import UnreadableFile
from selector.reading.grids import Sheet
from selector.service.fields import printable

Origin = Reply | Record | Path  # a Path is a curve file
_CURVE_SUFFIXES = (".csv", ".tsv", ".txt", ".xlsx", ".xls", ".ods", ".yaml", ".yml", ".json", ".inp")


def origins_at(path: Path, tag: str, units: CurveUnits, unreadable: list[str]) -> Iterator[Origin]:
    """Each reply, offer or curve file. A folder's files that cannot be read are added to `unreadable`."""
    if not path.is_dir():
        yield from read_replies(path, tag) or _offers(path, units)
        return
    for file in sorted(path.iterdir()):
        if file.suffix.lower() in _CURVE_SUFFIXES and not file.name.startswith("~$"):
            try:
                yield from read_replies(file, tag) or (file,)
            except UnreadableFile as error:
                unreadable.append(str(error))


def _offers(path: Path, units: CurveUnits) -> Iterator[Record]:
    content, name = load(path), printable(path.name)
    if isinstance(content, Sheet):
        yield from table_records(content, name, units)
        return
    if isinstance(content, dict):
        units, content = block_record(content, name, units, ("offers",)).units, content.get("offers", "")
    if not isinstance(content, list):
        raise UnreadableFile(
            f"{name} should be a table of offers, or have a list under 'offers'; for curve files, give their folder"
        )
    yield from (block_record(block, f"{name}, offer {number}", units) for number, block in enumerate(content, 1))


def origins_among(folder: Path, tag: str, units: CurveUnits, unreadable: list[str]) -> list[Origin]:
    """The same for a heap of files of every kind. An offer can name no curve outside the heap."""
    origins: list[Origin] = []
    for file in sorted(folder.iterdir()):
        try:
            origins.extend(read_replies(file, tag) or _named_offers(file, units) or (file,))
        except UnreadableFile as error:
            unreadable.append(str(error))
    cited = {folder / one.text("curve") for one in origins if isinstance(one, Record)}
    return [one for one in origins if not (isinstance(one, Path) and one in cited)]


def _named_offers(file: Path, units: CurveUnits) -> list[Record]:
    """Nothing, unless each row has a name of its own; the points of a curve share one, or have none."""
    try:
        offers = list(_offers(file, units))
    except UnreadableFile:
        return []
    names = {(offer.text("name"), offer.text("model")) for offer in offers}
    return [*map(_beside_it, offers)] if len(names) == len(offers) and ("", "") not in names else []


def _beside_it(offer: Record) -> Record:
    if not (curve := offer.text("curve")):
        return offer
    return offer._replace(cells=offer.cells | {"curve": bare_name(curve)})


def bare_name(written: str) -> str:
    """A file's name without any folder or drive."""
    return re.split(r"[/\\:]", printable(written))[-1].strip(". ")[-60:] or "unnamed"
