conclusions:
  beyond_displacement: No single displacement pump carries the flow
  non_lubricating: The liquid will not keep close-running parts apart
  oil_duty: A clean oil at a flow that gear and screw pumps are made for
  doubtful_viscosity: The liquid may turn out much thicker than the figure in use

rules:
  - id: viscosity.flow-beyond-displacement
    when: {flow: {above: $twin_screw.flow}, viscosity: {above: $viscous}}
    concludes: beyond_displacement
    because: "{flow} is more than the largest displacement pump carries."
    lesson: For a very large viscous flow, an inefficient centrifugal may be the only pump there is.
    source: "stewart: 2.3.3 and Table 2.5"

  - id: viscosity.thin
    when: {viscosity: {below: $thin_viscosity}}
    unless: {lubricating: yes}
    concludes: non_lubricating
    because: "At {viscosity} the liquid is thinner than the {threshold} that rotary pumps need."
    lesson: Water, petrol and LPG neither seal a clearance nor carry a load.
    source: "stewart: Table 2.1 and 2.3.5"

  - id: viscosity.no-lubricity
    when: {lubricating: no}
    concludes: non_lubricating
    because: The liquid is stated to have no lubricity.
    lesson: Thick is not the same as slippery.
    source: "stewart: 2.1.2 and 2.3.5"

  - id: viscosity.centrifugal-corrected
    when: {viscosity: {above: $viscous_correction_start, at_most: $derated_viscosity}}
    applies_to: centrifugal
    because: "At {viscosity} its water performance needs a small correction, but it stays the preferred family."
    lesson: Makers test on water; anything thicker needs correcting.
    source: ["pipe-flo: viscous fluids", "stewart: Table 2.1"]

  - id: viscosity.centrifugal-derated
    when: {viscosity: {above: $derated_viscosity, at_most: $uneconomic_viscosity}}
    applies_to: centrifugal
    points: -2
    caution: yes
    because: "At {viscosity} its head and efficiency fall off; it is still preferred, once derated."
    lesson: Viscosity costs efficiency first, then head and flow.
    source: "stewart: Table 2.1"

  - id: viscosity.centrifugal-uneconomic
    when: {viscosity: {above: $uneconomic_viscosity}}
    applies_to: centrifugal
    points: -8
    caution: yes
    because: "At {viscosity} an impeller loses much of its efficiency (from {threshold} up)."
    lesson: Friction on the impeller's faces grows with viscosity; a rotary pump slips less instead.
    source: "stewart: 2.3.2, 2.3.4 and 2.3.5"

  - id: viscosity.centrifugal-never
    when: {viscosity: {above: $never_centrifugal_viscosity}}
    unless: {beyond_displacement: yes}
    applies_to: centrifugal
    status: excluded
    because: "{viscosity} is past the {threshold} above which a centrifugal should not be used."
    lesson: Most of the power would go into heating the liquid.
    source: "stewart: Table 2.1"

  - id: viscosity.centrifugal-never-dynamic
    when: {dynamic_viscosity: {above: $never_centrifugal_dynamic_viscosity}}
    unless: {beyond_displacement: yes, viscosity: {above: $never_centrifugal_viscosity}}
    applies_to: centrifugal
    status: excluded
    because: "{dynamic_viscosity} is past the {threshold} at which a centrifugal is ruled out."
    lesson: This is the second of the five tests for leaving the centrifugal family.
    source: "stewart: 2.3.2.1 (b)"

  - id: viscosity.efficiency-halved
    when: {viscous_efficiency: {below: 50 %}}
    applies_to: centrifugal
    points: -6
    because: "At this size the viscosity leaves only {viscous_efficiency} of its efficiency on water."
    lesson: A small pump suffers from viscosity far more than a large one.
    source: ["stewart: 2.3.2 and 2.3.3", "judgement: the figure"]

  - id: viscosity.correction-out-of-range
    when: {viscous_correction_valid: no}
    applies_to: centrifugal
    points: -6
    status: conditional
    because: The viscous correction is outside its range here; only a test on the liquid can prove the pump.
    lesson: The corrections are fits to tests and must not be extrapolated.
    source: ["pipe-flo: viscous fluids", "hi: range of the method"]

  - id: viscosity.small-and-thick
    when: {viscosity: {above: $derated_viscosity, at_most: $viscous}, flow: {at_most: $gear.flow}, differential_pressure: {at_most: $medium_pressure}}
    unless: {gentle_handling: yes, oil_duty: yes, abrasive: yes, gassy: yes, solids: {above: 0 vol%}, corrosive: yes, standard: api}
    applies_to: [gear, three_screw]
    points: 12
    because: "At only {flow}, {viscosity} costs an impeller so much efficiency that a small rotary pump competes."
    lesson: The smaller the impeller, the more the same viscosity takes from it.
    source: "judgement: the viscous correction grows as the flow falls"

  - id: viscosity.rotary-suits
    when: {viscosity: {above: $viscous}}
    applies_to: rotary
    points: 8
    because: "At {viscosity} a rotary pump is at its best: the liquid seals its clearances."
    lesson: The thicker the liquid, the less a rotary pump slips.
    source: ["neerken: viscous liquids", "stewart: 2.3.5"]

  - id: viscosity.rotary-first
    when: {viscosity: {above: 2200 cSt}}
    applies_to: rotary
    points: 10
    because: "Above {threshold} a rotary pump is usually the most economical."
    lesson: It has no valves for the liquid to drag through.
    source: "stewart: 2.3.5"

  - id: viscosity.reciprocating-suits
    when: {viscosity: {above: $viscous, at_most: $never_centrifugal_viscosity}}
    applies_to: reciprocating
    points: 3
    because: "At {viscosity} a reciprocating pump keeps its efficiency, at reduced speed."
    lesson: Its valves only need more time to open and close.
    source: "stewart: Table 2.1 and 2.3.4"

  - id: viscosity.reciprocating-at-pressure
    when: {viscosity: {above: $viscous, at_most: $reciprocating_viscosity}, pressure: {at_least: 500 psi}}
    applies_to: [plunger, piston]
    points: 18
    because: "For a viscous liquid at {pressure}, a slow reciprocating pump is probably the best choice."
    lesson: Pressure bends rotors, but a plunger is only pushed along its axis.
    source: "neerken: viscous liquids"

  - id: viscosity.reciprocating-slow
    when: {viscosity: {above: $never_centrifugal_viscosity}}
    applies_to: reciprocating
    except: air_diaphragm
    points: -5
    because: "Above {threshold} it must run slowly, and so becomes large."
    lesson: The cylinder has to fill through a valve on each stroke.
    source: "stewart: 2.2.1.10; in 2.3.4 he lets it run efficiently to 1,760 cSt"

  - id: viscosity.needs-lubrication
    when: {non_lubricating: yes}
    unless: {intermittent: yes, vacuum_duty: yes, tanker_duty: yes}
    applies_to: [rubs, sliding_vane]
    points: -8
    status: conditional
    because: Its rotors rub, and this liquid does not lubricate them; continuous service needs special bearings and materials.
    lesson: Most rotary pumps use the liquid as their lubricant.
    source: "stewart: 2.3.5"

  - id: viscosity.slip
    when: {viscosity: {below: $thin_viscosity}}
    unless: {intermittent: yes}
    applies_to: slips
    points: -4
    caution: yes
    because: "At {viscosity} much of the flow slips back through its clearances."
    lesson: Size a rotary pump at the lowest viscosity that it will see.
    source: ["stewart: Table 2.1", "neerken: viscous liquids"]

  - id: viscosity.slip-at-pressure
    when: {viscosity: {below: $thin_viscosity}, differential_pressure: {above: $medium_pressure}}
    unless: {gassy: yes}
    applies_to: slips
    points: -4
    status: conditional
    because: "A liquid of {viscosity} cannot seal its clearances against {differential_pressure}; the maker must confirm the slip."
    lesson: A rotary pump's rated pressure is for oil.
    source: ["neerken: viscous liquids", "judgement: the figures"]

  - id: viscosity.film-at-high-pressure
    when: {viscosity: {at_least: $thin_viscosity, at_most: $derated_viscosity}, differential_pressure: {above: 100 bar}}
    unless: {lubricating: yes}
    applies_to: slips
    points: -4
    status: conditional
    because: "Against {differential_pressure}, a liquid of {viscosity} may not keep its rotors off the bore; the maker must confirm it."
    lesson: The highest pressure ratings of rotary pumps are for oils.
    source: "judgement: makers derate the pressure for thin and poorly lubricating liquids"

  - id: viscosity.too-thin-to-seal
    when: {viscosity: {below: 0.5 cSt}}
    unless: {gassy: yes}
    applies_to: slips
    status: conditional
    because: "At {viscosity} the liquid barely seals its clearances; the maker must confirm the slip."
    lesson: Liquefied gases and hot water are several times thinner than cold water.
    source: "judgement: slip grows fast in a liquid much thinner than cold water"

  - id: viscosity.clean-oil
    when: {lubricating: yes, viscosity: {at_least: $thin_viscosity}, flow: {at_most: 400 m3/h}}
    unless: {liquid_group: hydrocarbon}
    concludes: oil_duty
    because: "The liquid is a clean oil of {viscosity}, which lubricates the pump."
    lesson: An oil looks after close-running parts.
    source: ["stewart: 2.3.5 and Table 2.5", "judgement: the flow"]

  - id: viscosity.lubricating-oil
    when: {oil_duty: yes}
    applies_to: [gear, three_screw, twin_screw]
    points: 26
    because: Clean oil is the commonest work of gear and screw pumps.
    lesson: They hold their flow from a cold start to a hot run, and the oil looks after them.
    source: "stewart: 2.3.5 and Table 2.5"

  - id: viscosity.small-fuel
    when: {lubricating: yes, flow: {at_most: 10 m3/h}, differential_pressure: {at_most: $medium_pressure}}
    unless: {standard: api}
    concludes: oil_duty
    because: "{flow} of a light oil is the work of small gear and screw pumps."
    lesson: Diesel is thin, but oily enough for gears.
    source: ["stewart: Table 2.5, row 5, for diesel transfer", "judgement: the figures"]

  - id: viscosity.light-fuel
    when: {lubricating: yes, viscosity: {below: $thin_viscosity}, flow: {at_most: $gear.flow}, needs_priming: yes}
    unless: {oil_duty: yes}
    applies_to: [gear, sliding_vane]
    points: 26
    because: It primes itself, and is often used to draw diesel or another light oil from a tank.
    lesson: Diesel is thin, but oily enough for gears and vanes, and they prime themselves.
    source: ["stewart: Table 2.5, row 5, for the gear pump on diesel", "judgement: the vane pump, and the preference"]

  - id: viscosity.not-an-oil
    when: {specific_gravity: {above: 1.05}, viscosity: {at_least: $thin_viscosity}}
    unless: {lubricating: yes}
    applies_to: three_screw
    points: -8
    status: conditional
    because: "A liquid of specific gravity {specific_gravity} is no mineral oil; the maker must confirm that it lubricates the idler screws."
    lesson: Syrups, resins and pastes are thick, but do not carry a bearing as an oil does.
    source: "judgement: the heaviest fuel oils and bitumens are lighter than this"

  - id: viscosity.screws-need-oil
    when: {liquid_group: {known: yes}}
    unless: {liquid_group: [oil, hydrocarbon], lubricating: yes, specific_gravity: {above: 1.05}}
    applies_to: three_screw
    points: -8
    status: conditional
    because: Its idler screws ride on a film of the liquid, which is no oil; the maker must confirm that it lubricates them.
    lesson: A three-screw pump is a journal bearing that pumps.
    source: "judgement: usual practice"

  - id: viscosity.uncertain
    when: {uncertain_viscosity: yes, viscosity: {above: $uneconomic_viscosity}}
    concludes: doubtful_viscosity
    because: "The viscosity of {viscosity} is only an estimate."
    lesson: Twice the estimate would rule an impeller out.
    source: "neerken: viscous liquids, at 150 cP"

  - id: viscosity.thickens
    when: {solidifies: yes, viscosity: {above: $derated_viscosity}}
    concludes: doubtful_viscosity
    because: "It is {viscosity} while hot, and many times that as soon as it cools."
    lesson: A melt's viscosity hangs on the heating.
    source: "judgement: bitumen and melts at a cold start"

  - id: viscosity.rotary-is-safe
    when: {doubtful_viscosity: yes}
    applies_to: [gear, twin_screw, progressive_cavity, lobe]
    points: 20
    because: It keeps its flow if the liquid proves much thicker, where an impeller would not.
    lesson: When the viscosity is in doubt, a rotary pump is almost the only safe choice.
    source: "neerken: viscous liquids"

  - id: viscosity.paste
    when: {non_newtonian: yes}
    unless: {short_fibres: yes}
    applies_to: [progressive_cavity, twin_screw]
    points: 10
    because: Screws carry sludges and pastes along without breaking them up.
    lesson: A paste that will not flow into an impeller's eye can still be pushed.
    source: ["neerken: slurry service", "stewart: Table 2.5, row 6", "pumps-selection: nature of the medium"]

  - id: viscosity.paste-centrifugal
    when: {non_newtonian: yes}
    unless: {short_fibres: yes}
    applies_to: centrifugal
    points: -8
    caution: yes
    because: The viscous correction does not hold for a non-Newtonian liquid; ask the maker for test data.
    lesson: One viscosity does not describe a sludge.
    source: "judgement: the corrections rest on tests with oils"
