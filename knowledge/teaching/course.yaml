# The course, in order. It holds no results: each picture is worked out by the program for the sliders' values.
# `figures` are those of the worked example, in the units of a metric report; a {name} in a text prints one.
# A slider has `stops`, or runs `from` one value `to` another `by` a step.
head:
  title: Head and pressure
  summary: Why pumps are rated in height of liquid.
  figures: {head: 40 m, flow: 100 m³/h}
  sliders:
    gravity: {label: Specific gravity of the liquid, from: 0.5, to: 1.8, by: 0.05, start: 1}
  paragraphs:
    - >-
      Picture a pump with a tall, open pipe on its outlet. It pushes the liquid up the pipe to a certain height and
      no further. That height is its head.
    - >-
      A centrifugal pump makes head by spinning the liquid in an impeller. A heavy liquid and a light one leave the
      impeller at the same speed, so they climb to the same height, just as two balls thrown upward at the same speed
      do. That is why makers state head: one figure serves for every thin liquid.
    - >-
      A gauge shows pressure, which comes from the weight of that column. A heavier liquid gives more pressure for the
      same head, and takes more power to lift. How heavy a liquid is beside water is its specific gravity: about
      0.5 for propane, 0.75 for petrol, 1.2 for brine and 1.8 for strong sulphuric acid.
    - >-
      So when a process asks for a rise in pressure, turn it into head with the lightest liquid that the pump will
      meet. Then size the motor for the heaviest.
  example: The pump makes {head} of head while it delivers {flow}.
  try:
    ask: This pump is bought for petrol, at 0.75, and is first run on water. What happens to the gauge, and to the motor?
    answer: >-
      The head stays the same, but the pressure and the power are both a third higher. A motor that was sized for
      petrol alone may trip.
  source: Stewart 2019, 2.2.1.4, for head and pressure. The rest is judgement.

curves:
  title: Pump and system curves
  summary: What settles the flow, and two ways to change it.
  figures: {flow: 100 m³/h, head: 40 m, static_head: 20 m, length: 450 m, bore: 125 mm, friction_factor: 0.02, open_valve: 4}
  sliders:
    valve: {label: Opening of the discharge valve, unit: "%", stops: [4, 6, 8, 10, 12, 15, 20, 25, 30, 40, 50, 70, 100], start: 100}
    speed: {label: Speed of the pump, unit: "%", from: 60, to: 110, by: 2, start: 100}
  paragraphs:
    - >-
      A centrifugal pump has no one flow. It makes most head when nothing flows, and less as the flow grows. The line
      that shows this is the pump curve.
    - >-
      The pipework has a line too, the system curve: the head that it takes to push each flow through. It starts at the
      static head, which is the height to be climbed plus any difference in pressure between the two vessels. Friction
      comes on top, and twice the flow has about four times the friction.
    - >-
      The pump runs where the two lines cross, at the operating point. To change the flow you must move one of them.
      Closing a valve makes the system curve steeper. Slowing the pump lowers the pump curve, by the affinity laws.
    - >-
      Choose a pump whose best efficiency point is near the flow that you need. Far from it, the pump wastes power and
      shakes, and its seal and bearings wear out early.
  example: The pump is at its best at {flow} and {head}. It lifts water {static_head} through {length} of pipe with a bore of {bore}.
  try:
    ask: >-
      Cut the flow to about half with the valve, and note the power. Open the valve, and do the same with the speed.
      Which costs less? What happens at the lowest speed?
    answer: >-
      Slowing down takes less than half the power that the valve does, because the valve throws head away. At the lowest
      speed the pump cannot make the static head, so nothing flows although it still turns.
  source: PIPE-FLO, eq. 1, for the affinity laws. The shape of the curve, the valve and the rest are judgement.

npsh:
  title: NPSH and cavitation
  summary: Keeping the liquid from boiling on its way in.
  figures: {flow: 100 m³/h, speed: 2950 rpm, loss: 0.5 m}
  sliders:
    temperature: {label: Temperature of the water, unit: °C, from: 10, to: 95, by: 5, start: 20}
    level: {label: Level above the pump, unit: m, from: -6, to: 4, by: 0.5, start: -2}
  paragraphs:
    - >-
      A liquid boils when its pressure falls to its vapour pressure, even if it is cold. In a pump the pressure is
      lowest just inside the impeller. If the liquid boils there, the bubbles collapse a moment later and hammer the
      metal. This is cavitation. It sounds like gravel, eats the impeller and cuts the head.
    - >-
      NPSHa, the net positive suction head available, says how far the liquid is from boiling when it reaches the pump.
      Take the absolute pressure on the liquid's surface, less the vapour pressure, as head. Add the height of the
      surface above the pump, or take it off if the surface is below. Then take off the friction in the suction pipe.
    - >-
      NPSHr is what the pump requires, and its maker measures it. At that figure the pump has already lost 3% of its
      head to bubbles, so NPSHa must be higher by a margin.
    - >-
      If there is too little, raise the tank, lower the pump, widen the suction pipe or cool the liquid. Or choose a
      pump that requires less, such as a slower one.
  example: The pump draws {flow} at {speed} from an open tank at sea level, and its suction pipe loses {loss}. A level with a minus sign is below the pump.
  try:
    ask: Warm the water until the pump cavitates. Then go to the hottest water, and find a level that makes it safe again.
    answer: >-
      Little changes at first, and then NPSHa falls fast, as the vapour pressure climbs ever more steeply. Near boiling
      the atmosphere hardly helps, so the level must be well above the pump. That is why boiler feed tanks stand high.
  source: Stewart 2019, 2.2.2.14 and 2.2.2.15, for NPSHa and the margin; Neerken 1978, eq. 2, for the estimate of NPSHr. The rest is judgement.

specific-speed:
  title: Specific speed
  summary: One number that tells the shape of the impeller.
  figures: {flow: 1000 m³/h, speed: 1480 rpm}
  sliders:
    head:
      label: Head from one impeller
      unit: m
      stops: [3, 4, 5, 6, 8, 10, 12, 15, 20, 25, 30, 40, 50, 60, 80, 100, 120, 150, 200]
      start: 50
  paragraphs:
    - >-
      An impeller makes head with the speed of its rim, and passes flow through the width of its passages. So much head
      with little flow needs a large, narrow wheel. Much flow with little head needs something like a ship's propeller.
    - >-
      Specific speed puts this into one number: the speed, times the square root of the flow, divided by the head to
      the power of three quarters. Despite its name, it describes a shape. Its value depends on the units, so always
      state them: in rpm, gpm and ft it is about 52 times what it is in rpm, m³/s and m.
    - >-
      At a low value the impeller is radial, and throws the liquid straight outward. At a high value it is axial, and
      pushes the liquid along the shaft. Mixed flow lies between the two.
    - >-
      A very low value is a warning, for a narrow wheel spends much of its power on rubbing against the liquid. The cures
      are to share the head between several stages, to turn faster, or to take a displacement pump.
  example: The pump delivers {flow} at {speed}.
  try:
    ask: Go to the highest head. Now suppose that four stages share it, and slide to a quarter of that head. What changes?
    answer: >-
      The specific speed is nearly three times as high. Each impeller is little more than half the diameter and much
      wider for its size, which is a more efficient shape.
  source: Neerken 1978, for the formula; Pump lecture notes, for the classes, of which mixed and axial flow overlap. The diameter and the rest are judgement.

viscosity:
  title: Viscosity
  summary: What a thick liquid takes from a centrifugal pump.
  figures: {flow: 100 m³/h, head: 50 m, speed: 2950 rpm, gravity: 0.9}
  sliders:
    viscosity:
      label: Viscosity
      unit: cSt
      stops: [1, 2, 5, 10, 20, 30, 50, 75, 100, 150, 200, 300, 500, 750, 1000, 1500, 2000, 3000]
      start: 200
  paragraphs:
    - >-
      Viscosity is how thick a liquid is. At room temperature water has 1 cSt, diesel about 4, olive oil about 90 and
      engine oil a few hundred.
    - >-
      Makers test their pumps on water. A thicker liquid drags on the impeller and in its passages, so a centrifugal
      pump gives less flow and less head than its curve shows, and takes more power. Its efficiency suffers first, and
      by far the most.
    - >-
      A rotary pump is different. It carries the liquid in closed pockets, and a thick liquid leaks back less through
      its clearances: there is less slip. So as the viscosity rises, there comes a point where the rotary pump is better.
    - >-
      Oils thicken quickly as they cool. Always ask for the viscosity at the coldest start, as well as in normal running.
  example: On water the pump is at its best at {flow} and {head}, at {speed}. The liquid's specific gravity is {gravity}.
  try:
    ask: Find the viscosity at which the efficiency has halved. How much of the head has gone by then?
    answer: >-
      It halves at about 500 cSt, with less than a fifth of the head gone. The pump still seems to work, and
      the harm shows in the motor's load and the power bill.
  source: The corrections are after ANSI/HI 9.6.7, as reported in public sources. The shape of the curves and the rest are judgement.

family:
  title: Choosing the family
  summary: Centrifugal first, and the reasons to choose otherwise.
  figures: {gravity: 0.9}
  sliders:
    flow: {label: Flow, unit: m³/h, stops: [0.1, 0.2, 0.5, 1, 2, 5, 10, 20, 50, 100, 200, 500, 1000], start: 50}
    head: {label: Head, unit: m, stops: [20, 50, 100, 200, 500, 1000, 2000], start: 50}
    viscosity: {label: Viscosity, unit: cSt, stops: [1, 10, 30, 100, 300, 1000, 3000, 10000], start: 1}
  paragraphs:
    - >-
      Nearly every pump belongs to one of three families. A centrifugal pump spins the liquid. A reciprocating pump
      pushes it with a plunger, piston or diaphragm. A rotary pump carries it along between gears, screws or lobes.
    - >-
      Look at a centrifugal first. It has few parts that wear and a smooth flow that a valve can control. Leave it
      only for a reason that you can name.
    - >-
      A small flow at a high head is one such reason, and points to a reciprocating pump. A thick liquid is another,
      and points to a rotary pump. Exact dosing, much gas or a delicate product can also decide it.
    - >-
      Reciprocating and rotary pumps are both displacement pumps: they deliver nearly the same flow whatever the
      pressure. Against a closed valve the pressure rises until something breaks, so each needs a relief valve.
  example: The liquid is clean, with a specific gravity of {gravity}. Each box is the program's own verdict on the best type of a family at that flow.
  try:
    ask: Make a rotary pump the first choice by moving one slider. Then start again, and make it a reciprocating pump.
    answer: >-
      A thick liquid brings the rotary pump to the front. For the reciprocating pump, keep the liquid thin, raise the
      head and cut the flow.
  source: Stewart 2019, 2.3.2 to 2.3.5, for where each family is used. The boundaries and the rest are judgement.

seals:
  title: Seals
  summary: Keeping the liquid in where the shaft comes out.
  figures: {flow: 60 m³/h, head: 80 m, suction_pressure: 3 barg}
  sliders:
    temperature: {label: Temperature of the gas oil, unit: °C, from: 20, to: 300, by: 20, start: 40}
  paragraphs:
    - >-
      The shaft must turn where it passes through the casing, and the liquid must stay in. The old answer is packing:
      soft rings squeezed round the shaft, which have to drip to stay cool.
    - >-
      Most pumps now have a mechanical seal. A ring that turns with the shaft is pressed against a ring that stands
      still, with a very thin film of liquid between their flat faces. A trace of that film always gets out. The
      pipework that keeps the faces clean and cool is the flush plan.
    - >-
      Ask what a leak would do. If it would do little harm, one seal is enough: arrangement 1. If it would flash to
      vapour, or is hot enough to catch fire easily, add a second seal. A buffer fluid between the two, at low
      pressure, catches the leak and leads it away: arrangement 2.
    - >-
      If nothing may get out, fill that space with a barrier fluid at a higher pressure than the pumped liquid. Any
      leak then goes inward: arrangement 3. For a clean liquid, a sealless pump is another way.
  example: An API 610 pump moves {flow} of gas oil, which is like diesel, against {head}. Its suction is at {suction_pressure}.
  try:
    ask: Heat the oil until the seal has changed twice. Watch the red arrow at the inner seal. Which way does it leak at the end?
    answer: >-
      Inward. Oil as hot as this may light by itself in air, so the barrier fluid is held above the oil's pressure, and a
      little of it leaks into the pump instead.
  source: The arrangements and plans are after API 682, as reported in public sources. The temperatures at which they change, and the rest, are judgement.
