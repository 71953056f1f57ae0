"""Size the types for which a usual efficiency and one figure of their own are all that screening can give."""

from selector.calculations import special as formulas
from selector.sizing.machine import Machine
from selector.units.display import Text, quantity, say


def size_plain(machine: Machine) -> None:
    efficiency = machine.run(formulas.typical_efficiency, machine.design.efficiency)
    for point in machine.points:
        point.facts["efficiency"] = efficiency
        if machine.design.npshr:
            point.facts["npshr"] = machine.design.npshr
    machine.arrangement = lambda: Text("size and speed from the maker's range")


def size_air_driven(machine: Machine) -> None:
    size_plain(machine)
    machine.driver = "compressed air"
    pressure = machine.most("pressure")
    air = machine.run(formulas.air_consumption, machine.flow, pressure)
    machine.arrangement = lambda: say(
        "about {air} of free air at over {pressure}",
        air=Text(
            quantity(air, "flow", 2), f"{air * 2118.88:,.2g} scfm" if air < 0.04 else f"{air * 2118.88:,.0f} scfm"
        ),
        pressure=quantity(pressure, "gauge_pressure", 2),
    )
    machine.advice.append(lambda: Text("The power shown is what the air compressor must supply."))


def size_jet(machine: Machine) -> None:
    size_plain(machine)
    machine.driver = "motive liquid"
    motive = machine.run(formulas.motive_flow, machine.flow, machine.design.efficiency)
    motive_head = 4 * machine.most("head")
    machine.arrangement = lambda: say(
        "about {flow} of motive liquid at {head}",
        flow=quantity(motive, "flow", 2),
        head=quantity(motive_head, "head", 2),
    )
    machine.advice.append(lambda: Text("The power shown is what the motive liquid must give up."))


def size_archimedes(machine: Machine) -> None:
    size_plain(machine)
    diameter = machine.run(formulas.screw_diameter, machine.flow)
    machine.speed = speed = 50 / diameter ** (2 / 3)
    machine.transmission = "reduction gear"
    machine.arrangement = lambda: say(
        "screw about {diameter} across at {speed} through a reduction gear, inclined at 30°",
        diameter=quantity(diameter, "size", 2),
        speed=quantity(speed, "speed", 2),
    )
