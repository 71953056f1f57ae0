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
    source: "judgement: where overhung pumps give way"

  - id: construction.overhung-flow
    when: {flow: {above: $large_flow}}
    unless: {short_fibres: yes, slurry_service: yes}
    applies_to: [end_suction, inline]
    points: -10
    because: "At {flow} a single-suction overhung impeller is heavy, slow and short of NPSH."
    lesson: A double-suction impeller halves the flow through each eye and balances its own thrust.
    source: ["neerken: large capacities, at 5,000 gpm", "judgement: the figure"]

  - id: construction.api-overhung-flow
    when: {flow: {above: 1500 m3/h}}
    applies_to: api_overhung
    points: -10
    because: "Above about {threshold} only the very largest overhung frames remain, and a double-suction pump needs less NPSH."
    lesson: A big impeller on a cantilever loads the bearings and the seal.
    source: "judgement: the reach of usual catalogues"

  - id: construction.double-suction
    when: {flow: {above: $large_flow}}
    applies_to: between_bearings
    points: 2
    because: "At {flow} a double-suction impeller between bearings is the conventional choice."
    lesson: Two eyes need only 63% of the NPSH of one.
    source: ["neerken: large capacities", "judgement: the figure"]

  - id: construction.between-bearings-small
    when: {flow: {below: 250 m3/h}, head: {at_most: 150 m}}
    applies_to: between_bearings
    points: -8
    because: An overhung pump does this duty with one seal instead of two.
    lesson: Between-bearings pumps earn their price at large flow or high head.
    source: "judgement: split-case pumps are for larger duties"

  - id: construction.between-bearings-unneeded
    when: {flow: {below: 150 m3/h}, head: {at_most: 150 m}}
    applies_to: between_bearings
    status: conditional
    because: "{flow} at {head} is under the duties that it is built for; take it only where the client asks for it."
    lesson: Its frames start where overhung ones are already ample.
    source: "judgement: split-case pumps are for larger duties"

  - id: construction.between-bearings-tiny
    when: {flow: {below: 120 m3/h}, head: {above: 150 m, at_most: $single_stage_head}}
    applies_to: between_bearings
    points: -6
    because: "{flow} is at the foot of its range, and one stage is enough."
    lesson: Between-bearings frames start where overhung ones are still ample.
    source: "judgement: split-case pumps are for larger duties"

  - id: construction.two-stage
    when: {head: {above: $single_stage_head, at_most: $two_stage_head}, flow: {above: $small_process_flow}, process_duty: yes}
    applies_to: between_bearings
    points: 8
    because: "From {head_limit} to {head_upper}, two stages between bearings are the usual process pump."
    lesson: Two stages fill the gap between the largest overhung impeller and a true multistage pump.
    source: ["purchased: BB2 pumps of more than one project", "judgement: the figures"]

  - id: construction.multistage-for-head
    when: {head: {above: $single_stage_head}}
    applies_to: [multistage, barrel]
    points: 5
    because: "For {head} a horizontal multistage pump is the first to look at."
    lesson: Dividing the head among stages brings each impeller back to an efficient shape.
    source: ["neerken: higher pressures, at 800 m", "judgement: the head from which that holds"]

  - id: construction.ring-section
    when: {head: {above: 150 m}}
    unless: {process_duty: yes}
    applies_to: multistage
    points: 7
    because: "In general service a ring-section pump makes {head} efficiently."
    lesson: Outside API practice, stages are preferred to one very large impeller.
    source: "judgement: usual practice for water"

  - id: construction.multistage-unneeded
    when: {head: {below: 100 m}}
    applies_to: multistage
    points: -12
    status: conditional
    because: "One stage can make {head}; more would only add wearing parts."
    lesson: Use the fewest stages that give a sound specific speed.
    source: "judgement: single-stage pumps cover this head"

  - id: construction.barrel-unneeded
    when: {head: {below: 400 m}}
    applies_to: barrel
    points: -10
    status: conditional
    because: "A forged barrel is far more than {head} needs; take it only where no other casing will do."
    lesson: The barrel is the dearest casing, and the slowest to open.
    source: ["stewart: Table 2.4, row 5, for its uses", "judgement: the figure"]

  - id: construction.staged-at-low-head
    when: {head: {below: 60 m}}
    applies_to: [multistage, barrel, high_speed]
    status: excluded
    because: "It is a machine for high heads, and none is built for as little as {head}."
    lesson: High pressure at the suction calls for a heavy casing, not for more stages.
    source: ["stewart: Table 2.4, row 4, which starts at 200 ft", "judgement: the barrel and the geared pump"]

  - id: construction.stack-at-low-head
    when: {head: {below: 15 m}}
    applies_to: [vertical_multistage, vertical_can]
    points: -10
    status: conditional
    because: "One small impeller makes {head}, so its stack of stages serves no purpose."
    lesson: Use the fewest stages that give a sound specific speed.
    source: "judgement: single-stage pumps cover this head"

  - id: construction.barrel-for-head
    when: {pressure: {above: 100 bar}, process_duty: yes, head: {above: $single_stage_head}}
    concludes: radial_split
    because: "At {pressure} API practice no longer trusts a long, flat casing joint."
    lesson: A barrel seals on one circular gasket.
    source: "judgement: usual API practice"

  - id: construction.barrel-for-pressure
    when: {pressure: {above: 160 bar}, head: {above: $single_stage_head}}
    concludes: radial_split
    because: "At {pressure} a split or ring-section casing is near its limit."
    lesson: A barrel seals on one circular gasket.
    source: "judgement: usual practice in power stations"

  - id: construction.barrel-for-heat
    when: {head: {above: $single_stage_head}, temperature: {at_least: 200 degC}}
    concludes: radial_split
    because: "At {temperature} a split casing distorts and its joint leaks."
    lesson: A round casing grows evenly.
    source: "published: radially split casings from 200 °C"

  - id: construction.barrel-for-light-ends
    when: {head: {above: $single_stage_head}, specific_gravity: {below: $light_gravity}}
    concludes: radial_split
    because: "A liquid of specific gravity {specific_gravity} finds its way through a split casing's joint."
    lesson: Light hydrocarbons are the hardest liquids to seal.
    source: "published: radially split casings under a specific gravity of 0.7"

  - id: construction.split-casing-on-light-ends
    when: {specific_gravity: {below: $light_gravity}}
    unless: {general_industry: yes}
    applies_to: multistage
    points: -6
    status: conditional
    because: "At specific gravity {specific_gravity} its long casing joint is hard to keep tight; it needs the purchaser's waiver."
    lesson: For light hydrocarbons, purchasers ask for a radially split casing.
    source: "published: radially split casings under a specific gravity of 0.7"

  - id: construction.barrel
    when: {radial_split: yes}
    applies_to: barrel
    points: 7
    because: Its radially split barrel holds the pressure without a long joint.
    lesson: Barrels are for reactor charge, large boiler feed and injection.
    source: ["stewart: Table 2.4, row 5, for its uses", "judgement: the joint"]

  - id: construction.high-speed
    when: {low_flow_high_head: yes, flow: {at_least: $least_centrifugal_flow, at_most: $high_speed_flow}}
    applies_to: high_speed
    points: 8
    because: "Gearing up one small impeller makes {head} at {flow} with no valves and no pulses."
    lesson: Raising the speed raises the specific speed, as adding stages does.
    source: ["neerken: higher pressures", "stewart: 2.3.3 and 2.3.4", "judgement: the flow"]

  - id: construction.high-speed-process
    when: {low_flow_high_head: yes, flow: {at_most: $high_speed_flow}, process_duty: yes}
    unless: {displacement_duty: yes}
    applies_to: high_speed
    points: 6
    because: Process plants buy high-speed pumps for this corner of the chart, as they need little attention.
    lesson: It is less efficient than a plunger pump, but needs far less attention.
    source: ["neerken: Table III", "judgement: usual practice in process plants"]

  - id: construction.high-speed-unneeded
    unless: {low_flow_high_head: yes, head: {above: $single_stage_head}}
    applies_to: high_speed
    points: -8
    status: conditional
    because: An impeller at motor speed can do this duty without a gearbox.
    lesson: A gearbox needs oil, cooling and instruments.
    source: "judgement: added upkeep"

  - id: construction.small-staged
    when: {specific_speed: {below: 600 us}, head: {above: 40 m}}
    unless: {viscosity: {above: $derated_viscosity}, oil_duty: yes}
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
    when: {stage_specific_speed: {below: 60 metric}}
    applies_to: mixed_flow
    points: -8
    status: conditional
    because: "Its specific speed of {stage_specific_speed} belongs to a radial impeller; it would need stages."
    lesson: Each impeller shape is most efficient in its own band of specific speed.
    source: ["lecture: specific speed classification", "judgement: the figure"]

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
    caution: yes
    because: "At a specific speed of {stage_specific_speed} the impeller is narrow: expect about {efficiency} efficiency and a flat curve."
    lesson: Disc friction takes a growing share of the power as the impeller narrows.
    source: "lecture: specific speed classification"

  - id: construction.no-single-stage
    when: {stage_specific_speed: {below: $narrowest_specific_speed}}
    applies_to: [overhung, between_bearings, self_priming, sealless, vertical_sump, slurry, non_clog]
    points: -8
    status: conditional
    because: "No ordinary impeller works at a specific speed of {stage_specific_speed}; it needs a partial-emission design or a bypass."
    lesson: The passages would be too narrow to cast.
    source: "judgement: the narrowest impeller that is cast"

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

  - id: construction.cannot-be-built
    when: {build_limit: {known: yes}}
    applies_to: all
    status: excluded
    because: "No maker offers it for this duty: {build_limit}."
    lesson: A type's greatest flow, head and pressure are never offered together.
    source: "judgement: the sizes that makers offer"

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
