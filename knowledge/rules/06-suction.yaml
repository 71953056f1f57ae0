# NPSH, priming, and where the pump stands.
conclusions:
  volatile: The liquid is at or near its boiling point
  poor_suction: So little NPSH is available that few pumps will do
  needs_priming: The pump must clear its own suction line
  perhaps_a_drain: The liquid is a waste or a drain, which is often collected in a pit
  wet_pit: The pump can be lowered into the liquid

rules:
  - id: suction.light-liquid
    when: {specific_gravity: {below: $light_gravity}}
    unless: {gas: {above: $centrifugal_gas}}
    concludes: volatile
    because: "A liquid of specific gravity {specific_gravity} is usually kept near its boiling point."
    lesson: For a boiling liquid, the level above the pump is the only NPSH there is.
    source: "judgement: liquefied gases and light ends lie below this gravity"

  - id: suction.vapor-pressure
    when: {vapor_pressure: {above: 1 atm}}
    concludes: volatile
    because: "With a vapour pressure of {vapor_pressure} the liquid would boil in the open."
    lesson: Pressure in the vessel is cancelled by the vapour pressure.
    source: ["neerken: volatile liquids", "judgement: the figure"]

  - id: suction.bubble-point
    when: {bubble_point: yes}
    concludes: volatile
    because: The liquid is at its bubble point.
    lesson: Every metre of suction friction comes straight off the NPSH.
    source: "stewart: 2.2.2.14"

  - id: suction.low-npsha
    when: {npsha: {below: 7 ft}}
    concludes: poor_suction
    because: "An NPSHa of {npsha} is under the {threshold} at which the choice of pumps becomes small."
    lesson: Raising the vessel is usually cheaper over its life than a special pump.
    source: "stewart: 2.2.2.15"

  - id: suction.priming-asked
    when: {self_priming: yes}
    concludes: needs_priming
    because: The service asks for a pump that primes itself.
    lesson: An impeller full of air makes almost no suction.
    source: "stewart: 2.3.3"

  - id: suction.lift
    when: {suction_lift: {above: 0 m}}
    concludes: needs_priming
    because: "The pump stands {suction_lift} above its source."
    lesson: A line that runs uphill to the pump empties when it stops.
    source: "stewart: 2.2.1.5 and 2.3.3"

  - id: suction.in-a-pit
    when: {installation: [sump, well]}
    concludes: wet_pit
    because: "The pump draws from a {installation}."
    lesson: A submerged impeller is always primed.
    source: "pumps-selection: process and design requirements"

  - id: suction.deep-source
    when: {suction_lift: {above: $centrifugal_lift}}
    unless: {installation: dry}
    concludes: wet_pit
    because: "A lift of {suction_lift} is better met by lowering the pump to the liquid."
    lesson: It is the atmosphere that lifts a liquid, and it can only push so far.
    source: ["stewart: 2.2.1.5", "judgement: the cure"]

  - id: suction.npsh-fails
    when: {npsh_margin: {below: 0 m}}
    applies_to: all
    points: -10
    status: conditional
    because: "It would cavitate: it needs about {npshr} of NPSH. Find {npsh_shortfall} more, or add a booster."
    lesson: Below NPSHr the liquid boils inside the pump, and the bubbles wreck it as they collapse.
    source: "stewart: 2.2.2.14 and 2.2.2.16"

  - id: suction.npsh-tight
    when: {npsh_margin: {at_least: 0 m}, npsh_shortfall: {above: 0 m}}
    applies_to: all
    points: -2
    caution: yes
    because: "Its NPSH margin of {npsh_margin} is {npsh_shortfall} short of the recommended one."
    lesson: At NPSHr a pump is already cavitating a little; the margin is for upsets and wear.
    source: ["stewart: 2.2.2.15, for centrifugal and reciprocating pumps", "judgement: the margin of other types"]

  - id: suction.npsh-marginal
    when: {npsh_margin: {at_least: 0 m, below: 0.3 m}, npsh_shortfall: {above: 0 m}}
    applies_to: all
    points: -4
    status: conditional
    because: "A margin of {npsh_margin} is less than the error of the estimate; it needs more NPSHa, or a witnessed NPSH test."
    lesson: At NPSHr a pump has already lost 3% of its head.
    source: "judgement: the accuracy of an estimated NPSHr"

  - id: suction.npsh-thin
    when: {npsh_spare: {below: $thin_npsh_spare}, npsh_shortfall: {at_most: 0 m}}
    applies_to: all
    caution: yes
    because: "It passes the NPSH check with only {npsh_spare} to spare, on an estimated NPSHr of {npshr}; confirm both figures."
    lesson: A pass is only as good as the estimates behind it.
    source: "judgement: the accuracy of an estimated NPSHr"

  - id: suction.npsha-assumed
    when: {npsha_assumed: yes}
    review: yes
    because: "The NPSHa of {npsha} is worked out from an assumed or inferred value; confirm it before relying on the NPSH check."
    lesson: Work NPSHa out at the lowest level and the highest temperature.
    source: ["stewart: 2.2.2.14", "judgement: the warning"]

  - id: suction.large-eye
    when: {design_suction_specific_speed: {above: $usual_suction_specific_speed}}
    applies_to: centrifugal
    except: high_speed
    caution: yes
    because: "It needs a suction specific speed of {design_suction_specific_speed}, above the {threshold} that many purchasers allow."
    lesson: A large eye lowers NPSHr, but recirculates as soon as the flow is turned down.
    source: ["neerken: volatile liquids", "judgement: a common purchaser's limit"]

  - id: suction.inducer
    when: {inducer: yes}
    unless: {temperature: {below: $cryogenic}}
    applies_to: centrifugal
    points: -2
    caution: yes
    because: It needs an inducer or a low-NPSH first stage, which narrows its range of flow.
    lesson: An inducer is a small propeller ahead of the eye.
    source: ["stewart: 2.2.2.16", "neerken: volatile liquids"]

  - id: suction.slow-or-double
    when: {suction_specific_speed: {above: 21000 us}, flow: {above: $large_flow}}
    applies_to: between_bearings
    points: 6
    because: "One eye at two-pole speed would need a suction specific speed of {suction_specific_speed}; two slower eyes do not."
    lesson: For a large volatile flow, slow down and use double suction before you raise the vessel.
    source: ["neerken: large capacities, at 5,000 gpm", "judgement: the figures"]

  - id: suction.added-depth
    when: {added_depth: {above: 0 m}}
    applies_to: all
    caution: yes
    because: "Its first impeller must be set {added_depth} lower to keep the NPSH margin."
    lesson: Each metre of depth is a metre of NPSH.
    source: "stewart: 2.2.2.16"

  - id: suction.can-costs
    unless: {temperature: {below: $cryogenic}}
    applies_to: vertical_can
    points: -4
    because: A buried can is hard to install and to pull; raising the vessel is preferred where it can be done.
    lesson: A can is the answer when the layout cannot give the NPSH.
    source: "stewart: 2.2.2.14"

  - id: suction.can-unneeded
    unless: {volatile: yes, process_duty: yes, npsha: {below: 4.5 m}, temperature: {below: $cryogenic}}
    applies_to: vertical_can
    points: -4
    status: conditional
    because: It is for liquids at their bubble point; take it only if the NPSHa turns out to be low.
    lesson: Without a want of NPSH, the can is only a nuisance.
    source: "stewart: Table 2.4, row 6"

  - id: suction.can-on-ample-npsha
    when: {npsha: {above: 25 ft}}
    unless: {temperature: {below: $cryogenic}}
    applies_to: vertical_can
    points: -4
    status: conditional
    because: "With {npsha} of NPSHa almost any pump will do; take a can only where the layout calls for it."
    lesson: Without a want of NPSH, the can is only a nuisance.
    source: "stewart: 2.2.2.14 and 2.2.2.15"

  - id: suction.can-for-volatile
    when: {volatile: yes}
    applies_to: vertical_can
    points: 2
    because: It is made for liquids at their bubble point.
    lesson: The can puts the first impeller below grade.
    source: "stewart: Table 2.4, row 6"

  - id: suction.can-for-low-npsha
    when: {npsha: {below: 4.5 m}}
    applies_to: vertical_can
    points: 5
    because: "With {npsha} of NPSHa, it is the fallback if no horizontal pump is offered with enough margin."
    lesson: Keep a can in the enquiry until the bids show their NPSHr.
    source: ["stewart: Table 2.4, row 6", "judgement: the figure"]

  - id: suction.can-needed
    when: {poor_suction: yes, suction_specific_speed: {above: 16000 us}}
    unless: {wet_pit: yes}
    applies_to: vertical_can
    points: 14
    because: "On {npsha} of NPSHa, one impeller at two-pole speed would need a suction specific speed of {suction_specific_speed}; a can gives it depth instead."
    lesson: NPSHr grows with flow, so a low NPSHa that a small pump accepts defeats a larger one.
    source: ["stewart: Table 2.4, row 6", "neerken: volatile liquids, for the reach of an impeller", "judgement: the figure"]

  - id: suction.volatile-in-rubber
    when: {volatile: yes}
    applies_to: [peristaltic, air_diaphragm, progressive_cavity]
    points: -8
    status: conditional
    because: A liquid near its boiling point flashes in it and permeates its elastomer; it needs a build proven on this liquid.
    lesson: When a hose or a diaphragm fails, nothing else holds the liquid in.
    source: "judgement: elastomers on light ends and hot water"

  - id: suction.cannot-prime-vapour
    when: {volatile: yes}
    applies_to: [self_priming, jet]
    status: excluded
    because: It primes by drawing a vacuum, and a liquid at its boiling point only gives off vapour.
    lesson: A boiling liquid must flow to the pump; it cannot be drawn.
    source: "judgement: a liquid at its bubble point cannot be lifted"

  - id: suction.hot-margin
    when: {temperature: {above: 100 degC}, npsha: {below: 25 ft}}
    review: yes
    because: Hot liquids from deaerators and column bottoms need more than the usual NPSH margin for upsets; consider suction_conditions fluctuating.
    lesson: When the vessel's pressure drops, the liquid in the line is still hot.
    source: ["neerken: large capacities", "stewart: 2.2.2.15", "judgement: the temperature and the NPSHa"]

  - id: suction.needs-priming-system
    when: {needs_priming: yes}
    applies_to: all
    except: [primes_itself, needs_pit]
    points: -8
    status: conditional
    because: It cannot prime itself; it needs a foot valve or a priming system, or must be set in the liquid.
    lesson: A centrifugal must be full before it starts.
    source: ["stewart: 2.3.3", "pumps-selection: centrifugal pumps"]

  - id: suction.self-priming-centrifugal
    when: {needs_priming: yes}
    applies_to: self_priming
    points: 10
    because: It primes itself and keeps a centrifugal's simplicity.
    lesson: It holds enough liquid in its casing to pump the air out of the line.
    source: ["stewart: 2.3.3, which says that sizes are few and the penalty is large", "judgement: the preference"]

  - id: suction.self-priming-unneeded
    unless: {needs_priming: yes, wet_pit: yes}
    applies_to: self_priming
    points: -8
    status: conditional
    because: Its priming chamber costs efficiency; take it only if the pump turns out to stand above its source.
    lesson: Self-priming centrifugals come in few sizes and perform worse.
    source: "stewart: 2.3.3"

  - id: suction.displacement-primes
    when: {needs_priming: yes, flow: {at_most: $moderate_flow}}
    applies_to: [rotary, air_diaphragm]
    points: 8
    because: It primes itself, and suits emptying drums, tanks and sumps at moderate flow.
    lesson: A displacement pump moves air as it moves liquid.
    source: ["stewart: 2.3.5 for rotary pumps, 2.3.4 for reciprocating ones", "judgement: the flow"]

  - id: suction.vertical-instead-of-priming
    when: {needs_priming: yes, flow: {above: $moderate_flow}, viscosity: {at_most: $derated_viscosity}}
    unless: {wet_pit: yes}
    applies_to: [vertical_turbine, vertical_sump, submersible]
    points: 12
    because: For a large flow of thin liquid, a pump set in the liquid is the usual way round priming.
    lesson: The surest priming system is none.
    source: ["stewart: 2.3.5", "judgement: the flow"]

  - id: suction.displacement-only-to-prime
    when: {needs_priming: yes, flow: {above: $reciprocating_flow}, non_lubricating: yes}
    unless: {gassy: yes, gentle_handling: yes, slurry_service: yes, thick_sludge: yes, vacuum_duty: yes, run_dry: yes, intermittent: yes}
    applies_to: [rotary, plunger, piston]
    status: conditional
    because: "For {flow} of a thin liquid it is a poor way to prime; take it only if no centrifugal can be primed or set in the liquid."
    lesson: A priming system costs far less than a large displacement pump, and water does not wear it.
    source: ["stewart: 2.3.4 and 2.3.5", "judgement: the reciprocating pump's figure for rotary pumps too"]

  - id: suction.submerged
    when: {wet_pit: yes}
    applies_to: submerged
    points: 12
    because: It stands in the liquid, so it is always primed.
    lesson: A pit pump starts whenever the level switch asks.
    source: ["stewart: 2.3.5 and Table 2.4", "neerken: slurry service"]

  - id: suction.above-the-pit
    when: {wet_pit: yes}
    unless: {needs_priming: yes}
    applies_to: all
    except: [primes_itself, submerged]
    points: -8
    status: conditional
    because: Above a pit it needs a priming system; beside it, a dry well.
    lesson: A flooded suction has to be built if it is not there.
    source: "stewart: 2.3.3"

  - id: suction.perhaps-a-drain
    when: {service_kind: drainage}
    unless: {installation: {known: yes}, needs_priming: yes}
    concludes: perhaps_a_drain
    because: Drains, slops and waste water are usually collected in a pit or a buried drum.
    lesson: Ask what a small pump draws from before you buy it.
    source: "judgement: usual plant layout"

  - id: suction.sump-pump-while-open
    when: {perhaps_a_drain: yes}
    applies_to: [vertical_sump, vertical_turbine, submersible]
    points: 2
    caution: yes
    because: It is the pump to take if this service draws from a pit or a buried drum; state the installation.
    lesson: Unknown is not the same as dry.
    source: "judgement: usual plant layout"

  - id: suction.no-sump
    unless: {wet_pit: yes, perhaps_a_drain: yes}
    applies_to: vertical_sump
    points: -10
    status: conditional
    because: It must stand in a pit, tank or well, and none is stated.
    lesson: A sump pump is chosen by the layout, not by the duty.
    source: "judgement: it needs a pit to stand in"

  - id: suction.no-pit
    unless: {wet_pit: yes, perhaps_a_drain: yes}
    applies_to: needs_pit
    except: vertical_sump
    points: -10
    status: conditional
    because: It must stand in a pit, tank or well, and none is stated.
    lesson: The civil work can cost more than the pump.
    source: "judgement: it needs a pit to stand in"

  - id: suction.dry-installation
    when: {installation: dry}
    applies_to: needs_pit
    points: -6
    because: The installation is stated to be dry.
    lesson: The installation often chooses the type before the duty does.
    source: "pumps-selection: process and design requirements"

  - id: suction.well
    when: {installation: well}
    applies_to: all
    except: fits_well
    points: -15
    status: conditional
    because: It does not fit down a well; it only works if the liquid stands within its suction lift, or in a downhole build.
    lesson: Well pumps are long and thin because the bore is dear.
    source: "judgement: only slim pumps go down a bore"

  - id: suction.deep-well
    when: {installation: well, head: {above: 150 m}}
    applies_to: submersible
    points: 4
    because: "With {head} to lift, it saves a very long line shaft."
    lesson: A cable is cheaper and more forgiving than a shaft.
    source: ["stewart: Table 2.4, row 8", "judgement: the figure"]

  - id: suction.viscous-well
    when: {installation: well, viscosity: {above: $uneconomic_viscosity}}
    applies_to: progressive_cavity
    points: 14
    because: "It is the displacement pump that is built to go down a well, for oil of {viscosity}."
    lesson: Its slim rotor and stator hang on the tubing, turned by rods from the surface.
    source: "judgement: usual practice for heavy oil"

  - id: suction.small-pit-pump
    when: {wet_pit: yes, flow: {at_most: $small_pit_flow}}
    unless: {process_duty: yes}
    applies_to: submersible
    points: 5
    because: In general service, a submersible is the usual pump for a small pit or bore.
    lesson: It needs no foundation and is changed in an hour.
    source: "judgement: usual practice for drainage and boreholes"

  - id: suction.shallow-sump
    when: {wet_pit: yes, head: {at_most: $sump_pump_head}, flow: {at_most: $small_pit_flow}}
    unless: {installation: well}
    applies_to: vertical_sump
    points: 4
    because: "One stage makes {head}, so a plain sump pump is enough."
    lesson: A sump pump has one impeller and a separate discharge pipe.
    source: "judgement: one impeller is enough at this head"

  - id: suction.staged-sump
    when: {installation: sump, head: {above: $sump_pump_head}}
    applies_to: vertical_turbine
    points: 5
    because: "For {head} from a pit, staged bowls run slower and steadier than one large impeller."
    lesson: A long shaft does not like a heavy, fast impeller at its end.
    source: "judgement: usual practice for drain drums and basins"

  - id: suction.large-sump
    when: {installation: sump, flow: {above: $small_pit_flow}}
    applies_to: vertical_turbine
    points: 3
    because: "For {flow} from a pit, bowls in a column are more compact and efficient than a volute."
    lesson: A diffuser fits where a volute of the same flow would not.
    source: "judgement: usual practice for intakes and basins"

  - id: suction.oil-well-pump
    when: {head: {above: $submersible.head}}
    unless: {installation: well}
    applies_to: submersible
    status: excluded
    because: "Above {threshold} it is only built as an oil-well pump, and there is no well."
    lesson: Hundreds of slim stages only make sense down a bore.
    source: ["stewart: Table 2.4, row 8", "judgement: what lies beyond it"]

  - id: suction.volatile-sump
    when: {installation: sump, volatile: yes}
    applies_to: vertical_turbine
    points: 6
    because: Slow, staged bowls need little submergence on a liquid that boils.
    lesson: A drain drum gives almost no NPSH.
    source: "judgement: usual practice for drain drums on light ends"

  - id: suction.large-intake
    when: {flow: {above: 2000 m3/h}, head: {above: 25 m}}
    unless: {installation: dry, process_duty: yes}
    applies_to: vertical_turbine
    points: 8
    because: "Flows like {flow} are often lifted straight from an intake or basin."
    lesson: Sea water, fire water and raw water are lift services.
    source: ["stewart: Table 2.4, row 7", "judgement: the figures"]

  - id: suction.open-screw
    when: {wet_pit: yes}
    applies_to: archimedes_screw
    points: 4
    caution: yes
    because: It lifts gently from one open channel to another; it cannot deliver into a pipe.
    lesson: A screw follows the inflow by itself, with no control.
    source: "judgement: it works between open channels"

  - id: suction.screw-needs-channels
    unless: {wet_pit: yes}
    applies_to: archimedes_screw
    status: conditional
    because: It only works between two open channels.
    lesson: It lifts, but makes no pressure.
    source: "judgement: an open machine"
