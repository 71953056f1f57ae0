"""The charts of a curve check."""

from collections.abc import Callable
from dataclasses import replace

from selector.curves.checking import Checked
from selector.curves.curve import Curve, spread
from selector.units.display import Units, to_si, worded
from selector.views.chart import FAINT, STYLES, Axis, Plot


def curve_plots(checked: Checked, units: Units) -> list[Plot]:
    return [_head_plot(checked, units), *_plots_of_one_pump(checked, units)]


def _head_plot(checked: Checked, units: Units) -> Plot:
    result, matcher, build, curve, system = checked
    parallel, series = result.parallel, result.series
    sisters = [
        matcher.curve(replace(build, size=other.size or 1.0))
        for other in matcher.pump.curves
        if len(matcher.pump.curves) > 1
    ]
    water, whole = matcher.on_water(build), curve.times(parallel, series)
    curves = [water, *sisters, whole]
    reach = max(system.flow, *(one.head.end for one in curves))
    heads = [system.head, system.static, *(head for one in curves for _, head in one.head.points)]
    main = Plot(
        "Pump and system curves",
        Axis.around("Flow", "flow", units, [reach]),
        Axis.around("Head", "head", units, heads),
        height=290,
    )
    for sister in sisters:
        main.line(sister.head.sampled(), FAINT, width=1)
        size = sister.size / build.speed_ratio if sister.size else 1.0
        name = worded(matcher.describe_size(size), units).removeprefix("a ").removesuffix(" impeller")
        main.label(*sister.head.points[-1], name, FAINT[0], shift=(3, 9))
    if (
        abs(water.head.end / curve.head.end - 1)
        + abs(water.head.held(water.head.end) - curve.head.held(curve.head.end))
        > 1e-6
    ):
        main.line(water.head.sampled(), STYLES[5], "on water", 1.2)
    main.line(curve.head.sampled(), STYLES[0], "one pump")
    if parallel * series > 1:
        main.line(whole.head.sampled(), STYLES[2], "the whole set", 2.2)
    top = to_si(main.y.high, "head", units)
    main.line(
        [(q, head) for q in spread(0, to_si(main.x.high, "flow", units), 200) if (head := system.at(q)) <= top],
        STYLES[1],
        "system",
    )
    main.point(system.flow, system.head, colour=STYLES[1][0], radius=3.5)
    main.label(system.flow, system.head, "duty", shift=(5, 13))
    for point in result.intersections:
        main.point(to_si(point.flow_m3h, "flow"), point.head_m)
        main.label(to_si(point.flow_m3h, "flow"), point.head_m, "runs here")
    return main


def _plots_of_one_pump(checked: Checked, units: Units) -> list[Plot]:
    """Efficiency, power and NPSH, as far as the curve gives them."""
    result, curve, system = checked.result, checked.curve, checked.system
    density, parallel = system.ledger["density"], result.parallel
    flow_axis = Axis.around("Flow of one pump", "flow", units, [curve.head.end])
    running = to_si(result.operating_point.flow_per_pump_m3h, "flow") if result.operating_point else None
    traces: list[tuple[str, str, Callable[[Curve, float], float | None]]] = [
        ("Efficiency", "percent", Curve.efficiency_at),
        ("Shaft power", "power", lambda one, q: one.power(q, density)),
        ("NPSH", "head", Curve.npshr_at),
    ]
    plots, flows = [], spread(curve.head.start, curve.head.end, 120)
    for title, kind, value_at in traces:
        if points := [(q, value) for q in flows if (value := value_at(curve, q)) is not None]:
            available = [
                (q, npsha)
                for q in flows
                if title == "NPSH" and (npsha := system.npsha(q * parallel)) is not None and npsha >= 0
            ]
            plot = Plot(
                title,
                flow_axis,
                Axis.around(title, kind, units, [value for _, value in points + available]),
                height=135,
            )
            plot.line(points, STYLES[0], "NPSHr" if title == "NPSH" else "")
            if available:
                plot.line(available, STYLES[1], "NPSHa")
            if running and (value := value_at(curve, running)) is not None:
                plot.point(running, value)
            plots.append(plot)
    return plots
