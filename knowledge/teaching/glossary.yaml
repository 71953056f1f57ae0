Acceleration head: The head that it takes to speed up the liquid in a reciprocating pump's suction line on each stroke. It comes off the NPSH available.
Affinity laws: At another speed, a centrifugal pump's flow goes with the speed, its head with the square and its power with the cube.
API 610: The oil and gas industry's standard for heavy-duty centrifugal pumps. Its codes (OH, BB, VS) name the constructions.
Best efficiency point: The flow at which a centrifugal pump is most efficient and runs most smoothly.
Bubble point: The state of a liquid that is just about to boil. Its vessel's pressure then gives no NPSH.
Cavitation: Vapour bubbles that form where the pressure is lowest and collapse further on, pitting the metal and cutting the head.
Conditional: The status of a type that can be made to work if a stated condition is met.
Displacement pump: A pump that traps a volume and pushes it on. Its flow hardly depends on pressure, so it needs a relief valve.
Excluded: The status of a type that is past its widest limit, or that a rule forbids.
Head: The energy given to each unit weight of liquid, as a height of that liquid. An impeller makes the same head whatever the density.
Inducer: A small screw ahead of an impeller that lowers its NPSH required, over a narrow range of flow.
Minimum flow: The least flow at which a centrifugal pump can run for long without overheating or shaking.
NPSHa: Net positive suction head available. How far the liquid at the pump's inlet is above boiling, as head. It belongs to the system.
NPSHr: Net positive suction head required. What the pump needs at its inlet. It belongs to the pump and grows with flow and speed.
Priming: Filling a pump and its suction line with liquid before it starts.
Score: The sum of a type's points. It orders types of equal status and is no probability.
Slip: Liquid that leaks back through a rotary pump's clearances. It grows with pressure and falls with viscosity.
Specific gravity: The liquid's density over that of water, taken as 1,000 kg/m³.
Specific speed: Speed times the root of flow, over head to the three quarters. It names the impeller's shape, from narrow radial to propeller. Its value depends on the units.
Static head: The part of the head that is needed even at no flow, for height and for a difference in pressure.
Suction lift: The height of a pump above the liquid that it draws. The atmosphere does the lifting, so it is limited.
Suction specific speed: Specific speed with NPSHr in place of head. A high value means a large eye, which is touchy at low flow.
Suitable: The status of a type that is inside its usual range, with no rule setting a condition.
System curve: The head that the pipework needs at each flow. The pump runs where its own curve crosses it.
Trim: Turning an impeller down to a smaller diameter, so that the pump just meets the duty.
Vapour pressure: The absolute pressure at which the liquid boils at its temperature.
Viscosity: Resistance to flow. Dynamic viscosity in cP, divided by specific gravity, is kinematic viscosity in cSt.
Volumetric efficiency: The flow that a displacement pump delivers, over the volume that it sweeps.
