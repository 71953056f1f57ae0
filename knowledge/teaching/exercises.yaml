# The tutor's exercises. They hold no answers: the engine decides each one after its numbers are drawn.

# The reasons that a learner can pick. A finding belongs to the first topic that lists one of its facts.
topics:
  dosing: {reason: The flow must be dosed accurately, facts: [metering]}
  dry_running: {reason: The pump will run dry, facts: [run_dry]}
  gas: {reason: The free gas, facts: [gas, gassy]}
  shear: {reason: The liquid must not be sheared or emulsified, facts: [gentle_handling]}
  solids: {reason: The solids, facts: [solids, abrasive, fibrous, erosive, slurry_service, high_pressure_slurry]}
  leakage: {reason: The liquid must not leak, facts: [hazardous]}
  suction: {reason: Too little NPSH is available, facts: [npsha, npsh_margin, poor_suction]}
  priming: {reason: Where the pump stands and how it is primed, facts: [wet_pit, needs_priming, installation]}
  viscosity: {reason: The viscosity, facts: [viscosity, dynamic_viscosity, viscous_efficiency]}
  duty_class: {reason: Heat or hazard calls for a heavy-duty build, facts: [temperature, process_duty]}
  high_head: {reason: The head is high for the flow, facts: [displacement_duty, low_flow_high_head, radial_split, head, pressure]}
  large_flow: {reason: The flow is very large, facts: [flow]}
  everyday: {reason: "Nothing is special, so the plainest pump wins", facts: []}

# The pump of each family that an engineer would take if nothing spoke against it.
usual_types: {centrifugal: end_suction, reciprocating: plunger, rotary: gear}

# A value [low, high, unit] is drawn between its ends. Level 1 is plain, 2 has one difficulty, 3 has two that conflict.
scenarios:
  - level: 1
    topic: everyday
    story: Clean water is moved from a storage tank to a process unit.
    service: {flow: [40, 250, m3/h], head: [25, 55, m], specific_gravity: 1, viscosity: 1 cP, npsha: [7, 10, m]}
  - level: 1
    topic: viscosity
    story: Molasses is loaded from a tank into road tankers.
    service: {flow: [10, 30, m3/h], differential_pressure: [4, 8, bar], specific_gravity: 1.4, viscosity: [5000, 20000, cP]}
  - level: 1
    topic: dosing
    story: Corrosion inhibitor is injected into a pipeline at a set rate.
    service: {flow: [10, 80, L/h], differential_pressure: [30, 90, bar], specific_gravity: 0.95, viscosity: [3, 15, cP], metering: yes}
  - level: 1
    topic: large_flow
    story: Cooling water circulates between a tower and a plant's exchangers.
    service: {flow: [1200, 3500, m3/h], head: [40, 60, m], specific_gravity: 1, viscosity: 0.8 cP, npsha: [8, 11, m], installation: dry}
  - level: 1
    topic: high_head
    story: Feed water goes from a booster to a steam boiler.
    service: {flow: [120, 300, m3/h], head: [500, 1000, m], specific_gravity: 0.95, viscosity: 0.25 cP, temperature: 110 degC, npsha: [15, 25, m]}
  - level: 2
    topic: high_head
    story: A small stream of water is injected into a well.
    service: {flow: [4, 12, m3/h], differential_pressure: [200, 350, bar], specific_gravity: 1.03, viscosity: 1 cP, npsha: [8, 12, m]}
  - level: 2
    topic: suction
    story: Propane at its bubble point is drawn from a low drum.
    service: {flow: [80, 200, m3/h], head: [90, 200, m], specific_gravity: 0.5, viscosity: 0.1 cP, npsha: [0.4, 1, m], flammable: yes}
  - level: 2
    topic: solids
    story: Ground ore and water go from a mill to its cyclones.
    service: {flow: [300, 1200, m3/h], head: [20, 40, m], specific_gravity: 1.5, viscosity: 5 cP, solids: [22, 32, vol%], abrasive: yes}
  - level: 2
    topic: shear
    story: Oily water is sent to a separator, which cannot break a fine emulsion.
    service: {flow: [15, 60, m3/h], differential_pressure: [2, 5, bar], specific_gravity: 0.99, viscosity: [1, 4, cP], shear_sensitive: yes}
  - level: 2
    topic: leakage
    story: A clean, toxic solvent is circulated in a chemical plant.
    service: {flow: [15, 60, m3/h], head: [25, 60, m], specific_gravity: 1.1, viscosity: 0.8 cP, npsha: [5, 8, m], hazardous: yes}
  - level: 2
    topic: priming
    story: Sea water is lifted up a caisson to a platform's deck.
    service: {flow: [500, 1500, m3/h], head: [60, 110, m], specific_gravity: 1.03, viscosity: 1 cP, installation: well}
  - level: 2
    topic: duty_class
    story: Hot gas oil is returned to a refinery column.
    service: {flow: [80, 220, m3/h], head: [60, 110, m], specific_gravity: 0.75, viscosity: 0.5 cP, temperature: [270, 340, degC], npsha: [6, 9, m], flammable: yes}
  - level: 2
    topic: gas
    story: Unseparated oil and gas are boosted from a wellhead.
    service: {flow: [200, 600, m3/h], differential_pressure: [15, 35, bar], specific_gravity: 0.85, viscosity: [15, 40, cP], gas: [60, 85, vol%]}
  - level: 3
    topic: solids
    story: A thick paste with sharp filler goes to a filling line. Its viscosity points one way and its grit another.
    service: {flow: [8, 25, m3/h], differential_pressure: [4, 9, bar], specific_gravity: 1.3, viscosity: [4000, 12000, cP], solids: [10, 20, vol%], abrasive: yes}
  - level: 3
    topic: suction
    story: Hot condensate is drawn from a low receiver, where it is boiling.
    service: {flow: [120, 300, m3/h], head: [80, 160, m], specific_gravity: 0.92, viscosity: 0.2 cP, temperature: [140, 170, degC], npsha: [0.5, 1.1, m]}
  - level: 3
    topic: viscosity
    story: Residue is both very hot and viscous. Most rotary pumps cannot take the heat.
    service: {flow: [60, 150, m3/h], differential_pressure: [4, 9, bar], specific_gravity: 0.95, viscosity: [700, 1500, cP], temperature: [240, 300, degC]}
  - level: 3
    topic: dry_running
    story: A gritty pit is pumped until it is empty, with nobody watching.
    service: {flow: [5, 15, m3/h], differential_pressure: [1.5, 3, bar], specific_gravity: 1.05, viscosity: 1 cP, solids: 3 vol%, abrasive: yes, self_priming: yes, run_dry: yes}
  - level: 3
    topic: solids
    story: Tailings go down a long pipeline. The pressure is high and the solids are abrasive.
    service: {flow: [80, 250, m3/h], differential_pressure: [70, 140, bar], specific_gravity: 1.6, viscosity: 20 cP, solids: [30, 38, vol%], abrasive: yes}

# Number exercises.
sums:
  - topic: head
    story: A pump moves liquid from one vessel to another. What total head must it give?
    service:
      flow: [30, 120, m3/h]
      specific_gravity: [0.7, 1.1, ""]
      source_pressure: [0.5, 2, barg]
      source_level: [2, 6, m]
      suction_loss: [0.3, 1, m]
      destination_pressure: [4, 12, barg]
      destination_level: [10, 30, m]
      discharge_loss: [4, 15, m]
  - topic: npsha
    story: A pump draws from a closed tank. What NPSH is available?
    service:
      flow: [30, 120, m3/h]
      head: 40 m
      specific_gravity: [0.7, 1, ""]
      source_pressure: [1.1, 2, bara]
      vapor_pressure: [0.3, 1, bara]
      source_level: [1.5, 5, m]
      suction_loss: [0.3, 1.2, m]
  - topic: power
    story: What power does this pump take at its shaft?
    service: {flow: [30, 300, m3/h], head: [25, 110, m], specific_gravity: [0.7, 1.3, ""]}
