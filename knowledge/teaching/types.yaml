# What the tutor says of each type: general engineering knowledge, so judgement. Selection does not read this folder.
end_suction:
  works: Liquid enters along the shaft, an impeller flings it outward, and a spiral casing turns that speed into pressure.
  shines: Water and mild chemicals at everyday flows and heads. Standard sizes interchange between makers, and any workshop can rebuild one.
  fails: On heat, high pressure, gas or grit, and at very low flow, where its light shaft bends and its seal goes.
api_overhung:
  works: It is an end-suction pump with a steel casing held at its centreline, a stiff shaft and a large seal chamber.
  shines: Hot, flammable or critical service, running for years between overhauls.
  fails: Where one impeller is not enough, at very large flow, and on price where a lighter pump would do.
inline:
  works: The casing has its suction and discharge in one line, and the motor stands on top of it.
  shines: Modules, decks and crowded plant rooms, since it needs no baseplate and little alignment.
  fails: At high temperature, as heat rises into the motor, and at large power, as the motor must be lifted for repairs.
between_bearings:
  works: The impeller sits between two bearings and usually takes liquid from both sides at once.
  shines: Large flows and modest NPSH. Its thrust is balanced, and its efficiency is among the best.
  fails: On small duties, where two seals and a heavy casing cost more than they save, and after an elbow that feeds one eye more than the other.
multistage:
  works: The liquid passes through several impellers on one shaft, and each adds its share of the head.
  shines: Boiler feed, pipelines and water injection, at high head and good efficiency.
  fails: On solids, which open its many clearances, at low flow, and if it runs dry for even a moment.
barrel:
  works: A complete multistage cartridge slides into a forged barrel that is closed by one bolted cover.
  shines: The highest pressures, and hot or light hydrocarbons that would leak from a long flat joint.
  fails: On cost, and on the time and room that it takes to pull the cartridge.
vertical_multistage:
  works: Many small impellers are stacked in a sleeve, with the motor above and both nozzles below.
  shines: Pressure boosting, small boilers and membrane plants, on clean water.
  fails: On solids and viscous liquids, and where a process specification asks for heavy construction.
vertical_can:
  works: A staged vertical pump hangs in a closed can below grade, so its first impeller sees a column of liquid.
  shines: Condensate, LPG and cryogenic liquids, where almost no NPSH is available at grade.
  fails: On dirt, which settles in the can, and on upkeep, as a crane must lift it out.
vertical_turbine:
  works: A motor on the surface turns a long shaft, which drives a stack of bowls down in the liquid.
  shines: Intakes, wells and drain drums. It is always primed, and stages are added to suit the head.
  fails: In crooked or very deep bores, on sand in its shaft bearings, and in a sump that lets it draw a vortex.
vertical_sump:
  works: One volute hangs below a cover plate and discharges through a separate pipe.
  shines: Shallow pits of dirty or hot liquid, with no seal in the liquid.
  fails: In deep pits, where the shaft whips, and at high head.
submersible:
  works: A sealed motor is coupled straight to the pump, and both are lowered into the liquid on a pipe or a rail.
  shines: Deep wells, sewage stations and flooded pits, with no long shaft and no pump house.
  fails: In hot liquid, which cannot cool the motor, and out of sight, where a fault goes unnoticed.
high_speed:
  works: A gearbox spins one small open impeller several times faster than the motor, behind a screw-like inducer.
  shines: Low flow at high head in a small space, with none of a plunger pump's valves or pulses.
  fails: On abrasives and viscous liquids, and away from its design flow, where the inducer surges.
self_priming:
  works: Liquid that is kept in the casing is churned with the air of the suction line, and carries it out bit by bit.
  shines: Bilges, sumps and tanker unloading, with all of the pump in the dry.
  fails: On high lifts, long suction lines and hot liquids. It must be filled once, and must not run dry.
sealless:
  works: Magnets, or the motor's own field, turn the impeller through a closed shell.
  shines: Toxic, costly or smelly liquids that are clean and thin.
  fails: When it runs dry or meets solids, since its bearings run in the liquid.
slurry:
  works: A large, slow impeller with a few thick vanes turns in a casing with replaceable liners.
  shines: Mill circuits, tailings and dredging, with large flows of coarse solids.
  fails: At high head, which takes several pumps in series, and on pastes that will not flow to it.
non_clog:
  works: An impeller with one to three vanes, or one set back from the flow, leaves a passage as wide as a fist.
  shines: Raw sewage, pulp and food waste.
  fails: At high head or very small flow, and on efficiency with clean liquids.
mixed_flow:
  works: The impeller both pushes and flings, so the liquid leaves it on a cone.
  shines: Cooling water, irrigation and drainage, with very large flows at ten or twenty metres.
  fails: At high head, and against a closed valve, where its power does not fall.
axial_flow:
  works: A propeller pushes the liquid straight along a pipe, and fixed vanes take out the swirl.
  shines: Flood control and crystalliser circulation, with the most flow for the least machine.
  fails: When throttled. It stalls, and its power can double.
plunger:
  works: A smooth rod moves in and out through fixed packing, and check valves let liquid in and out.
  shines: Injection and jetting at very high pressure, at about 90% efficiency.
  fails: On poor suction, as each stroke must accelerate the whole line, and on upkeep of valves and packing.
piston:
  works: A piston with its own rings slides in a cylinder, and usually pumps on both strokes.
  shines: Moderate flows at high pressure, viscous stock, and mud or paste in special builds.
  fails: On grit in a standard build, which scratches the liner, and at the highest pressures.
diaphragm:
  works: A crank or a cushion of oil flexes a diaphragm, which is all that stands between the drive and the liquid.
  shines: Small flows of toxic or dirty liquid at high pressure, with no leak.
  fails: On price as the flow grows, and on fibres that hold its valves open.
piston_diaphragm:
  works: Large pistons pump clean oil, and the oil moves rubber diaphragms that pump the slurry.
  shines: Slurry pipelines, autoclave feed and backfill.
  fails: On first cost and size, and on particles too large for its valves.
metering:
  works: A small plunger or diaphragm has a stroke that can be set while it runs.
  shines: Dosing chemicals accurately, even where the pressure varies.
  fails: On gas bubbles and dirt in its tiny valves, and without back pressure, when liquid siphons through it.
air_diaphragm:
  works: Compressed air pushes two linked diaphragms in turn; one fills while the other empties.
  shines: Pump-out, drums and temporary duties. It primes, runs dry and stalls without harm.
  fails: In continuous service, on the cost of air, and above the pressure of the air supply.
gear:
  works: Liquid is carried round the outside of two gears in the gaps between their teeth, and squeezed out where they mesh.
  shines: Lubricating oil, fuel, polymer and bitumen, cheaply and in little space.
  fails: On abrasives, on thin liquids that do not lubricate, and against a closed valve.
progressive_cavity:
  works: A steel helix turns in a rubber sleeve, forming sealed pockets that travel from end to end.
  shines: Sludge, paste, oily water and gassy crude, with little shear and almost no pulses.
  fails: When it runs dry, which soon burns the rubber, and in heat or solvents that attack it.
three_screw:
  works: A driven screw and two idlers mesh in a close bore and carry oil along their threads.
  shines: Lubrication, hydraulics and burner feed, quietly and at motor speed.
  fails: On any dirt, and on thin liquids, as the idlers ride on a film of the oil.
twin_screw:
  works: Two screws, kept apart by timing gears, carry liquid from both ends to the middle.
  shines: Large viscous flows, hot residue, tank stripping and multiphase wells.
  fails: On price and its four seals, and on thin liquids at high pressure.
lobe:
  works: Two lobed rotors, kept in step by timing gears, carry large pockets round the casing without touching.
  shines: Food, sludge and delicate products with soft solids. It is easy to clean.
  fails: On thin liquids and at high pressure, where much slips back.
sliding_vane:
  works: Vanes slide out of an off-centre rotor and sweep the liquid round the casing.
  shines: LPG, fuels and solvents, as the vanes follow their own wear. It strips lines well.
  fails: On abrasives, on very thick liquids, and at high pressure.
cam_and_piston:
  works: An eccentric cam rolls a piston round a cylinder, and a slide on the piston parts inlet from outlet.
  shines: Deep vacuum, when it is sealed with oil of low vapour pressure.
  fails: On dirt, and on vapours that condense in its oil.
peristaltic:
  works: Shoes or rollers squeeze a hose shut and push its contents along; behind them it springs open and sucks.
  shines: Lime, sludge and shear-sensitive liquids. It has no valves or seals, and runs dry.
  fails: When the hose tires, which speed, heat and pressure all hasten.
regenerative_turbine:
  works: The liquid spirals in and out of many small blades on a wheel's rim, gaining head each time.
  shines: Small boilers and LPG cylinders, with low flow, high head and some vapour.
  fails: On any grit, and against a closed valve, where its power is highest.
jet:
  works: A fast jet from a nozzle drags the liquid along, and a widening tube turns the speed back into pressure.
  shines: Places that nobody can reach for repairs, such as bilges, wells and radioactive tanks.
  fails: On efficiency, and where the motive stream must not mix with the product.
archimedes_screw:
  works: A slow screw in an open, sloping trough lifts pockets of water from one channel to the next.
  shines: Sewage inlets and returned sludge. It passes anything and follows the inflow by itself.
  fails: Wherever pressure or a closed pipe is needed, and beyond a lift of about ten metres.
