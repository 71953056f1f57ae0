# The tutor's topics and sums. Its stories are in stories-1.yaml to stories-3.yaml, a file for each level.
#
# A story holds its own inputs, so the engine knows nothing that the learner is not told:
#   {flow 10..30 m3/h}              a round number between these ends, told in the learner's units
#   {specific_gravity 1.4}          a fixed number
#   {hazardous: it must not leak}   these words are told, and the input is yes
#   {installation=sump: in a pit}   these words are told, and the input has this value
# Beside it stand:
#   topic      the fact that it is written to teach
#   expect     the types that are right for it (model-labelled). The engine gives the answer; tests hold it to these.
#   tempting   wrong types that the story points to, and striking facts that do not decide; they are offered first
#   arguable   types and facts that an engineer could defend although the engine does not; they are never offered

# The facts that can be offered as reasons. Taking one away drops its `inputs` and sets its `ordinary` ones;
# `without` says so. `facts` are the engine's facts that belong to it, and `lesson` is a page of the course.
topics:
  dosing:
    reason: The need to dose
    without: If the pump did not have to set a dose
    inputs: [metering]
    facts: [metering]
    lesson: family
  dry_running:
    reason: The dry running
    without: If the pump never ran dry
    inputs: [run_dry]
    facts: [run_dry]
    lesson: family
  gas:
    reason: The gas or air in it
    without: With no gas in the liquid
    inputs: [gas]
    facts: [gas, gassy]
    lesson: family
  shear:
    reason: The harm from shear
    without: If shear did no harm
    inputs: [shear_sensitive]
    facts: [gentle_handling]
    lesson: family
  solids:
    reason: The solids in it
    without: With no solids
    inputs: [solids, abrasive]
    facts: [solids, abrasive, erosive, slurry_service, high_pressure_slurry]
    lesson: family
  rags:
    reason: The rags or fibres
    without: With no rags or fibres
    inputs: [fibrous, paper_stock]
    facts: [fibrous, rags]
    lesson: family
  short_fibres:
    reason: The kind of fibre
    without: If the fibres might be long or stringy
    inputs: [paper_stock]
    facts: [short_fibres]
    lesson: family
  leakage:
    reason: The toxic hazard
    without: If a small leak did no harm
    inputs: [hazardous]
    facts: [hazardous]
    lesson: seals
  fire:
    reason: The fire hazard
    without: If the liquid could not burn
    inputs: [flammable]
    facts: [flammable]
    lesson: seals
  corrosion:
    reason: The risk of corrosion
    without: If the liquid were not corrosive
    inputs: [corrosive]
    facts: [corrosive]
    lesson: seals
  suction:
    reason: The NPSH available
    without: With an ordinary {npsha} of NPSH
    inputs: [npsha, bubble_point]
    ordinary: {npsha: 8 m}
    facts: [npsha, npsh_margin, poor_suction]
    lesson: npsh
  priming:
    reason: The need to prime
    without: With a flooded suction
    inputs: [suction_lift, self_priming]
    facts: [needs_priming]
    lesson: npsh
  pit:
    reason: The pump's position
    without: If the pump could stand anywhere, with a flooded suction
    inputs: [installation]
    facts: [wet_pit, installation]
    lesson: npsh
  viscosity:
    reason: The liquid's viscosity
    without: With a liquid as thin as water
    inputs: [viscosity, non_newtonian]
    ordinary: {viscosity: 1 cP}
    facts: [viscosity, dynamic_viscosity, viscous_efficiency]
    lesson: viscosity
  lubricity:
    reason: The liquid's lubricity
    without: If the liquid were not a clean lubricant
    inputs: [lubricating]
    facts: [oil_duty]
    lesson: viscosity
  duty_class:
    reason: The temperature
    without: At an ordinary {temperature}
    inputs: [temperature]
    ordinary: {temperature: 20 °C}
    facts: [temperature, process_duty]
    lesson: seals
  density:
    reason: The specific gravity
    without: With a liquid as dense as water
    inputs: [specific_gravity]
    ordinary: {specific_gravity: "1"}
    facts: [specific_gravity]
    lesson: head
  high_head:
    reason: The head or pressure
    without: At an ordinary head of {head}
    inputs: [head, differential_pressure]
    ordinary: {head: 40 m}
    facts: [displacement_duty, low_flow_high_head, radial_split, head, pressure]
    lesson: specific-speed
  large_flow:
    reason: The size of the flow
    without: At an ordinary flow of {flow}
    inputs: [flow]
    ordinary: {flow: 80 m3/h}
    facts: [flow]
    lesson: specific-speed
  turndown:
    reason: The changing flow
    without: With a steady flow
    inputs: [varying_flow]
    facts: [varying_flow]
    lesson: curves
  pulsation:
    reason: The ban on pulsation
    without: If pulsation did no harm
    inputs: [smooth_flow]
    facts: [smooth_flow]
    lesson: family
  hours:
    reason: The part-time running
    without: If the pump ran all day
    inputs: [intermittent]
    facts: [intermittent, tanker_duty]
    lesson: family
  space:
    reason: The lack of room
    without: With room to spare
    inputs: [tight_space]
    facts: [tight_space]
    lesson: family
  standard:
    reason: The owner's standard
    without: If the owner had named no standard
    inputs: [standard]
    facts: [standard]
    lesson: seals
  critical:
    reason: The cost of a stop
    without: If a stop mattered little
    inputs: [critical]
    facts: [critical]
    lesson: family
  hygiene:
    reason: The need for hygiene
    without: With no need to clean in place
    inputs: [hygienic]
    facts: [hygienic]
    lesson: family
  setting:
    reason: The risk that it sets
    without: If the liquid never set
    inputs: [solidifies]
    facts: [solidifies]
    lesson: viscosity
  motive:
    reason: The main close by
    without: With no stream under pressure at hand
    inputs: [motive_liquid]
    facts: [motive_liquid]
    lesson: family
  # The answer where company rules leave no fact that changes the winner.
  everyday:
    reason: No single fact
    inputs: []
    facts: []
    lesson: family

# The pump of each family that an engineer would take if nothing spoke against it.
usual_types: {centrifugal: end_suction, reciprocating: plunger, rotary: gear}

# The lessons of the course that topics and sums lead to.
lessons:
  head: Head and pressure
  curves: Pump and system curves
  npsh: NPSH and cavitation
  specific-speed: Specific speed
  viscosity: Viscosity
  family: Choosing the family
  seals: Seals

# A value [low, high, unit] is drawn between its ends. selector/tutor/sums.py works each topic out.
sums:
  - topic: pressure
    title: Pressure from head
    level: 1
    lesson: head
    story: A pump's curve gives this head. By how much does it raise the pressure of this liquid?
    service: {head: [25, 140, m], specific_gravity: [0.6, 0.9, ""], flow: [30, 200, m3/h]}
  - topic: power
    title: Shaft power
    level: 1
    lesson: curves
    story: What power does this pump take at its shaft?
    service: {flow: [30, 300, m3/h], head: [25, 110, m], specific_gravity: [0.7, 1.3, ""], efficiency: [55, 82, "%"]}
  - topic: kinematic_viscosity
    title: Kinematic viscosity
    level: 1
    lesson: viscosity
    story: The laboratory reports a syrup's dynamic viscosity, but the maker's chart wants the kinematic one. What is it?
    service: {viscosity: [60, 900, cP], specific_gravity: [1.2, 1.4, ""], temperature: [20, 60, °C]}
  - topic: head
    title: Total head
    level: 2
    lesson: head
    story: A pump moves liquid from one vessel to another. Levels are above the pump. What total head must it give?
    service:
      flow: [30, 120, m3/h]
      specific_gravity: [0.7, 1.1, ""]
      source_pressure: [0.5, 2, barg]
      source_level: [2, 6, m]
      suction_loss: [0.3, 1, m]
      destination_pressure: [4, 12, barg]
      destination_level: [10, 30, m]
      discharge_loss: [4, 15, m]
  - topic: affinity_head
    title: Head at another speed
    level: 2
    lesson: curves
    story: A drive slows a centrifugal pump. What head does it give at the matching point of its new curve?
    service: {flow: [60, 300, m3/h], head: [40, 120, m], speed: 2950 rpm, new_speed: [1900, 2600, rpm]}
  - topic: velocity
    title: Velocity in a pipe
    level: 2
    lesson: npsh
    story: You are checking a suction line. How fast does the liquid move in it?
    service: {flow: [60, 160, m3/h], bore: [130, 200, mm], specific_gravity: [0.7, 1.2, ""]}
  - topic: npsha
    title: NPSH available
    level: 3
    lesson: npsh
    story: A pump draws from a closed tank whose level is above it. What NPSH is available?
    service:
      flow: [30, 120, m3/h]
      head: 40 m
      specific_gravity: [0.7, 1, ""]
      source_pressure: [1.1, 2, bara]
      vapor_pressure: [0.3, 1, bara]
      source_level: [1.5, 5, m]
      suction_loss: [0.3, 1.2, m]
  - topic: specific_speed
    title: Specific speed
    level: 3
    lesson: specific-speed
    story: This head is shared by equal single-suction stages. What is the specific speed of one stage?
    service: {flow: [80, 300, m3/h], head: [300, 600, m], stages: "5", speed: 2950 rpm}
  - topic: affinity_power
    title: Power at another speed
    level: 3
    lesson: curves
    story: A drive slows a centrifugal pump in a loop with no static head. What power does it now take at its shaft?
    service: {head: [25, 60, m], shaft_power: [30, 160, kW], speed: 1480 rpm, new_speed: [900, 1300, rpm]}
