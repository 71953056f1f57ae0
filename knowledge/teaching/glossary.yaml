Acceleration head: The head that it takes to speed up the liquid in a reciprocating pump's suction line on each stroke. It comes off the NPSH available.
Affinity laws: At another speed, a centrifugal pump's flow goes with the speed, its head with the square and its power with the cube.
API 610: The oil and gas industry's standard for heavy-duty centrifugal pumps. Its codes (OH, BB, VS) name the constructions.
API 682: The oil and gas industry's standard for mechanical seals. It numbers their arrangements and piping plans.
Barrier fluid: A clean fluid between two seals, held above the pumped liquid's pressure, so that any leak goes inward.
Bearing: A part that holds a turning shaft in place and carries its load.
Best efficiency point: The flow at which a centrifugal pump is most efficient and runs most smoothly.
Bubble point: The state of a liquid that is just about to boil. Its vessel's pressure then gives no NPSH.
Buffer fluid: A clean fluid between two seals, below the pumped liquid's pressure. It catches what the inner seal lets by.
Casing: The fixed shell of a pump, which holds the pressure.
Cavitation: Vapour bubbles that form where the pressure is lowest and collapse further on, pitting the metal and cutting the head.
Centrifugal pump: A pump that speeds the liquid up in an impeller and turns that speed into pressure. Its flow falls as the head against it rises.
Check valve: A valve that lets liquid pass one way only. A reciprocating pump has one on each side of every cylinder.
Clearance: The small gap between a moving part and its neighbour. Liquid leaks back through it, and wear widens it.
Conditional: The status of a type that can be made to work if a stated condition is met.
Diaphragm: A flexible sheet that moves the liquid and keeps it away from the drive.
Diffuser: A ring of fixed vanes, or a widening tube, that slows the liquid and so turns its speed into pressure.
Displacement pump: A pump that traps a volume and pushes it on. Its flow hardly depends on pressure, so it needs a relief valve.
Double suction: An impeller that takes liquid in from both sides. Its thrust is balanced, and it requires less NPSH.
Efficiency: The power that the liquid gains, over the power that the pump's shaft takes.
Excluded: The status of a type that is past its widest limit, or that a rule forbids.
Eye: The inlet at the centre of an impeller, where the pressure is lowest.
Flush plan: The numbered piping that keeps a mechanical seal's faces clean and cool. Plan 11, for example, leads liquid to them from the discharge.
Head: The energy given to each unit weight of liquid, as a height of that liquid. An impeller makes the same head whatever the density.
Impeller: The wheel with vanes that turns in a centrifugal pump and gives the liquid its energy.
Inducer: A small screw ahead of an impeller that lowers its NPSH required, over a narrow range of flow.
Mechanical seal: Two flat rings, one turning with the shaft and one fixed, that are pressed together with a thin film of liquid between them.
Minimum flow: The least flow at which a centrifugal pump can run for long without overheating or shaking.
NPSH: Net positive suction head. How far a liquid is above boiling, as head. The system offers NPSHa, and the pump requires NPSHr.
NPSHa: Net positive suction head available. How far the liquid at the pump's inlet is above boiling, as head. It belongs to the system.
NPSHr: Net positive suction head required. What the pump needs at its inlet. It belongs to the pump and grows with flow and speed.
Operating point: The flow and head at which the pump curve crosses the system curve.
Packing: Soft rings that are squeezed round a shaft or plunger to hold the liquid in. It must weep a little to stay cool.
Plunger: A smooth rod that moves in and out through fixed packing and pushes liquid out of a cylinder.
Priming: Filling a pump and its suction line with liquid before it starts.
Pump curve: The head that a pump makes at each flow, for one speed and one diameter of impeller.
Reciprocating pump: A displacement pump in which a plunger, piston or diaphragm moves to and fro between check valves.
Relief valve: A valve that opens at a set pressure and lets liquid out, so that a blocked discharge bursts nothing.
Rotary pump: A displacement pump in which turning gears, screws, lobes or vanes carry pockets of liquid from inlet to outlet.
Score: The sum of a type's points. It orders types of equal status and is no probability.
Seal: What keeps the liquid in where the shaft passes through the casing. Most are mechanical seals; the older kind is packing.
Seal chamber: The space behind the impeller, round the shaft, in which a mechanical seal sits.
Sealless pump: A pump whose shaft does not pass through the casing. Magnets, or the motor's own field, turn it through a closed shell.
Shear: The rubbing of one layer of liquid over the next. Much of it breaks up emulsions, crystals and other delicate products.
Shut-off head: The head of a centrifugal pump at no flow, against a closed valve.
Slip: Liquid that leaks back through a rotary pump's clearances. It grows with pressure and falls with viscosity.
Slurry: A liquid that carries enough solid particles to change how it flows and to wear the pump.
Specific gravity: The liquid's density over that of water, taken as 1,000 kg/m³.
Specific speed: Speed times the root of flow, over head to the three quarters. It names the impeller's shape, from narrow radial to propeller. Its value depends on the units.
Stage: One impeller with its volute or diffuser. Stages in a row add their heads at the same flow.
Static head: The part of the head that is needed even at no flow, for height and for a difference in pressure.
Stator: The fixed part in which a rotor turns. In a progressive cavity pump it is a rubber sleeve.
Submergence: The depth of liquid over an inlet. With too little, a vortex draws air in.
Suction lift: The height of a pump above the liquid that it draws. The atmosphere does the lifting, so it is limited.
Suction specific speed: Specific speed with NPSHr in place of head. A high value means a large eye, which is touchy at low flow.
Suitable: The status of a type that is inside its usual range, with no rule setting a condition.
System curve: The head that the pipework needs at each flow. The pump runs where its own curve crosses it.
Thrust: The force along the shaft that comes from unequal pressures on the two sides of an impeller or rotor.
Trim: Turning an impeller down to a smaller diameter, so that the pump just meets the duty.
Vapour pressure: The absolute pressure at which the liquid boils at its temperature.
Viscosity: Resistance to flow. Dynamic viscosity in cP, divided by specific gravity, is kinematic viscosity in cSt.
Volumetric efficiency: The flow that a displacement pump delivers, over the volume that it sweeps.
Volute: The spiral casing round an impeller. It gathers the liquid and slows it, which turns its speed into pressure.
Wear ring: A renewable ring at the close gap between impeller and casing, which limits the leak back to the suction.
