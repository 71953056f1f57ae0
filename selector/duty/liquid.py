"""Settle the liquid: temperature, density, solids, viscosity and vapour pressure."""

from selector.calculations import liquid
from selector.calculations.method import GRAVITY, WATER_DENSITY
from selector.decision.model import Origin
from selector.duty.ledger import Ledger
from selector.duty.named_properties import NamedProperties
from selector.duty.phase import check_boiling, check_temperature
from selector.errors import CalculationError
from selector.names.recognition import Given
from selector.units.display import quantity, say
from selector.units.parsing import Measure

USUAL_DENSITIES = (300.0, 3500.0)
_THICKEST = 1e4  # m2/s
_NEAR_60F = (268.15, 313.15)  # K; an oil's density stays within about 2% of that at 60 °F


def settle_liquid(ledger: Ledger) -> None:
    service = ledger.service
    if service.temperature:
        ledger.enter("temperature", service.temperature.value, ledger.origin_of("temperature"))
    else:
        usual = ledger.enter("temperature", ledger.base.value("assumed_temperature"), "assumed")
        ledger.assume("temperature is not given: {value} is assumed.", value=quantity(usual, "temperature"))
    check_temperature(ledger)
    named = NamedProperties(ledger) if ledger.named.parts else None
    _settle_density(ledger, named)
    _settle_viscosity(ledger, named)
    if service.vapor_pressure:
        gauge = service.vapor_pressure.datum == "gauge"
        ledger.enter("vapor_pressure", service.vapor_pressure.value + gauge * ledger["atmosphere"], "given")
        if ledger["vapor_pressure"] < 0:
            ledger.refuse(
                "vapor_pressure", "it is below full vacuum; check its sign, and whether it is gauge or absolute"
            )
    elif named and named.state.vapor_pressure and _has_its_own_vapor_pressure(ledger, named):
        ledger.enter("vapor_pressure", *named.take("vapor_pressure"))
    check_boiling(ledger)
    for name in ("gas", "water_cut", "particle_size"):
        if share := getattr(service, name):
            ledger.enter(name, share.value, ledger.origin_of(name))
    if largest := service.largest_particle or service.particle_size:
        ledger.enter("largest_particle", max(largest.value, ledger.values.get("particle_size", 0)), "derived")
    _doubt_an_oil(ledger)


def _doubt_an_oil(ledger: Ledger) -> None:
    """Stewart's cautions on Reid vapour pressure (2.2.2.14) and on the pour point (2.1.7.1)."""
    service = ledger.service
    if service.reid_vapor_pressure and not service.vapor_pressure:
        ledger.warn("The Reid vapour pressure understates the true one and is not used; give vapor_pressure.")
    if not service.pour_point:
        return
    pour_point = service.pour_point.value
    if pour_point >= ledger["temperature"]:
        ledger.warn(
            "The oil is at or under its pour point of {value}, so it will not flow to the pump; heat it.",
            value=quantity(pour_point, "temperature"),
        )
    if pour_point > ledger.base.value("assumed_temperature") and service.solidifies is None:
        ledger.service = service.model_copy(update={"solidifies": True})


def _has_its_own_vapor_pressure(ledger: Ledger, named: NamedProperties) -> bool:
    """At its bubble point a mixture has the pressure of its vessel, whatever is typical of it."""
    return not (ledger.service.bubble_point and named.rough)


def _settle_density(ledger: Ledger, named: NamedProperties | None) -> None:
    service = ledger.service
    from_gravity = service.specific_gravity and service.specific_gravity * WATER_DENSITY
    stated = service.density.value if service.density else from_gravity
    if service.density and from_gravity:
        both = say(
            "density {density} and specific_gravity {sg:g}", density=service.density.text, sg=service.specific_gravity
        )
        ledger.cross_check("specific_gravity", service.density.value, from_gravity, both)
    if stated:
        ledger.enter("density", stated, "given")
    elif service.api_gravity is not None:
        ledger.enter("density", ledger.sheet.run(liquid.density_from_api_gravity, service.api_gravity), "derived")
        if not _NEAR_60F[0] <= ledger["temperature"] <= _NEAR_60F[1]:
            ledger.warn(
                "api_gravity holds at 60 °F and is used as it is; give the density at {value}.",
                value=quantity(ledger["temperature"], "temperature"),
            )
    elif service.head and service.differential_pressure and not (named and not named.rough):
        implied = service.differential_pressure.value / (service.head.value * GRAVITY)
        if not USUAL_DENSITIES[0] <= implied <= USUAL_DENSITIES[1]:
            ledger.refuse(
                "head",
                f"it disagrees with differential_pressure unless the specific gravity is {implied / 1000:.3g};"
                " correct one",
            )
        ledger.enter("density", implied, "derived")
        ledger.warn(
            "Specific gravity is not given; head and differential pressure imply {sg}, which is used. Check it.",
            sg=quantity(implied, "density", 3),
        )
    if service.solids and service.solids.value > 0:
        _settle_slurry(ledger, service.solids, named)
    elif service.solids:
        ledger.enter("solids", 0.0, "given")
    if "density" not in ledger.values:
        ledger.enter("density", *_carrier_density(ledger, named))
    elif named and ledger.origins["density"] == "given" and not service.gas:
        carries_solids = ledger.values.get("solids") or ledger.service.abrasive
        if not carries_solids or ledger["density"] < named.state.density:
            named.hold_against("density", ledger["density"])
    if not USUAL_DENSITIES[0] <= ledger["density"] <= USUAL_DENSITIES[1]:
        ledger.warn(
            "A specific gravity of {sg} is unusual; check it and its unit.", sg=quantity(ledger["density"], "density")
        )


def _carrier_density(ledger: Ledger, named: NamedProperties | None) -> tuple[float, Origin]:
    if ledger.service.liquid_specific_gravity:
        return ledger.service.liquid_specific_gravity * WATER_DENSITY, "derived"
    if named:
        return named.take("density")
    usual = ledger.base.value("assumed_density")
    ledger.assume(
        "specific_gravity (or density) is not given: the liquid is assumed to be like water, at {sg}.",
        sg=round(usual / WATER_DENSITY, 3),
    )
    return usual, "assumed"


def _settle_slurry(ledger: Ledger, share: Measure, named: NamedProperties | None) -> None:
    run = ledger.sheet.run
    if gravity := ledger.service.solids_specific_gravity:
        solids = ledger.enter("solids_density", gravity * WATER_DENSITY, ledger.origin_of("solids_specific_gravity"))
    else:
        solids = ledger.enter("solids_density", ledger.base.value("assumed_solids_density"), "assumed")
    by_weight, mixture = share.kind == "mass_share", ledger.values.get("density")
    if not gravity and (by_weight or not mixture or ledger.service.particle_size):
        ledger.assume("solids_specific_gravity is not given: {sg} (sand) is assumed.", sg=quantity(solids, "density"))
    guessed = "solids" in ledger.inferred
    if mixture and guessed and named and mixture < solids:
        # A stated density says more of the solids than the name does.
        volume = max(0.0, (mixture - named.state.density) / (solids - named.state.density))
        typical = ledger.inferred.pop("solids")
        if volume < ledger.base.value("trace_solids") and ledger.service.abrasive:
            return  # the density is the carrier's, so the amount is not known
        if ledger.service.abrasive:
            by_weight, share = False, Measure(volume, "volume_share", "")
        ledger.infer("solids", Given(share, typical.from_, typical.source), rough=True)
    if mixture:
        volume = run(liquid.volume_share_in_mixture, share.value, solids, mixture) if by_weight else share.value
        if not guessed:
            _check_the_carrier(ledger, volume, solids, mixture)
    else:
        carrier, origin = _carrier_density(ledger, named)
        volume = run(liquid.volume_share_in_liquid, share.value, solids, carrier) if by_weight else share.value
        mixture = run(liquid.slurry_density, volume, solids, carrier)
        ledger.enter("density", mixture, "inferred" if guessed or origin == "inferred" else "derived")
        if ledger.origins["density"] == "inferred":
            basis = ledger.inferred.get("fluid") or ledger.inferred["solids"]
            given = Given(Measure(mixture, "density", ""), ledger.named.words or basis.from_, basis.source)
            ledger.infer("density", given, basis.rough)
    ledger.enter("solids", min(volume, 0.99), "inferred" if guessed else "derived" if by_weight else "given")


def _check_the_carrier(ledger: Ledger, volume: float, solids: float, mixture: float) -> None:
    """The solids and the mixture's density leave a density for the liquid, which some liquid must have."""
    carrier = (mixture - volume * solids) / (1 - volume) if volume < 1 else 0.0
    if carrier >= ledger.base.value("least_carrier_share") * min(mixture, WATER_DENSITY):
        return
    said = "so much solid does not fit the mixture's density"
    if carrier > 0:
        said += f", as the liquid would have a specific gravity of {carrier / WATER_DENSITY:.2f}"
    if volume >= 1 or ledger.stated.solids_specific_gravity:
        ledger.refuse("solids", f"{said}; check solids and both gravities")
    ledger.warn("Unless the solids are light, {said}; give solids_specific_gravity.", said=said)


def _settle_viscosity(ledger: Ledger, named: NamedProperties | None) -> None:
    service, density = ledger.service, ledger["density"]

    def kinematic(viscosity: Measure | None) -> float:
        assert viscosity is not None
        return viscosity.value / density if viscosity.kind == "dynamic_viscosity" else viscosity.value

    if service.viscosity:
        ledger.enter("viscosity", kinematic(service.viscosity), "given")
        if named and not (ledger.values.get("solids") or service.non_newtonian):
            named.hold_against("viscosity", ledger["viscosity"] * density)
        if service.density and service.viscosity.kind == "dynamic_viscosity" and 0.9e-3 < ledger["viscosity"] < 1.1e-3:
            ledger.warn(
                "The viscosity in cP is close to the density in kg/m³; check that {value} is not a density.",
                value=service.viscosity.text,
            )
    elif service.viscosity_points:
        points = [
            n for p in service.viscosity_points if p.temperature for n in (p.temperature.value, kinematic(p.viscosity))
        ]
        try:
            ledger.enter("viscosity", ledger.sheet.run(liquid.viscosity_at, ledger["temperature"], *points), "derived")
        except CalculationError as error:
            ledger.refuse("viscosity_points", str(error))
        except OverflowError:
            ledger.refuse("viscosity_points", "the pumping temperature is too far from them; give viscosity instead")
    elif named:
        dynamic, origin = named.take("viscosity")
        ledger.enter("viscosity", min(dynamic / density, _THICKEST), origin)
    else:
        usual = ledger.base.value("assumed_viscosity")
        ledger.enter("viscosity", usual / density, "assumed")
        ledger.assume(
            "viscosity is not given: {value}, like water, is assumed.", value=quantity(usual, "dynamic_viscosity")
        )
    if not 1e-10 <= ledger["viscosity"] <= _THICKEST:
        field = "viscosity" if service.viscosity else "viscosity_points"
        ledger.refuse(
            field, f"{quantity(ledger['viscosity'], 'viscosity', 2)} is beyond any liquid; check it and its unit"
        )
    ledger.enter("dynamic_viscosity", ledger["viscosity"] * density, ledger.origins["viscosity"])
