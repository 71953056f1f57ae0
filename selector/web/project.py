"""A project as the browser holds it and sends it with each request: a list, its settings and the changes to it."""

from typing import Annotated, Any, Literal, NamedTuple, TypeVar

from fastapi import Request
from pydantic import Base64Bytes, BaseModel, ConfigDict, Field, ValidationError

from selector.audit.record import Options
from selector.curves.offers import bare_name
from selector.errors import PumpSelectorError, UnreadableFile
from selector.reading.changes import with_changes
from selector.reading.files import read_as_written
from selector.reading.model import Entry, Listing, ReadOptions, Source
from selector.reading.project_file import project_block, project_settings, project_text
from selector.reading.settings import apply_settings
from selector.units.display import Units
from selector.web.guards import PROJECT_BYTES, UPLOAD_BYTES, capped_body

MOST_SERVICES = 5000
MOST_OFFER_FILES = 40  # on one pump
Key = Annotated[str, Field(max_length=200)]


class Sent(BaseModel):
    model_config = ConfigDict(defer_build=True)


class Upload(Sent):
    name: str
    data: Base64Bytes

    @property
    def file(self) -> str:
        return bare_name(self.name)


class Offers(Sent):
    """`units` are those that the curves do not state, as in 'flow=m3/h,head=m'."""

    files: list[Upload] = Field(default=[], max_length=MOST_OFFER_FILES)
    units: str = ""


class Reading(Sent):
    """`columns` give the meaning of a heading, as in 'flow [m3/h]'."""

    sheet: str = ""
    columns: dict[str, str] = {}
    decimal: Literal["", "point", "comma"] = ""
    encoding: str = ""
    hidden_rows: Literal["", "keep", "skip"] = ""

    @property
    def options(self) -> ReadOptions:
        return ReadOptions(
            sheet=self.sheet or None,
            columns=tuple(f"{heading}={meaning}" for heading, meaning in self.columns.items()),
            decimal=self.decimal or None,
            encoding=self.encoding or None,
            hidden_rows=self.hidden_rows or None,
        )


class Project(Sent):
    """`settings` are the `project` block of a service file. The rest is by the rows' keys."""

    id: Key = ""
    settings: dict[str, str] = {}
    file: Upload | None = None
    reading: Reading = Field(default_factory=Reading)
    changes: dict[Key, dict[str, Any]] = {}
    added: list[Key] = Field([], max_length=MOST_SERVICES)
    removed: set[Key] = set()
    offers: dict[Key, Offers] = {}

    @property
    def units(self) -> Units:
        return "us" if self.settings.get("units") == "us" else "si"

    @property
    def options(self) -> Options:
        return Options(self.units, self.reading.options)


Message = TypeVar("Message", bound=Sent)


def parsed(body: bytes, model: type[Message]) -> Message:
    try:
        return model.model_validate_json(body)
    except ValidationError as error:
        fault = error.errors()[0]
        place = ".".join(map(str, fault["loc"])) or "its text"
        raise PumpSelectorError(f"The request is refused at {place}: {fault['msg']}.") from None


async def received(request: Request, model: type[Message]) -> Message:
    return parsed(await capped_body(request, PROJECT_BYTES), model)


def list_of(project: Project) -> Listing:
    """The list as it was dropped; an empty one where there is none."""
    if project.file is None:
        return Listing(Source("the project", table=[["Tag"]]), [])
    if len(project.file.data) > UPLOAD_BYTES:
        raise UnreadableFile(f"{project.file.file} is over the limit of {UPLOAD_BYTES // 10**6} MB; split it")
    return within_limit(read_as_written(project.file.data, project.file.file, project.reading.options))


def within_limit(listing: Listing) -> Listing:
    if len(listing.entries) > MOST_SERVICES:
        raise UnreadableFile(
            f"{listing.source.file} has over {MOST_SERVICES:,} services; split it, or use 'pump-selector select'"
        )
    return listing


class Opened(NamedTuple):
    """`rows` are the entries of `listing` by their keys."""

    listing: Listing
    rows: dict[str, Entry]

    def row(self, key: str) -> Entry:
        if key not in self.rows:
            raise PumpSelectorError("That pump is no longer in the project; reload the page.")
        return self.rows[key]


def _changed(project: Project, listing: Listing) -> Opened:
    listing.source.project = project_block(project.settings, "the settings")
    return Opened(listing, with_changes(listing, project.changes, project.added, project.removed))


def open_project(project: Project) -> Opened:
    """The list with the changes and the settings."""
    opened = _changed(project, list_of(project))
    apply_settings(opened.listing, project_settings(opened.listing.source.project))
    return opened


def with_services(opened: Opened) -> Opened:
    if not opened.rows:
        raise PumpSelectorError("The project has no pumps yet; drop a list or add one.")
    return opened


def service_file(project: Project) -> str:
    listing = with_services(_changed(project, list_of(project))).listing
    return project_text(listing.source.project, listing.entries)
