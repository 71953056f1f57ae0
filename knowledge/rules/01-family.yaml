# Which family to look at first.
conclusions:
  displacement_duty: The head is so high for the flow that displacement pumps are the natural choice
  low_flow_high_head: One ordinary impeller would be too narrow to work
  medium_duty_point: Medium flow and pressure on a thin liquid
  plain_duty: A centrifugal does the duty, and nothing about the liquid or the job asks for displacement

rules:
  - id: family.high-head-low-flow
    when: {specific_speed: {below: 85 us}, flow: {at_most: $reciprocating_flow}, head: {above: 330 m}}
    concludes: displacement_duty
    because: "{head} at only {flow} is a specific speed of {specific_speed}: displacement pump territory."
    lesson: An impeller's losses grow as it gets narrower, while a plunger does not care how small it is.
    source: ["stewart: 2.3.2 and 2.3.2.1 (a)", "judgement: the boundary stands in for Fig. 2.23, which the scan lacks"]

  - id: family.tiny-flow
    when: {flow: {below: $tiny_flow}}
    concludes: displacement_duty
    because: "{flow} is too little for almost any centrifugal pump."
    lesson: Below the smallest impeller's minimum flow, the liquid only churns and heats.
    source: "judgement: the smallest catalogue centrifugals start here; stands in for Stewart's Fig. 2.23"

  - id: family.narrow-impeller
    when: {specific_speed: {below: 212 us}, head: {above: 100 m}}
    concludes: low_flow_high_head
    because: "A single stage at motor speed would have a specific speed of only {specific_speed}."
    lesson: The cure for a low specific speed is more stages or more speed.
    source: ["neerken: higher pressures", "judgement: the figures"]

  - id: family.under-high-speed
    when: {low_flow_high_head: yes, process_duty: yes, flow: {below: $least_centrifugal_flow}}
    concludes: displacement_duty
    because: "{flow} against {head} is less than even a high-speed process centrifugal is built for."
    lesson: Below the smallest geared impeller, process plants turn to diaphragm and plunger pumps.
    source: ["stewart: 2.3.2", "judgement: the choice of displacement for process duty"]

  - id: family.medium-duty-point
    when: {flow: {at_least: $least_centrifugal_flow}, differential_pressure: {at_most: $medium_pressure}, viscosity: {at_most: $uneconomic_viscosity}}
    concludes: medium_duty_point
    because: "{flow} at {differential_pressure} on a liquid of {viscosity} is an everyday duty."
    lesson: In the middle of the chart every family works, so upkeep decides.
    source: ["stewart: 2.3.4 and 2.3.5, for about 100 gpm to 300 psi", "judgement: smaller and larger flows"]

  - id: family.plain-duty
    when: {flow: {at_least: $tiny_flow}, differential_pressure: {at_most: $medium_pressure}, specific_speed: {at_least: $narrowest_specific_speed}}
    unless: {gassy: yes, gentle_handling: yes, slurry_service: yes, thick_sludge: yes, non_newtonian: yes, metering: yes, run_dry: yes, vacuum_duty: yes, slow_driver: yes, varying_pressure: yes, needs_priming: yes, oil_duty: yes, tanker_duty: yes, viscosity: {above: $derated_viscosity}}
    concludes: plain_duty
    because: "One impeller can make {head} at {flow}, and nothing that is known of the service asks for a displacement pump."
    lesson: Choose another family than the centrifugal only for a reason that you can name.
    source: ["stewart: 2.3.2.1, 2.3.4 and 2.3.5", "judgement: the figures"]

  - id: family.displacement-unneeded
    when: {plain_duty: yes}
    applies_to: [reciprocating, rotary]
    status: conditional
    because: A centrifugal does this duty with less upkeep; take a displacement pump only for a reason that the service does not show.
    lesson: Valves, packing and close clearances all wear.
    source: "stewart: 2.3.4 and 2.3.5"

  - id: family.centrifugal-first
    unless: {displacement_duty: yes}
    applies_to: centrifugal
    points: 15
    because: "A centrifugal pump is looked at first: it is simple, reliable and free of pulses."
    lesson: Four pumps in five are centrifugal. Choose another family only for a reason that you can name.
    source: "stewart: 2.3.2 and 2.3.3"

  - id: family.reciprocating-for-pressure
    when: {displacement_duty: yes}
    applies_to: reciprocating
    points: 10
    because: Low flow against high head is what reciprocating pumps are built for.
    lesson: A reciprocating pump keeps its efficiency at any pressure that its frame can carry.
    source: ["stewart: 2.3.2 and 2.3.4", "neerken: higher pressures"]

  - id: family.small-diaphragm
    when: {flow: {below: $tiny_flow}}
    applies_to: [diaphragm, metering]
    points: 4
    because: "For as little as {flow}, a diaphragm head is the usual pump, with no packing to look after."
    lesson: On a tiny pump, a packing's weep is a large share of the flow.
    source: ["stewart: Table 2.5, row 3", "judgement: the figure"]

  - id: family.rotary-for-pressure
    when: {displacement_duty: yes}
    applies_to: rotary
    points: 3
    because: Low flow against high head suits a displacement pump.
    lesson: Rotary pumps reach high pressure only where the liquid is thick enough to seal their clearances.
    source: "stewart: 2.3.2"

  - id: family.reciprocating-medium-duty
    when: {medium_duty_point: yes}
    applies_to: reciprocating
    except: air_diaphragm
    points: -8
    because: At medium pressure on a thin liquid its valves, packing and crank need more upkeep than a centrifugal.
    lesson: Valves, packing and a crank are only worth their upkeep where an impeller cannot do the job.
    source: "stewart: 2.3.4"

  - id: family.rotary-medium-duty
    when: {medium_duty_point: yes}
    applies_to: rotary
    points: -4
    because: Without high viscosity, other families serve a medium head with less risk of damage.
    lesson: Close clearances are a risk, to be taken only for a clear saving.
    source: "stewart: 2.3.5"

  - id: family.reciprocating-large
    when: {flow: {above: $reciprocating_flow}}
    unless: {differential_pressure: {above: 3000 psi}, high_pressure_slurry: yes}
    applies_to: reciprocating
    points: -8
    because: "Above {threshold} a reciprocating pump is so large that it is seldom the best selection."
    lesson: Its frame grows with flow. Injection at very high pressure is the exception.
    source: ["stewart: 2.3.4", "judgement: where the exception starts"]

  - id: family.crank-at-low-pressure
    when: {differential_pressure: {below: 10 bar}}
    unless: {metering: yes, flow: {below: $tiny_flow}}
    applies_to: [plunger, piston]
    points: -4
    status: conditional
    because: "Its frame is built for pressure, and {differential_pressure} does not use it."
    lesson: Below about ten bar, rotary and diaphragm pumps do a displacement pump's work.
    source: ["stewart: 2.3.4, which gives it high pressures", "judgement: the figure"]

  - id: family.rotary-large-high-pressure
    when: {flow: {above: 200 m3/h}, differential_pressure: {above: 50 bar}}
    applies_to: rotary
    points: -6
    caution: yes
    because: "Large rotors bend: confirm that a frame for {flow} is rated for {differential_pressure}."
    lesson: A rotary type's greatest flow and greatest pressure are not offered together.
    source: ["stewart: 2.3.5", "judgement: the figures"]

  - id: family.centrifugal-low-flow
    when: {flow: {below: $least_centrifugal_flow}}
    applies_to: centrifugal
    except: vertical_multistage
    points: -3
    caution: yes
    because: "Under {threshold} a centrifugal runs far left of its best point; check its minimum flow."
    lesson: Recirculation at low flow shakes the shaft and wears out seals and bearings.
    source: "stewart: 2.3.3"

  - id: family.parallel-units
    when: {units: {above: 1}}
    applies_to: all
    status: conditional
    because: "The flow is shared between {units} pumps in parallel, of {flow} each, as no one pump of the right kind carries it."
    lesson: Pumps in parallel add their flows at the same head.
    source: "neerken: large capacities"

  - id: family.too-little-flow
    when: {flow: {below: $least_flow}}
    applies_to: all
    status: excluded
    because: "{flow} is less than any industrial pump delivers; check its unit, or dilute the liquid."
    lesson: Laboratory syringe pumps go lower, but are not process equipment.
    source: "judgement: the smallest metering pumps"
