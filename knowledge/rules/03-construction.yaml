# Which centrifugal: overhung, between bearings, staged, geared or a propeller.
conclusions:
  radial_split: The casing should be a barrel, with no long flat joint to leak

rules:
  - id: construction.overhung-head
    when: {head: {above: $single_stage_head}}
    applies_to: overhung
    points: -10
    because: "Above about {threshold} one overhung impeller is too large and too inefficient."
    lesson: Head goes with the square of tip speed, and a big wheel on a cantilever loads the bearings.
    source: "purchased: where overhung pumps give way"

  - id: construction.overhung-flow
    when: {flow: {above: $large_flow}}
    unless: {standard: api}
    applies_to: overhung
    points: -10
    because: "At {flow} a single-suction overhung impeller is heavy, slow and short of NPSH."
    lesson: A double-suction impeller halves the flow through each eye and balances its own thrust.
    source: ["neerken: large capacities", "judgement: the figure"]

  - id: construction.api-overhung-flow
    when: {flow: {above: 1500 m3/h}, standard: api}
    applies_to: overhung
    points: -10
    because: "Above about {threshold} even API projects stop buying overhung pumps."
    lesson: The largest overhung frames cost as much as a split-case pump, and need more NPSH.
    source: "purchased: overhung to 1,463 m3/h, between bearings from 1,860"

  - id: construction.double-suction
    when: {flow: {above: $large_flow}}
    applies_to: between_bearings
    points: 2
    because: "At {flow} a double-suction impeller between bearings is the conventional choice."
    lesson: Two eyes need only 63% of the NPSH of one.
    source: ["neerken: large capacities", "judgement: the figure"]

  - id: construction.between-bearings-small
    when: {flow: {below: 250 m3/h}, head: {at_most: $single_stage_head}}
    applies_to: between_bearings
    points: -8
    because: An overhung pump does this duty with one seal instead of two, for less money.
    lesson: Between-bearings pumps earn their price at large flow or high head.
    source: "purchased: none was bought for so small a duty"

  - id: construction.two-stage
    when: {head: {above: $single_stage_head, at_most: $two_stage_head}, flow: {above: $small_process_flow}, process_duty: yes}
    applies_to: between_bearings
    points: 8
    because: "From {head_limit} to {head_upper}, two stages between bearings are the usual process pump."
    lesson: Two stages fill the gap between the largest overhung impeller and a true multistage pump.
    source: "purchased: BB2 pumps"

  - id: construction.multistage-for-head
    when: {head: {above: $single_stage_head}}
    applies_to: [multistage, barrel]
    points: 5
    because: "For {head} a horizontal multistage pump is the first to look at."
    lesson: Dividing the head among stages brings each impeller back to an efficient shape.
    source: "neerken: higher pressures"

  - id: construction.ring-section
    when: {head: {above: 150 m}}
    unless: {process_duty: yes}
    applies_to: multistage
    points: 5
    because: "In general service a ring-section pump makes {head} cheaply and efficiently."
    lesson: Outside API practice, stages are cheaper than one very large impeller.
    source: "judgement: usual practice for water"

  - id: construction.multistage-unneeded
    when: {head: {below: 130 m}}
    applies_to: multistage
    points: -6
    because: "One stage can make {head}; more would only add cost and wearing parts."
    lesson: Use the fewest stages that give a sound specific speed.
    source: "judgement: single-stage pumps cover this head"

  - id: construction.barrel-unneeded
    when: {head: {below: 400 m}}
    applies_to: barrel
    points: -10
    because: "A forged barrel is far more than {head} needs."
    lesson: The barrel is the dearest casing, and the slowest to open.
    source: ["stewart: Table 2.4, row 5", "purchased: barrels start at 474 m"]

  - id: construction.barrel-for-head
    when: {head: {above: 1100 m}}
    concludes: radial_split
    because: "At {head} a split casing's joint is near its limit."
    lesson: A barrel seals on one circular gasket.
    source: "purchased: split casings to 996 m, barrels from 1,170"

  - id: construction.barrel-for-heat
    when: {head: {above: $single_stage_head}, temperature: {above: $hot}}
    concludes: radial_split
    because: "At {temperature} a split casing distorts and its joint leaks."
    lesson: A round casing grows evenly.
    source: "judgement: usual API practice"

  - id: construction.barrel-for-light-ends
    when: {head: {above: $single_stage_head}, specific_gravity: {below: $light_gravity}}
    concludes: radial_split
    because: "A liquid of specific gravity {specific_gravity} finds its way through a split casing's joint."
    lesson: Light hydrocarbons are the hardest liquids to seal.
    source: "purchased: staged horizontal pumps on light ends were all radially split"

  - id: construction.split-casing-on-light-ends
    when: {specific_gravity: {below: $light_gravity}}
    applies_to: multistage
    points: -6
    caution: yes
    because: "At specific gravity {specific_gravity} its long casing joint is hard to keep tight."
    lesson: For light hydrocarbons, purchasers ask for a radially split casing.
    source: "purchased: staged horizontal pumps on light ends were all radially split"

  - id: construction.barrel
    when: {radial_split: yes}
    applies_to: barrel
    points: 7
    because: Its radially split barrel holds the pressure without a long joint.
    lesson: Barrels are for reactor charge, large boiler feed and injection.
    source: ["stewart: Table 2.4, row 5", "purchased: BB5 pumps"]

  - id: construction.high-speed
    when: {low_flow_high_head: yes, flow: {at_least: $least_centrifugal_flow, at_most: $high_speed_flow}}
    applies_to: high_speed
    points: 8
    because: "Gearing up one small impeller makes {head} at {flow} with no valves and no pulses."
    lesson: Raising the speed raises the specific speed, as adding stages does.
    source: ["neerken: higher pressures", "stewart: 2.3.3 and 2.3.4", "purchased: the flow"]

  - id: construction.high-speed-process
    when: {low_flow_high_head: yes, flow: {at_most: $high_speed_flow}, process_duty: yes}
    unless: {displacement_duty: yes}
    applies_to: high_speed
    points: 6
    because: Process plants buy high-speed pumps for this corner of the chart, at the lowest first cost.
    lesson: It is less efficient than a plunger pump, but needs far less attention.
    source: ["neerken: Table III", "purchased: OH6 pumps"]

  - id: construction.high-speed-unneeded
    unless: {low_flow_high_head: yes}
    applies_to: high_speed
    points: -8
    because: An impeller at motor speed can do this duty without a gearbox.
    lesson: A gearbox needs oil, cooling and instruments.
    source: "judgement: added cost and upkeep"

  - id: construction.small-staged
    when: {specific_speed: {below: 600 us}, head: {above: 40 m}}
    unless: {viscosity: {above: $derated_viscosity}}
    applies_to: vertical_multistage
    points: 9
    because: "One stage would have a specific speed of only {specific_speed}; a stack of small ones is more efficient."
    lesson: For clean water at low flow, many small stages beat one large one.
    source: "judgement: usual practice for boosting and small boiler feed"

  - id: construction.regenerative
    when: {flow: {at_most: $least_centrifugal_flow}, head: {above: 30 m}, viscosity: {at_most: $derated_viscosity}}
    applies_to: regenerative_turbine
    points: 12
    because: "{flow} against {head} is the low-flow, high-head duty that it is made for."
    lesson: The liquid passes through the same blades many times, gaining head each time.
    source: ["stewart: Table 2.6", "judgement: the figures"]

  - id: construction.propeller
    when: {flow: {above: $large_flow}, head: {at_most: 8 m}}
    applies_to: axial_flow
    points: 12
    because: "{flow} against only {head} is a propeller's duty."
    lesson: At very high specific speed the liquid should go straight through.
    source: ["stewart: Table 2.6", "judgement: the figures"]

  - id: construction.mixed-flow
    when: {flow: {above: 2000 m3/h}, head: {at_most: 35 m}}
    applies_to: mixed_flow
    points: 8
    because: "{flow} against {head} calls for an impeller of high specific speed."
    lesson: Mixed flow covers the heads between the propeller and the radial impeller.
    source: ["lecture: specific speed classification", "judgement: the figures"]

  - id: construction.not-mixed-flow
    when: {stage_specific_speed: {below: $mixed_flow_specific_speed}}
    applies_to: mixed_flow
    points: -8
    because: "Its specific speed of {stage_specific_speed} belongs to a radial impeller."
    lesson: Each impeller shape is most efficient in its own band of specific speed.
    source: "lecture: specific speed classification"

  - id: construction.not-axial
    when: {stage_specific_speed: {below: 100 metric}}
    applies_to: axial_flow
    points: -8
    status: conditional
    because: "Its specific speed of {stage_specific_speed} is too low for a propeller, unless it is staged."
    lesson: A propeller stalls when asked for too much head.
    source: "lecture: specific speed classification"

  - id: construction.radial-overstretched
    when: {stage_specific_speed: {above: $mixed_flow_specific_speed}}
    applies_to: [overhung, self_priming, sealless, vertical_sump]
    points: -6
    because: "Its specific speed of {stage_specific_speed} is past the radial range, even at its lowest speed."
    lesson: Much flow at little head wants a mixed-flow or axial impeller.
    source: "lecture: specific speed classification"

  - id: construction.no-radial
    when: {stage_specific_speed: {above: 120 metric}}
    applies_to: [overhung, self_priming, sealless, vertical_sump, slurry, non_clog]
    points: -18
    status: conditional
    because: "Even at its lowest speed its specific speed is {stage_specific_speed}; it needs a propeller, or several smaller pumps."
    lesson: A wide volute pump stretches some way into mixed flow, but never as far as a propeller.
    source: "judgement: the reach of volute casings"

  - id: construction.low-specific-speed
    when: {stage_specific_speed: {below: $low_specific_speed}}
    applies_to: [overhung, between_bearings, self_priming, sealless, vertical_sump, slurry, non_clog]
    points: -2
    caution: yes
    because: "At a specific speed of {stage_specific_speed} the impeller is narrow: expect about {efficiency} efficiency and a flat curve."
    lesson: Disc friction takes a growing share of the power as the impeller narrows.
    source: "lecture: specific speed classification"

  - id: construction.no-single-stage
    when: {stage_specific_speed: {below: 3 metric}}
    applies_to: [overhung, between_bearings, self_priming, sealless, vertical_sump, slurry, non_clog]
    points: -8
    status: conditional
    because: "No ordinary impeller works at a specific speed of {stage_specific_speed}; it needs a partial-emission design or a bypass."
    lesson: The passages would be too narrow to cast.
    source: "judgement: below anything that the purchased pumps show"

  - id: construction.no-multistage
    when: {stage_specific_speed: {below: $least_multistage_specific_speed}}
    applies_to: [multistage, barrel, vertical_can, vertical_turbine]
    points: -8
    status: conditional
    because: "Even with {stages} stages the specific speed is only {stage_specific_speed}; it needs a bypass or a special low-flow design."
    lesson: A shaft can only carry so many stages before it whirls.
    source: ["neerken: higher pressures", "judgement: the figure"]

  - id: construction.long-rotor
    when: {stages: {at_least: 10}}
    applies_to: [multistage, barrel]
    caution: yes
    because: "With {stages} stages on a horizontal shaft, ask for a check of deflection and critical speeds."
    lesson: A vertical shaft can carry more stages, as it does not sag.
    source: "neerken: higher pressures"

  - id: construction.tight-space
    when: {tight_space: yes}
    applies_to: inline
    points: 9
    because: It takes the least floor space.
    lesson: An in-line pump needs no baseplate.
    source: "stewart: Table 2.4, row 1"

  - id: construction.tight-space-compact
    when: {tight_space: yes}
    applies_to: [high_speed, vertical_multistage, vertical_can]
    points: 3
    because: It stands upright on a small footprint.
    lesson: Offshore, deck area costs more than the pump.
    source: "judgement: vertical builds"

  - id: construction.tight-space-bulky
    when: {tight_space: yes}
    applies_to: [plunger, piston, piston_diaphragm, progressive_cavity, archimedes_screw]
    points: -4
    because: It is large and heavy for its flow.
    lesson: Slow machines are big machines.
    source: ["lecture: reciprocating pumps", "judgement: the long rotary types"]
