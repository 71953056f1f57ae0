# What keeps the liquid in. The first clause that holds settles an item, so the strictest stand first.
specification:
  - id: sealing.no-shaft
    item: sealing
    value: none
    applies_to: [jet, archimedes_screw]
    because: No shaft passes through a wall that holds the liquid.
    source: "judgement: usual practice"

  - id: sealing.sealless
    item: sealing
    value: sealless
    applies_to: [no_shaft_seal]
    because: The liquid is closed in, with no seal to leak.
    source: "judgement: usual practice"

  - id: sealing.packed
    item: sealing
    value: packing
    applies_to: [packed]
    because: Its plungers or rods run in packing.
    source: "judgement: usual practice"

  - id: sealing.fire
    item: sealing
    value: packing
    when: {service_kind: fire}
    except: [submersible]
    because: A fire pump is packed, as packing does not fail all at once.
    source: "published: fire pumps"

  - id: sealing.cantilever
    item: sealing
    value: none
    when: {pump_build: industrial}
    unless: {hazardous: yes, flammable: yes, acutely_toxic: yes, sour: yes}
    applies_to: [vertical_sump]
    because: Its shaft comes out above the liquid, so it needs no seal.
    source: "judgement: usual practice"

  - id: sealing.slurry
    item: sealing
    value: packing
    unless: {hazardous: yes, flammable: yes, acutely_toxic: yes, sour: yes}
    applies_to: [slurry]
    because: Packing with clean gland water keeps the solids off the shaft.
    source: "judgement: usual practice"

  - id: sealing.raw-water
    item: sealing
    value: packing
    when: {pump_build: industrial, liquid_group: [water, sea_water]}
    unless: {hazardous: yes, flammable: yes, acutely_toxic: yes, sour: yes}
    applies_to: [vertical_turbine, mixed_flow, axial_flow]
    because: Packing is usual on a vertical water pump, and is renewed with the motor in place.
    source: "judgement: usual practice"

  - id: sealing.mechanical
    item: sealing
    value: mechanical
    because: A mechanical seal leaks far less than packing.
    source: "judgement: usual practice"

  - id: arrangement.submerged-motor
    item: seal_arrangement
    applies_to: [submersible]
    because: The maker's own seals keep the liquid out of the motor; there is no piping plan.
    source: "judgement: usual practice"

  - id: arrangement.lethal
    item: seal_arrangement
    value: "3"
    when: {sealing: mechanical, acutely_toxic: yes}
    because: A leak can kill, so a barrier liquid at higher pressure lets none out.
    source: "api-682: toxic liquids"

  - id: arrangement.sour
    item: seal_arrangement
    value: "3"
    when: {sealing: mechanical, sour: yes}
    because: It holds hydrogen sulphide, which a pressurised barrier keeps in.
    source: ["api-682: arrangement 2 or 3 for H2S", "judgement: the stricter of them"]

  - id: arrangement.polymerising
    item: seal_arrangement
    value: "3"
    when: {sealing: mechanical, polymerising: yes}
    because: It would polymerise between the faces, so they run on a barrier liquid.
    source: "api-682: polymerising liquids"

  - id: arrangement.quenched
    item: seal_arrangement
    value: "1"
    when: {sealing: mechanical, liquid_group: [caustic, sulphuric_acid], temperature: {below: 100 degC}}
    unless: {flammable: yes}
    caution: yes
    because: It burns the skin but gives off little vapour, so a single seal with a guard is usual; take a dual one where a drip can reach people.
    source: "judgement: usual practice"

  - id: arrangement.hazardous
    item: seal_arrangement
    value: "3"
    when: {sealing: mechanical, hazardous: yes}
    because: It must not leak, so a barrier liquid at higher pressure lets none out.
    source: "api-682: where no leak is tolerated"

  - id: arrangement.hot-caustic
    item: seal_arrangement
    value: "3"
    when: {sealing: mechanical, liquid_group: [caustic, sulphuric_acid]}
    because: Hot caustic or acid needs a dual seal.
    source: ["api-610: Table G.1, for caustic", "judgement: the acid and the arrangement"]

  - id: arrangement.self-igniting
    item: seal_arrangement
    value: "3"
    when: {sealing: mechanical, flammable: yes, temperature: {above: 260 degC}}
    because: "At {temperature} a leak may light by itself."
    source: "judgement: the figure"

  - id: arrangement.very-hot-oil
    item: seal_arrangement
    value: "3"
    when: {sealing: mechanical, liquid_group: [hydrocarbon, oil], temperature: {above: 260 degC}}
    because: "At {temperature} even a heavy oil may light by itself when it leaks."
    source: "judgement: the figure"

  - id: arrangement.very-light
    item: seal_arrangement
    value: "3"
    when: {sealing: mechanical, specific_gravity: {below: 0.4}}
    because: A liquid as light as this cannot lubricate the faces.
    source: "judgement: the figure"

  - id: arrangement.very-cold
    item: seal_arrangement
    value: "3"
    when: {sealing: mechanical, flammable: yes, temperature: {below: -60 degC}}
    because: "At {temperature} ice would lock a seal that is open to the air."
    source: "judgement: the figure"

  - id: arrangement.dirty-flammable
    item: seal_arrangement
    value: "3"
    when: {sealing: mechanical, flammable: yes, abrasive: yes}
    because: Its solids would wear the inner seal and foul an unpressurised buffer.
    source: "api-682: abrasive or dirty liquids"

  - id: arrangement.flashing
    item: seal_arrangement
    value: "2"
    when: {sealing: mechanical, flammable: yes, vapor_pressure: {above: 1.03 bara}}
    because: "It flashes at a vapour pressure of {vapor_pressure}; a second seal leads the leak to the flare."
    source: "api-682: hydrocarbons over 1.03 bar"

  - id: arrangement.liquefied
    item: seal_arrangement
    value: "2"
    when: {sealing: mechanical, liquid_group: [liquefied_gas, ammonia]}
    because: A liquefied gas flashes when it leaks; a second seal leads the leak away.
    source: ["api-682: C4 and lighter", "judgement: ammonia"]

  - id: arrangement.boiling
    item: seal_arrangement
    value: "2"
    when: {sealing: mechanical, flammable: yes, bubble_point: yes}
    because: It is flammable and at its boiling point, so a second seal leads the leak away.
    source: "judgement: usual practice"

  - id: arrangement.light
    item: seal_arrangement
    value: "2"
    when: {sealing: mechanical, flammable: yes, specific_gravity: {below: $light_gravity}, vapor_pressure: {known: no}}
    because: A flammable liquid this light is taken to flash, as its vapour pressure is not known.
    source: "judgement: usual practice"

  - id: arrangement.hot-flammable
    item: seal_arrangement
    value: "2"
    when: {sealing: mechanical, flammable: yes, temperature: {above: 176 degC}}
    because: "At {temperature} a leak of a flammable liquid is a fire risk; a second seal holds it."
    source: "judgement: the figure"

  - id: arrangement.flashing-unknown
    item: seal_arrangement
    value: "1"
    when: {sealing: mechanical, flammable: yes, vapor_pressure: {known: no}}
    caution: yes
    because: A single seal will do only if this flammable liquid does not flash; give its vapour pressure.
    source: "judgement: usual practice"

  - id: arrangement.liquid-unknown
    item: seal_arrangement
    value: "1"
    when: {sealing: mechanical, liquid_group: {known: no}, hazardous: {known: no}}
    caution: yes
    because: A single seal will do only if the liquid is harmless, which is not known.
    source: "judgement: usual practice"

  - id: arrangement.single
    item: seal_arrangement
    value: "1"
    when: {sealing: mechanical}
    because: Nothing that is known of the liquid calls for a second seal.
    source: ["api-682: clean and harmless liquids", "judgement: a flammable one that does not flash"]

  - id: category.cold
    item: seal_category
    value: engineered
    when: {seal_arrangement: {known: yes}, temperature: {below: -40 degC}}
    because: "{temperature} is under the range of standard seals."
    source: "api-682: its scope"

  - id: category.hot
    item: seal_category
    value: engineered
    when: {seal_arrangement: {known: yes}, temperature: {above: 400 degC}}
    because: "{temperature} is over the range of standard seals."
    source: "api-682: its scope"

  - id: category.pressure
    item: seal_category
    value: engineered
    when: {seal_arrangement: {known: yes}, chamber_pressure: {above: 40 barg}}
    because: "{chamber_pressure} at the seal is over the range of standard seals."
    source: "api-682: its scope"

  - id: category.vapour
    item: seal_category
    value: engineered
    when: {seal_arrangement: {known: yes}, vapor_pressure: {above: 34 bara}}
    because: "A vapour pressure of {vapor_pressure} is over the range of standard seals."
    source: "api-682: its scope"

  - id: category.solids
    item: seal_category
    value: engineered
    when: {seal_arrangement: {known: yes}, slurry_service: yes}
    because: Heavy solids are outside the range of standard seals.
    source: "api-682: its scope"

  - id: category.api
    item: seal_category
    value: "2"
    when: {seal_arrangement: {known: yes}, pump_build: api}
    because: Category 2 fits the chamber of an API pump.
    source: "api-682: the categories"

  - id: category.past-1-pressure
    item: seal_category
    value: "2"
    when: {seal_arrangement: {known: yes}, chamber_pressure: {above: 20 barg}}
    because: "{chamber_pressure} at the seal is past category 1."
    source: "api-682: the categories"

  - id: category.past-1-heat
    item: seal_category
    value: "2"
    when: {seal_arrangement: {known: yes}, temperature: {above: 260 degC}}
    because: "{temperature} is past category 1."
    source: "api-682: the categories"

  - id: category.general
    item: seal_category
    value: "1"
    when: {seal_arrangement: {known: yes}}
    because: Category 1 fits the chamber of a general pump.
    source: "api-682: the categories"

  - id: seal-type.hot
    item: seal_type
    value: C
    when: {seal_arrangement: {known: yes}, temperature: {above: 176 degC}}
    unless: {liquid_group: water}
    because: "At {temperature} elastomers fail, so it is a metal bellows with graphite."
    source: "judgement: the figure"

  - id: seal-type.cold
    item: seal_type
    value: C
    when: {seal_arrangement: {known: yes}, temperature: {below: -40 degC}}
    because: "At {temperature} elastomers are brittle, so it is a metal bellows with graphite."
    source: "judgement: the figure"

  - id: seal-type.pusher
    item: seal_type
    value: A
    when: {seal_arrangement: {known: yes}}
    because: A pusher seal is the usual type.
    source: "judgement: usual practice"

  - id: flush.hygienic
    item: flush_plan
    value: "02"
    when: {seal_arrangement: {known: yes}, pump_build: hygienic}
    because: The seal lies in the product, with no tubing that cleaning would miss.
    source: "judgement: usual practice"

  - id: flush.setting
    item: flush_plan
    value: "02"
    when: {seal_arrangement: {known: yes}, solidifies: yes}
    unless: {abrasive: yes}
    because: The liquid would set in outside tubing, so the chamber is closed and jacketed.
    source: ["api-682: plans 01 and 02", "judgement: the jacket"]

  - id: flush.sewage
    item: flush_plan
    value: "02"
    when: {seal_arrangement: {known: yes}, fibrous: yes}
    because: Fibres would block a flush line, so hard faces run in an open chamber.
    source: "judgement: usual practice"

  - id: flush.abrasive
    item: flush_plan
    value: "32"
    when: {seal_arrangement: {known: yes}, abrasive: yes}
    because: A clean flush from outside keeps the solids off the faces; plan 31 serves if they are dense and the liquid must not be diluted.
    source: "api-682: plans 31 and 32"

  - id: flush.solids
    item: flush_plan
    value: "32"
    when: {seal_arrangement: {known: yes}, solids: {above: 2 vol%}}
    because: "A clean flush from outside keeps {solids} of solids off the faces."
    source: ["api-682: plan 32", "judgement: the figure"]

  - id: flush.rotary
    item: flush_plan
    value: "01"
    when: {seal_arrangement: {known: yes}, temperature: {at_most: 260 degC}}
    applies_to: [rotary]
    because: The liquid reaches the seal through a passage inside the pump.
    source: "judgement: usual practice"

  - id: flush.hot-water
    item: flush_plan
    value: "23"
    when: {seal_arrangement: {known: yes}, liquid_group: water, temperature: {at_least: 80 degC}}
    unless: {sour: yes, hazardous: yes}
    because: "Water at {temperature} lubricates poorly, so a closed loop cools the seal."
    source: "api-682: water over 80 C"

  - id: flush.hot
    item: flush_plan
    value: "23"
    when: {seal_arrangement: {known: yes}, temperature: {above: 176 degC, at_most: 260 degC}}
    because: "At {temperature} a closed loop cools the seal."
    source: ["api-682: hot hydrocarbons", "judgement: the figure"]

  - id: flush.very-hot
    item: flush_plan
    value: "02"
    when: {seal_arrangement: {known: yes}, temperature: {above: 260 degC}}
    because: "At {temperature} the bellows runs in a closed chamber, and the barrier or quench cools it."
    source: "judgement: usual practice"

  - id: flush.vertical
    item: flush_plan
    value: "13"
    when: {seal_arrangement: {known: yes}}
    applies_to: [vertical_can, vertical_turbine, vertical_sump]
    because: Flow from the chamber back to suction vents a vertical pump; plan 14 adds a flush.
    source: "api-682: vertical pumps"

  - id: flush.clean
    item: flush_plan
    value: "11"
    when: {seal_arrangement: {known: yes}}
    because: Liquid from the discharge flushes and cools the faces.
    source: "api-682: clean liquids"

  - id: outer.buffer
    item: outer_plan
    value: "52"
    when: {seal_arrangement: ["2"]}
    because: An unpressurised buffer liquid serves the outer seal; a dry one takes plan 72 with 75 or 76.
    source: "api-682: arrangement 2"

  - id: outer.bladder
    item: outer_plan
    value: "53B"
    when: {seal_arrangement: ["3"], chamber_pressure: {above: 14 barg}}
    because: "With {chamber_pressure} at the seal, a bladder keeps gas out of the barrier liquid."
    source: ["api-682: plan 53A stops at 16 bar", "judgement: 2 bar over the chamber"]

  - id: outer.barrier
    item: outer_plan
    value: "53A"
    when: {seal_arrangement: ["3"]}
    because: A reservoir under nitrogen holds the barrier liquid; take plan 53B where there is no nitrogen.
    source: "api-682: plans 53A and 53B"

  - id: quench.crystals
    item: quench_plan
    value: "62"
    when: {seal_arrangement: ["1"], crystallising: yes}
    unless: {liquid_group: sulphuric_acid}
    because: A water quench washes away the crystals that a leak leaves.
    source: "api-682: caustic and salts"

  - id: quench.setting
    item: quench_plan
    value: "62"
    when: {seal_arrangement: ["1"], solidifies: yes}
    because: A steam quench keeps a leak from setting.
    source: "judgement: usual practice"

  - id: quench.none
    item: quench_plan
    value: "61"
    when: {seal_arrangement: ["1"], pump_build: api}
    because: The quench connections are plugged.
    source: "judgement: usual practice"

  - id: seal.packing-leaks-toxic
    item: note
    when: {sealing: packing, hazardous: yes}
    caution: yes
    because: "Packing weeps, and this liquid must not leak: pipe the lantern ring away, or take a diaphragm head."
    source: "judgement: usual practice"

  - id: seal.packing-leaks-flammable
    item: note
    when: {sealing: packing, flammable: yes}
    caution: yes
    because: "Packing weeps, and this liquid is flammable: close in the gland and pipe it away."
    source: "judgement: usual practice"
