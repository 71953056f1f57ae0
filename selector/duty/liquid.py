"""Settle the liquid: temperature, density, solids, viscosity and vapour pressure."""

import re

from selector.calculations import liquid
from selector.calculations.method import GRAVITY, WATER_DENSITY
from selector.duty.ledger import Ledger
from selector.errors import CalculationError
from selector.units.display import quantity, say
from selector.units.parsing import Measure

USUAL_DENSITIES = (300.0, 3500.0)
_NEAR_60F = (268.15, 313.15)  # K; an oil's density stays within about 2% of that at 60 °F

# Names that mean nearly pure water. Sea water, sour water and gas condensate do not.
_WATER = re.compile(
    r"((fresh|raw|clean|pure|cooling|chilled|hot|cold|potable|drinking|service|utility|fire|process|wash|tap|river|"
    r"demin\.?|deminerali[sz]ed|desalinated|deaerated|polished|boiler ?feed|feed) ?)?water|h2o|bfw|steam condensate"
)


def settle_liquid(ledger: Ledger) -> None:
    service = ledger.service
    if service.temperature:
        ledger.enter("temperature", service.temperature.value, "given")
    else:
        usual = ledger.enter("temperature", ledger.base.value("assumed_temperature"), "assumed")
        ledger.assume("temperature is not given: {value} is assumed.", value=quantity(usual, "temperature"))
    low, high = liquid.WATER_RANGE
    is_water = bool(_WATER.fullmatch((service.fluid or "").lower()))
    if is_water and not low <= ledger["temperature"] <= high:
        ledger.warn(
            "Water is not liquid at {value}; check temperature.", value=quantity(ledger["temperature"], "temperature")
        )
        is_water = False
    _settle_density(ledger, is_water)
    _settle_viscosity(ledger, is_water)
    if service.vapor_pressure:
        gauge = service.vapor_pressure.datum == "gauge"
        ledger.enter("vapor_pressure", service.vapor_pressure.value + gauge * ledger["atmosphere"], "given")
        if ledger["vapor_pressure"] < 0:
            ledger.refuse(
                "vapor_pressure", "it is below full vacuum; check its sign, and whether it is gauge or absolute"
            )
    elif is_water and not service.bubble_point:
        ledger.enter("vapor_pressure", ledger.sheet.run(liquid.water_vapor_pressure, ledger["temperature"]), "derived")
    for name in ("gas", "water_cut", "particle_size"):
        if share := getattr(service, name):
            ledger.enter(name, share.value, "given")


def _settle_density(ledger: Ledger, is_water: bool) -> None:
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
    elif service.head and service.differential_pressure and not is_water:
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
        _settle_slurry(ledger, service.solids, is_water)
    elif service.solids:
        ledger.enter("solids", 0.0, "given")
    if "density" not in ledger.values:
        ledger.enter(
            "density",
            _carrier_density(ledger, is_water),
            "derived" if is_water or service.liquid_specific_gravity else "assumed",
        )
    if not USUAL_DENSITIES[0] <= ledger["density"] <= USUAL_DENSITIES[1]:
        ledger.warn(
            "A specific gravity of {sg} is unusual; check it and its unit.", sg=quantity(ledger["density"], "density")
        )


def _carrier_density(ledger: Ledger, is_water: bool) -> float:
    if ledger.service.liquid_specific_gravity:
        return ledger.service.liquid_specific_gravity * WATER_DENSITY
    if is_water:
        return ledger.sheet.run(liquid.water_density, ledger["temperature"])
    usual = ledger.base.value("assumed_density")
    ledger.assume(
        "specific_gravity (or density) is not given: the liquid is assumed to be like water, at {sg}.",
        sg=round(usual / WATER_DENSITY, 3),
    )
    return usual


def _settle_slurry(ledger: Ledger, share: Measure, is_water: bool) -> None:
    run = ledger.sheet.run
    if gravity := ledger.service.solids_specific_gravity:
        solids = ledger.enter("solids_density", gravity * WATER_DENSITY, "given")
    else:
        solids = ledger.enter("solids_density", ledger.base.value("assumed_solids_density"), "assumed")
    by_weight, mixture = share.kind == "mass_share", ledger.values.get("density")
    if not gravity and (by_weight or not mixture or ledger.service.particle_size):
        ledger.assume("solids_specific_gravity is not given: {sg} (sand) is assumed.", sg=quantity(solids, "density"))
    if mixture:
        volume = run(liquid.volume_share_in_mixture, share.value, solids, mixture) if by_weight else share.value
        if volume >= 1 or (gravity and volume * solids >= mixture):
            ledger.refuse("solids", "so much solid does not fit the mixture's density; check solids and both gravities")
    else:
        carrier = _carrier_density(ledger, is_water)
        volume = run(liquid.volume_share_in_liquid, share.value, solids, carrier) if by_weight else share.value
        ledger.enter("density", run(liquid.slurry_density, volume, solids, carrier), "derived")
    ledger.enter("solids", volume, "derived" if by_weight else "given")


def _settle_viscosity(ledger: Ledger, is_water: bool) -> None:
    service, density = ledger.service, ledger["density"]

    def kinematic(viscosity: Measure | None) -> float:
        assert viscosity is not None
        return viscosity.value / density if viscosity.kind == "dynamic_viscosity" else viscosity.value

    if service.viscosity:
        ledger.enter("viscosity", kinematic(service.viscosity), "given")
        if is_water and ledger["viscosity"] > 1e-5 and not ledger.values.get("solids"):
            ledger.warn("A viscosity of {value} is far above that of water; check it.", value=service.viscosity.text)
        elif (
            service.density and service.viscosity.kind == "dynamic_viscosity" and 0.9e-3 < ledger["viscosity"] < 1.1e-3
        ):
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
    elif is_water:
        ledger.enter("viscosity", ledger.sheet.run(liquid.water_viscosity, ledger["temperature"]) / density, "derived")
    else:
        usual = ledger.base.value("assumed_viscosity")
        ledger.enter("viscosity", usual / density, "assumed")
        ledger.assume(
            "viscosity is not given: {value}, like water, is assumed.", value=quantity(usual, "dynamic_viscosity")
        )
    if not 1e-10 <= ledger["viscosity"] <= 1e4:
        field = "viscosity" if service.viscosity else "viscosity_points"
        ledger.refuse(
            field, f"{quantity(ledger['viscosity'], 'viscosity', 2)} is beyond any liquid; check it and its unit"
        )
    ledger.enter("dynamic_viscosity", ledger["viscosity"] * density, ledger.origins["viscosity"])
