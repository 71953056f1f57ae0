# What a sector, a job or the nature of a liquid calls for.
conclusions:
  general_industry: The sector buys industrial pumps, not API ones
  building_circuit: The pump circulates water round a closed heating or cooling circuit

rules:
  - id: practice.general-industry
    when: {sector: [building, water, wastewater, mining, chemical, food, marine, pulp_paper, power]}
    unless: {standard: api}
    concludes: general_industry
    because: This sector buys industrial pumps unless the project names API standards.
    lesson: API 610 belongs to oil, gas and petrochemicals. Elsewhere a hazard is met by the seal and the materials.
    source: "judgement: usual practice outside oil and gas"

  - id: practice.general-standard
    when: {standard: general}
    concludes: general_industry
    because: The project buys industrial pumps.
    lesson: A project's standard settles the class before any limit does.
    source: "judgement: the project's own choice"

  - id: practice.closed-circuit
    when: {service_kind: closed_circuit}
    unless: {process_duty: yes}
    concludes: building_circuit
    because: The pump circulates a closed heating or cooling circuit.
    lesson: A closed circuit has no static head, so the pump only overcomes friction.
    source: "judgement: usual practice in building services"

  - id: practice.building-water
    when: {sector: building, liquid_group: [water, glycol]}
    unless: {service_kind: [fire, pressure_boosting, boiler_feed, drainage], wet_pit: yes, metering: yes, process_duty: yes}
    concludes: building_circuit
    because: In a building, a water pump with no other job circulates a heating or cooling circuit.
    lesson: Most pumps on a building's schedule are circulators.
    source: "judgement: usual practice in building services"

  - id: practice.circulator
    when: {building_circuit: yes, hydraulic_power: {at_most: 7.5 kW}, head: {at_most: 25 m}}
    applies_to: inline
    points: 12
    because: Heating and chilled-water circuits of this size are specified with in-line pumps, carried by the pipe.
    lesson: The larger ones go back on a base, where the motor is easier to lift.
    source: "judgement: usual practice in building services"

  - id: practice.pressure-boosting
    when: {service_kind: pressure_boosting}
    applies_to: vertical_multistage
    points: 10
    because: Booster sets and jockey pumps are built from these, for their steep curve and small footprint.
    lesson: A steep curve gives a pressure switch something to work on.
    source: "judgement: usual practice in building services"

  - id: practice.engine-room
    when: {sector: marine}
    unless: {heavy_duty: yes, process_duty: yes}
    applies_to: inline
    points: 6
    because: A ship's centrifugals stand upright in the line, to save floor in the engine room.
    lesson: A vertical shaft also minds the ship's rolling less.
    source: "judgement: usual practice in ships"

  - id: practice.ship-screws
    when: {sector: marine, liquid_group: oil}
    applies_to: three_screw
    points: 5
    because: It is a ship's usual pump for fuel and lubricating oil.
    lesson: It is quiet, and runs at motor speed without a gear.
    source: "judgement: usual practice in ships"

  - id: practice.fire-pump
    when: {service_kind: fire, flow: {above: $moderate_flow}}
    unless: {sector: marine}
    applies_to: [between_bearings, vertical_turbine]
    points: 14
    because: Main fire pumps are split-case pumps on a flooded suction, and vertical turbines where the water lies below.
    lesson: A fire pump must start at once, so it is never given a suction lift.
    source: ["stewart: 2.1.5 and Table 2.4, row 7, for heavy duty and for lift", "judgement: the split case, and the flow"]

  - id: practice.not-a-fire-pump
    when: {service_kind: fire}
    applies_to: all
    except: [between_bearings, vertical_turbine, end_suction, api_overhung, inline, multistage, vertical_multistage, submersible, self_priming]
    points: -10
    status: conditional
    because: It is not offered as a listed fire pump for water; the authority would have to accept it.
    lesson: Fire pumps are bought from a list of approved models.
    source: "judgement: usual practice in fire protection"

  - id: practice.fire-review
    when: {service_kind: fire}
    review: yes
    because: A fire pump must be of an approved model, and give 150% of its flow at 65% of its head; ask for the authority's rules.
    lesson: Its curve is set by the code, not by the process.
    source: "judgement: usual practice in fire protection"

  - id: practice.hotwell
    when: {service_kind: condensate_extraction, flow: {above: $small_process_flow}}
    unless: {npsha: {above: 4.5 m}}
    applies_to: vertical_can
    points: 22
    because: A condenser's hotwell is boiling and lies at the lowest point of the plant, so only a can gives the NPSH.
    lesson: The condenser cannot be raised, as the turbine sits on top of it.
    source: "judgement: usual practice in power stations"

  - id: practice.hygienic-build
    when: {hygienic: yes}
    applies_to: hygienic_build
    caution: yes
    because: Ask for its hygienic build, in polished 316L and cleanable in place.
    lesson: A crevice that the cleaning liquid misses will grow bacteria.
    source: "judgement: usual practice in food and pharmaceutical plants"

  - id: practice.hygienic-rotary
    when: {hygienic: yes, viscosity: {above: $uneconomic_viscosity}}
    applies_to: lobe
    points: 10
    because: It is the usual pump for a thick food product, since nothing rubs in the liquid and it cleans in place.
    lesson: Its rotors are timed by gears outside the liquid.
    source: "judgement: usual practice in food and pharmaceutical plants"

  - id: practice.not-hygienic
    when: {hygienic: yes}
    applies_to: all
    except: hygienic_build
    points: -10
    status: conditional
    because: It is seldom built to be cleaned in place; it would have to be stripped for cleaning.
    lesson: Bearings and dead ends in the liquid rule a type out of hygienic service.
    source: "judgement: usual practice in food and pharmaceutical plants"

  - id: practice.jacket
    when: {solidifies: yes}
    applies_to: jacketed_build
    caution: yes
    because: The liquid sets when it cools, so ask for a jacketed casing and seal chamber, and heat them before each start.
    lesson: A pump that is started on frozen liquid breaks its shaft.
    source: "judgement: usual practice for bitumen, sulphur and fats"

  - id: practice.no-jacket
    when: {solidifies: yes}
    applies_to: all
    except: jacketed_build
    points: -8
    status: conditional
    because: The liquid sets when it cools, and this type is seldom jacketed; it must be traced, and flushed at every stop.
    lesson: Every pocket that holds liquid has to be kept hot.
    source: "judgement: usual practice for bitumen, sulphur and fats"

  - id: practice.melt-pit
    when: {liquid_group: [sulphur, molten_salt]}
    unless: {installation: {known: yes}}
    concludes: wet_pit
    because: Molten sulphur and salt are usually pumped from a pit or tank, with no seal in the liquid.
    lesson: A seal that leaks a melt freezes solid.
    source: "judgement: usual practice for sulphur and molten salt"

  - id: practice.deposits
    when: {polymerising: yes}
    applies_to: [sealless, three_screw, gear, high_speed, vertical_multistage]
    points: -4
    caution: yes
    because: The liquid polymerises where it is warm or still; its wetted bearings need a cool or a clean flush.
    lesson: The drive of a sealless pump warms the liquid that passes through it.
    source: "judgement: usual practice for monomers"

  - id: practice.crystals
    when: {crystallising: yes}
    review: yes
    because: The liquid crystallises as it cools or dries; quench the seal, and flush the pump when it stops.
    lesson: Crystals on the dry side of a seal hang its faces open.
    source: "judgement: usual practice for caustic and salts"

  - id: practice.gas-lock
    when: {gives_off_gas: yes}
    applies_to: [metering, diaphragm]
    caution: yes
    because: The liquid gives off gas, which locks a small head; ask for a venting valve and a flooded suction.
    lesson: A bubble in the head is only squeezed and let go, stroke after stroke.
    source: "judgement: usual practice for hypochlorite and peroxide"

  - id: practice.cryogenic-build
    when: {temperature: {below: $cryogenic}}
    applies_to: centrifugal
    caution: yes
    because: "At {temperature} it must be a cryogenic build, with an inducer, austenitic or aluminium parts and a cool-down before each start."
    lesson: A cryogen is stored at its boiling point, so it offers almost no NPSH.
    source: "judgement: usual practice for LNG and air gases"

  - id: practice.oxygen
    when: {liquid_group: oxygen}
    applies_to: [rotary, air_diaphragm, diaphragm, metering, piston_diaphragm, submersible, sealless]
    status: excluded
    because: Liquid oxygen would meet oil, elastomers, windings or rubbing parts in it, and any of them can burn.
    lesson: In oxygen even steel is a fuel.
    source: "judgement: usual practice in air separation"

  - id: practice.oxygen-review
    when: {liquid_group: oxygen}
    review: yes
    because: Buy only a pump that is built and cleaned for oxygen, with no oil or carbon steel in reach of the liquid.
    lesson: A fingerprint of grease is enough to start the fire.
    source: "judgement: usual practice in air separation"

  - id: practice.oxidiser
    when: {oxidising: yes}
    applies_to: [rubs, sliding_vane, packed]
    points: -8
    status: conditional
    because: An oxidising liquid must not meet lubricant or be heated by rubbing parts; it needs a build proven on this liquid.
    lesson: Peroxide and nitrate solutions decompose where they are trapped and warmed.
    source: "judgement: usual practice in chemical plants"
