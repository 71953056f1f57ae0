# The two range tables of Pumps Selection. The scan kept only where each bar starts, so they cost
# points and never exclude. Bars that start at zero (single-stage pumps; the head of axial and vortex
# pumps; the flow of piston, screw and plunger pumps) need no rule.
rules:
  - id: range.multistage-head
    when: {head: {below: 100 m}}
    applies_to: [multistage, barrel]
    points: -2
    because: "The field of multistage pumps starts at {threshold}."
    lesson: Below it, one stage is enough.
    source: "pumps-selection: table by head"

  - id: range.multistage-flow
    when: {flow: {below: 100 m3/h}}
    applies_to: [multistage, barrel]
    points: -2
    because: "The field of multistage pumps starts at {threshold}."
    lesson: At a small flow its impellers are narrow and inefficient.
    source: "pumps-selection: table by capacity"

  - id: range.axial-head
    when: {head: {above: 20 m}}
    applies_to: axial_flow
    points: -2
    because: "The field of axial pumps starts to close at {threshold}."
    lesson: A propeller gives no centrifugal head.
    source: "pumps-selection: table by head"

  - id: range.axial-flow
    when: {flow: {below: 100 m3/h}}
    applies_to: axial_flow
    points: -2
    because: "The field of axial pumps starts at {threshold}."
    lesson: Propellers are for large flows.
    source: "pumps-selection: table by capacity"

  - id: range.piston-screw-head
    when: {head: {below: 10 m}}
    applies_to: [piston, progressive_cavity, three_screw, twin_screw]
    points: -2
    because: "The field of piston and screw pumps starts at {threshold}."
    lesson: At very low head their own friction takes most of the power.
    source: "pumps-selection: table by head"

  - id: range.plunger-head
    when: {head: {below: 1000 m}}
    applies_to: plunger
    points: -3
    because: "The field of plunger pumps starts at {threshold}."
    lesson: Below it, other types usually need less upkeep.
    source: "pumps-selection: table by head"

  - id: range.vortex-flow
    when: {flow: {below: 10 m3/h}}
    applies_to: regenerative_turbine
    points: -1
    because: "The field of vortex pumps is given from {threshold}."
    lesson: The texts disagree here, as Stewart calls it a low-capacity pump; so this costs one point only.
    source: "pumps-selection: table by capacity"
