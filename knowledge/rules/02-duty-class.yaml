# Medium against heavy duty.
conclusions:
  heavy_duty: The pressure, head or temperature is past what medium-duty pumps are meant for
  process_duty: The pump should be built to API 610
  utility_service: An API project's pump on a harmless liquid and a light duty

rules:
  - id: duty.api-specified
    when: {standard: api}
    concludes: process_duty
    because: The project buys to API standards.
    lesson: A project's standard settles the class before any limit does.
    source: "judgement: the project's own standard"

  - id: duty.hazardous
    when: {hazardous: yes}
    unless: {general_industry: yes}
    concludes: process_duty
    because: A hazardous liquid calls for a heavy-duty pump.
    lesson: Medium-duty pumps are for service that is neither critical nor hazardous.
    source: "stewart: 2.1.5"

  - id: duty.flammable
    when: {flammable: yes}
    unless: {general_industry: yes}
    concludes: process_duty
    because: A flammable liquid calls for a heavy-duty pump.
    lesson: A steel casing and a stiff shaft keep a seal leak from becoming a fire.
    source: ["stewart: 2.1.5", "judgement: flammable counts as hazardous"]

  - id: duty.light-ends
    when: {specific_gravity: {below: $light_gravity}}
    unless: {general_industry: yes, flammable: {known: yes}, liquid_group: {known: yes}}
    concludes: process_duty
    because: "A liquid of specific gravity {specific_gravity} is taken to be a flammable light end, as it has no known name."
    lesson: Almost every liquid this light is a liquefied gas.
    source: "judgement: usual practice for LPG and light hydrocarbons"

  - id: duty.critical
    when: {critical: yes}
    unless: {general_industry: yes}
    concludes: process_duty
    because: A critical service calls for a heavy-duty pump.
    lesson: The dearer pump is cheap beside a day of lost production.
    source: "stewart: 2.1.5"

  - id: duty.hot
    when: {temperature: {above: 150 degC}}
    concludes: heavy_duty
    because: "{temperature} is above the {threshold} from which heavy duty is indicated."
    lesson: A foot-mounted casing grows upward with heat and loses its alignment.
    source: "api-610: service limits"

  - id: duty.discharge-pressure
    when: {pressure: {above: 19 bar}}
    concludes: heavy_duty
    because: "{pressure} is above the {threshold} from which heavy duty is indicated."
    lesson: Medium-duty casings have light flanges and thin walls.
    source: "api-610: service limits"

  - id: duty.suction-pressure
    when: {suction_pressure: {above: 5 barg}}
    concludes: heavy_duty
    because: "A suction pressure of {suction_pressure} is above the {threshold} from which heavy duty is indicated."
    lesson: Suction pressure loads the seal and the thrust bearing, whatever the head.
    source: "api-610: service limits"

  - id: duty.head
    when: {head: {above: 120 m}}
    concludes: heavy_duty
    because: "{head} of head is above the {threshold} from which heavy duty is indicated."
    lesson: A large impeller at high speed bends a light shaft.
    source: "api-610: service limits"

  - id: duty.heavy-and-hot
    when: {heavy_duty: yes, temperature: {above: $hot}}
    concludes: process_duty
    because: "Above {threshold} the general-purpose types stop, and centreline-mounted ones take over."
    lesson: A casing held at its centreline grows evenly about the shaft.
    source: ["stewart: Table 2.4", "neerken: viscous liquids"]

  - id: duty.utility
    when: {standard: api, liquid_group: {known: yes}}
    unless: {heavy_duty: yes, hazardous: yes, flammable: yes, critical: yes, volatile: yes, provisional: yes, liquid_group: [oil, hydrocarbon]}
    concludes: utility_service
    because: The liquid is not known to be toxic or flammable and the duty is light, so even an API project may buy a medium-duty pump.
    lesson: API 610 itself lets such services go to industrial pumps.
    source: ["api-610: service limits", "judgement: the practice of API projects"]

  - id: duty.api-build
    when: {process_duty: yes}
    applies_to: api_build
    points: 6
    because: It is offered to API 610, as this service needs.
    lesson: API pumps have steel casings, stiff shafts and room for dual seals.
    source: "stewart: 2.1.5"

  - id: duty.medium-build
    when: {process_duty: yes}
    unless: {utility_service: yes}
    applies_to: end_suction
    points: -5
    status: conditional
    because: It is a medium-duty pump in a heavy-duty service; it needs the purchaser's waiver.
    lesson: Oil and gas plants keep B73 pumps for utilities and occasional chemical transfer.
    source: ["stewart: 2.1.5, for the two classes", "judgement: the waiver"]

  - id: duty.utility-build
    when: {utility_service: yes}
    applies_to: end_suction
    points: -4
    because: It would do, but the project's other pumps are to API 610, and one class means fewer spares.
    lesson: Oil and gas plants keep B73 pumps for utilities.
    source: "judgement: the practice of API projects"

  - id: duty.submerged-motor
    when: {process_duty: yes}
    unless: {installation: well, temperature: {below: $cryogenic}}
    applies_to: submersible
    points: -8
    because: Process plants keep the motor out of the liquid where they can.
    lesson: A submerged motor is hard to certify for a hazardous area, and hard to watch.
    source: "judgement: usual practice in process plants"

  - id: duty.light-build
    when: {process_duty: yes}
    applies_to: [vertical_multistage, regenerative_turbine, self_priming]
    points: -12
    status: conditional
    because: It is a light industrial pump, seldom accepted for heavy duty; it needs the purchaser's waiver.
    lesson: Pressed-steel stages, iron casings and small seals do not meet process specifications.
    source: "judgement: not built to API 610"

  - id: duty.inline-upkeep
    when: {process_duty: yes}
    unless: {tight_space: yes}
    applies_to: inline
    points: -6
    because: Where there is room, process plants prefer a horizontal pump, which is easier to work on.
    lesson: An in-line pump's motor must be lifted off for most repairs.
    source: "judgement: usual practice in process plants"

  - id: duty.overbuilt
    unless: {process_duty: yes}
    applies_to: api_overhung
    points: -5
    because: It is built for the hazards of oil and gas at several times the price of a B73 pump, and the project does not ask for API standards.
    lesson: Buy heavy duty for a reason, not by habit.
    source: "judgement: its price"

  - id: duty.past-medium
    when: {heavy_duty: yes}
    applies_to: [end_suction, inline]
    points: -3
    caution: yes
    because: The duty is in the heavy-duty range; check the casing, shaft and seal ratings.
    lesson: A catalogue's corner is where a medium-duty pump is least reliable.
    source: "api-610: service limits"

  - id: duty.medium-suffices
    unless: {process_duty: yes, heavy_duty: yes, hazardous: yes, flammable: yes, critical: yes}
    applies_to: [end_suction, inline]
    points: 3
    because: The duty is within a medium-duty pump's reach, provided that the liquid is neither toxic nor flammable.
    lesson: General service is what B73 pumps are made for. A liquid that is not named is not thereby harmless.
    source: "stewart: 2.1.5"
