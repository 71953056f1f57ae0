# How the pump will be run.
conclusions:
  tanker_duty: A small flow of liquefied gas is loaded or unloaded now and then

rules:
  - id: operation.dry-centrifugal
    when: {run_dry: yes}
    applies_to: [centrifugal, regenerative_turbine]
    except: [vertical_sump, self_priming, submersible]
    status: excluded
    because: Running dry with no automatic shutdown would burn its seal and seize its clearances.
    lesson: This is the last of the five tests for leaving the centrifugal family. A low-level trip removes it.
    source: ["stewart: 2.3.2.1 (e)", "judgement: the regenerative turbine likewise"]

  - id: operation.dry-rotary
    when: {run_dry: yes}
    unless: {vacuum_duty: yes}
    applies_to: rotary
    except: [runs_dry, sliding_vane]
    status: excluded
    because: A rotary pump must never run dry.
    lesson: The liquid is its lubricant and its coolant.
    source: "stewart: 2.3.5"

  - id: operation.dry-special
    when: {run_dry: yes}
    applies_to: [vertical_sump, self_priming, submersible, sliding_vane, packed]
    points: -6
    status: conditional
    because: To run dry it needs the build that is sold for it, with no bearing, seal or packing that depends on the liquid.
    lesson: Dry-prime, cantilever and snore-proof pumps carry their own oil bath, or have no wetted bearing.
    source: ["stewart: 2.3.2.1 (e), for the ordinary build", "judgement: the dry-running builds"]

  - id: operation.runs-dry
    when: {run_dry: yes}
    applies_to: [air_diaphragm, peristaltic]
    points: 12
    because: It runs dry without harm.
    lesson: Pump-out duties end in air every time.
    source: ["stewart: Table 2.6", "vendor: air diaphragm and hose pumps"]

  - id: operation.metering-pump
    when: {metering: yes}
    applies_to: metering
    points: 20
    because: It is made to dose, adjustable from zero to full flow.
    lesson: Each stroke is a measured volume.
    source: "stewart: Table 2.6"

  - id: operation.metering-diaphragm
    when: {metering: yes}
    applies_to: diaphragm
    points: 10
    because: It is mainly used for controlled volumes.
    lesson: A diaphragm has no leakage to spoil the dose.
    source: "stewart: Table 2.5, row 3"

  - id: operation.metering-by-speed
    when: {metering: yes}
    applies_to: [peristaltic, progressive_cavity, gear, plunger]
    points: 8
    because: Its flow follows its speed closely enough to dose.
    lesson: For slurries and pastes, a pump with no ball valves doses more surely.
    source: ["pumps-selection: process and design requirements", "judgement: the types"]

  - id: operation.dosing-a-slurry
    when: {metering: yes, slurry_service: yes}
    applies_to: [peristaltic, progressive_cavity]
    points: 10
    because: It has no ball valves for the solids to settle in.
    lesson: Lime blocks a metering pump's valves within days.
    source: ["stewart: Table 2.6, for the hose pump on lime", "judgement: the cavity pump"]

  - id: operation.cannot-meter
    when: {metering: yes}
    applies_to: [centrifugal, other]
    points: -20
    status: conditional
    because: Its flow changes with pressure, so dosing needs a flow meter and a control loop.
    lesson: Only displacement gives a known volume for each turn.
    source: "judgement: a kinetic pump follows its curve"

  - id: operation.metering-unneeded
    unless: {metering: yes, flow: {below: $least_centrifugal_flow}}
    applies_to: metering
    points: -10
    status: conditional
    because: At this flow its adjustable stroke is only of use if the liquid must be dosed.
    lesson: It is a poor way merely to move liquid.
    source: "judgement: a special-purpose pump"

  - id: operation.pulses
    when: {smooth_flow: yes}
    applies_to: pulsates
    points: -10
    status: conditional
    because: It delivers in pulses, which dampers lessen but never remove.
    lesson: Burners and flow meters need a steady flow.
    source: "stewart: 2.3.4"

  - id: operation.smooth
    when: {smooth_flow: yes, viscosity: {above: $uneconomic_viscosity}}
    applies_to: [gear, three_screw, twin_screw, progressive_cavity]
    points: 4
    because: It gives a viscous liquid a steady pressure, as fuel oil and hydraulic systems need.
    lesson: Rotary pumps are displacement pumps without the pulses.
    source: "stewart: 2.3.4 and 2.3.5"

  - id: operation.varying-pressure
    when: {varying_pressure: yes}
    applies_to: reciprocating
    points: 10
    because: It holds its flow and its efficiency from a quarter of its rated pressure to all of it.
    lesson: Pipelines see this; reciprocating pumps there are put in parallel.
    source: "stewart: 2.3.2 and 2.3.4"

  - id: operation.varying-pressure-rotary
    when: {varying_pressure: yes}
    applies_to: rotary
    points: 5
    because: It stays reasonably efficient over a wide range of pressure.
    lesson: A displacement pump takes only the power that the pressure asks for.
    source: "stewart: 2.3.2"

  - id: operation.varying-pressure-centrifugal
    when: {varying_pressure: yes}
    applies_to: centrifugal
    points: -8
    caution: yes
    because: Its flow and efficiency swing with the pressure; it needs throttling, variable speed or pumps in series.
    lesson: A centrifugal is only efficient near one point.
    source: "stewart: 2.3.2"

  - id: operation.varying-flow
    when: {varying_flow: yes}
    applies_to: [piston, air_diaphragm]
    points: 5
    because: Driven directly by gas or air, its speed follows the demand over a very wide range.
    lesson: A direct-acting pump is controlled by one valve on its driver.
    source: "stewart: 2.3.4"

  - id: operation.varying-flow-centrifugal
    when: {varying_flow: yes}
    applies_to: centrifugal
    caution: yes
    because: It is easily throttled, but check the lowest flow against its minimum.
    lesson: Give the lowest flow as an operating case.
    source: "stewart: 2.3.3"

  - id: operation.turndown
    when: {turndown: {below: $preferred_region_start, at_least: 30 %}}
    applies_to: centrifugal
    points: -1
    caution: yes
    because: "At {turndown} of the design flow it runs outside its preferred region, which starts at {threshold}."
    lesson: Vibration rises on both sides of best efficiency.
    source: ["api-610: preferred operating region", "judgement: the turndown at which a bypass takes over"]

  - id: operation.deep-turndown
    when: {turndown: {below: 30 %}}
    applies_to: centrifugal
    points: -4
    caution: yes
    because: "At {turndown} of the design flow it is likely to be under its minimum; provide a bypass."
    lesson: Minimum flow differs from pump to pump, so ask for it in the bid.
    source: ["stewart: 2.3.3", "judgement: the figure"]

  - id: operation.slow-driver
    when: {slow_driver: yes}
    applies_to: centrifugal
    points: -10
    caution: yes
    because: A slow engine needs a speed increaser to drive it.
    lesson: Centrifugals want 1,800 or 3,600 rpm.
    source: "stewart: 2.3.2"

  - id: operation.slow-driver-displacement
    when: {slow_driver: yes}
    applies_to: [reciprocating, rotary]
    except: [air_diaphragm, metering]
    points: 8
    caution: yes
    because: It may prove more economical, as it needs no speed increaser. The motor that is named shows only the power.
    lesson: Match the pump to the driver that you have.
    source: "stewart: 2.3.2"

  - id: operation.intermittent
    when: {intermittent: yes, flow: {at_most: $moderate_flow}}
    applies_to: [gear, sliding_vane]
    points: 6
    because: For a small pump that seldom runs, some wear can be accepted.
    lesson: Wear is counted in running hours.
    source: ["stewart: 2.3.5", "judgement: the flow"]

  - id: operation.loading-light-ends
    when: {service_kind: loading, specific_gravity: {below: $light_gravity}, flow: {at_most: $moderate_flow}, differential_pressure: {at_most: 9 bar}}
    unless: {standard: api, intermittent: no}
    concludes: tanker_duty
    because: "Loading {flow} of a light end is a service that runs only now and then."
    lesson: Wear is counted in running hours.
    source: "judgement: usual practice at LPG depots"

  - id: operation.occasional-light-ends
    when: {intermittent: yes, specific_gravity: {below: $light_gravity}, flow: {at_most: $moderate_flow}, differential_pressure: {at_most: 9 bar}}
    unless: {standard: api}
    concludes: tanker_duty
    because: "It pumps {flow} of a light end, now and then."
    lesson: A rotary pump takes LPG only in intermittent service.
    source: ["stewart: 2.3.5", "judgement: the figures"]

  - id: operation.tanker
    when: {tanker_duty: yes}
    applies_to: sliding_vane
    points: 40
    caution: yes
    because: It is the usual pump for loading LPG, where it runs only now and then.
    lesson: Its vanes seal a thin liquid and clear vapour from the line.
    source: ["stewart: 2.3.5, for a rotary pump in intermittent service", "judgement: the vane type"]

  - id: operation.air-is-dear
    unless: {intermittent: yes, run_dry: yes}
    applies_to: air_diaphragm
    points: -8
    status: conditional
    because: In continuous service its compressed air takes several times a motor's power; keep it for occasional use.
    lesson: It is a utility pump, not a process pump.
    source: ["stewart: Table 2.6", "judgement: the cost of air"]

  - id: operation.motive-fluid
    unless: {vacuum_duty: yes, motive_liquid: yes}
    applies_to: jet
    status: conditional
    because: It needs a stream of motive liquid, which ends up in the product.
    lesson: It trades efficiency for having nothing to maintain.
    source: "stewart: Table 2.6"

  - id: operation.eductor
    when: {motive_liquid: yes}
    applies_to: jet
    points: 40
    because: A driving stream is at hand, and it has no moving part; so it is used for bilges, deep wells and granular solids.
    lesson: It can be left in a flooded or dangerous space with no power and no upkeep.
    source: "stewart: Table 2.6"

  - id: operation.vacuum
    when: {vacuum_duty: yes}
    applies_to: makes_vacuum
    points: 20
    caution: yes
    because: It is used to draw a vacuum. Size it from the maker's vacuum curves; the figures here are for liquid.
    lesson: The sealing liquid's vapour pressure limits the vacuum.
    source: ["stewart: 2.3.5 and Table 2.5, for the rotary types", "judgement: the jet"]

  - id: operation.no-vacuum
    when: {vacuum_duty: yes}
    applies_to: all
    except: makes_vacuum
    status: excluded
    because: It is not built as a vacuum pump for gas or vapour.
    lesson: A pump that takes liquid from a vacuum vessel is not on vacuum duty; give its NPSHa instead.
    source: "judgement: Stewart names the types for vacuum, and rules no other out"

  - id: operation.vacuum-pump-unneeded
    unless: {vacuum_duty: yes}
    applies_to: cam_and_piston
    points: -10
    status: conditional
    because: It is kept for special services, above all vacuum; take it only if no commoner rotary type will do.
    lesson: Commoner rotary types do the same on liquids.
    source: "stewart: 2.3.5 and Table 2.5, row 4"

  - id: operation.space-review
    when: {tight_space: yes}
    review: yes
    because: Weight and space are limited; review the footprint and the room to pull each shortlisted pump.
    lesson: The guide leaves this row to each application.
    source: "stewart: Table 2.3"
