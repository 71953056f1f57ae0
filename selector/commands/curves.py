"""check and compare."""

from dataclasses import asdict, replace
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

from typer import Argument, Exit, Option

from selector.commands import options
from selector.commands.options import UnitSystem, read_options, say, say_error, say_json
from selector.errors import InvalidService, PumpSelectorError, QuantityError

if TYPE_CHECKING:
    from selector.curves.curve import Pump

ServiceFile = Annotated[Path, Argument(metavar="SERVICE", help="A service file, or a list with --tag.")]
Out = Annotated[Path | None, Option(metavar="DIR", help="Write a PDF here.")]
CurveUnits = Annotated[
    list[str] | None,
    Option("--curve-unit", help="A unit that the file does not state: flow=m3/h,head=m,power=kW,diameter=mm."),
]
Count = Annotated[int, Option(min=1, max=50, metavar="N", help="Equal pumps so connected.")]
Share = Annotated[float | None, Option(min=0.1, max=1, help="As a fraction; estimated unless given.")]
Speed = Annotated[
    float | None,
    Option(
        min=1, max=100_000, metavar="RPM", help="--speed: run at this speed. --curve-speed: that of the file's curves."
    ),
]


def check(
    service: ServiceFile,
    curve: Annotated[
        Path, Option(metavar="FILE", help="CSV, a workbook, YAML, a digitiser's X,Y pairs or an EPANET file.")
    ],
    parallel: Count = 1,
    series: Count = 1,
    json: options.Json = False,
    out: Out = None,
    units: options.ShownUnits = UnitSystem.si,
    tag: options.Tag = None,
    curve_unit: CurveUnits = None,
    pump: Annotated[str | None, Option(help="The pump or variant, where the file has several.")] = None,
    diameter: Annotated[str | None, Option(help="Check this impeller, such as '240 mm'.")] = None,
    trim_step: Annotated[str | None, Option(help="The maker's step in diameter, such as '0.125 in'.")] = None,
    speed: Speed = None,
    curve_speed: Speed = None,
    stages: Annotated[int | None, Option(min=1, max=500, help="Check this number of stages.")] = None,
    most_stages: Annotated[int | None, Option(min=1, max=500, help="Choose the stages, up to this number.")] = None,
    factor: Annotated[
        list[str] | None, Option(help="Your own corrections: head=0.95,efficiency=0.9,flow=1,npshr=1.1.")
    ] = None,
    motor_efficiency: Share = None,
    drive_efficiency: Share = None,
    drive_cost: Annotated[
        float | None, Option(min=0, max=1e9, metavar="USD", help="Of one variable-speed drive, for its payback.")
    ] = None,
    knowledge: options.Knowledge = None,
    settings: options.Settings = None,
) -> None:
    """Check a maker's curves against a service. Exit status 1 unless there is exactly one operating point."""
    from selector.curves.checking import check_curve
    from selector.curves.corrections import parse_factors
    from selector.curves.loading import load_pump
    from selector.curves.matching import Arrangement
    from selector.curves.records import parse_curve_units
    from selector.curves.running_cost import Drive
    from selector.reading.files import read_listing
    from selector.rules.loading import load_knowledge
    from selector.screening.entries import one_service
    from selector.views.curves import check_html, check_lines

    base = load_knowledge(knowledge)
    duty, _ = one_service(read_listing(service, read_options(None, None, None, None, settings)), tag, base)
    model = load_pump(curve, parse_curve_units(curve_unit or ()), pump, stages)
    step = _size("--trim-step", trim_step, model) or model.trim_step
    model = replace(
        model, speed=model.speed or curve_speed, trim_step=step, most_stages=most_stages or model.most_stages
    )
    arrangement = Arrangement(
        parallel, series, _size("--diameter", diameter, model), speed, stages, parse_factors(factor or ())
    )
    try:
        checked = check_curve(duty, model, base, arrangement, Drive(motor_efficiency, drive_efficiency, drive_cost))
    except InvalidService as error:
        raise PumpSelectorError(f"{service}, {error}") from None
    if out:
        _write(out, checked.result.tag, "curve", check_html(checked, duty.service, units.units))
    if json:
        say_json(asdict(checked.result))
    else:
        say(check_lines(checked.result, units.units))
    raise Exit(0 if checked.result.status == "ok" else 1)


def compare(
    service: ServiceFile,
    offers: Annotated[
        Path,
        Argument(
            metavar="OFFERS", help="A table or YAML list of offers, or a folder of returned datasheets or curve files."
        ),
    ],
    json: options.Json = False,
    out: Out = None,
    units: options.ShownUnits = UnitSystem.si,
    tag: options.Tag = None,
    curve_unit: CurveUnits = None,
    knowledge: options.Knowledge = None,
    settings: options.Settings = None,
) -> None:
    """Rank offers by price plus the cost of power, and flag those that fail."""
    from selector.curves.bids import compare_offers
    from selector.curves.records import parse_curve_units
    from selector.reading.files import read_listing
    from selector.rules.loading import load_knowledge
    from selector.screening.entries import one_service
    from selector.views.curves import bid_lines, bids_html

    base = load_knowledge(knowledge)
    duty, _ = one_service(read_listing(service, read_options(None, None, None, None, settings)), tag, base)
    bids = compare_offers(duty, offers, base, parse_curve_units(curve_unit or ()))
    if out:
        _write(out, bids.tag, "bids", bids_html(bids, duty.service, units.units))
    if json:
        say_json(asdict(bids))
    else:
        say(bid_lines(bids, units.units))
    say_error(bids.unreadable)
    raise Exit(1 if bids.unreadable else 0)


def _size(option: str, text: str | None, pump: "Pump") -> float | None:
    """A length; or a bare number, where the file's own sizes have no unit."""
    from selector.units.numbers import parse_number
    from selector.units.parsing import parse_measure

    if text is None:
        return None
    try:
        size = parse_number(text) if pump.varies == "size" else parse_measure(text, ("length",)).value
    except QuantityError as error:
        hint = "; or name the file's unit, as in --curve-unit diameter=mm" if pump.varies == "size" else ""
        raise PumpSelectorError(f"{option}: {error}{hint}") from None
    if size <= 0:
        raise PumpSelectorError(f"{option}: it must be above zero")
    return size


def _write(out: Path, tag: str, kind: str, html: str) -> None:
    from selector.output.folder import file_stems, staging
    from selector.views.documents import NO_PANGO, write_document

    with staging(out) as stage:
        written = write_document(stage / f"{file_stems([tag])[0]}-{kind}", html)
    say([f"Wrote {out / written.name}."], aside=True)
    if written.suffix == ".html":
        say([NO_PANGO], aside=True)
