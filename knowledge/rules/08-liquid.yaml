# Gas, shear, temperature, corrosion and leakage.
conclusions:
  gassy: There is more free gas than an impeller can pass
  gentle_handling: The liquid must not be sheared or emulsified

rules:
  - id: gas.much
    when: {gas: {above: $centrifugal_gas}}
    concludes: gassy
    because: "{gas} of free gas is more than the {threshold} that a centrifugal passes."
    lesson: An impeller is a centrifuge, and gathers the gas in its eye.
    source: "stewart: 2.3.2.1 (c) and 2.3.3"

  - id: gas.slugs
    when: {gas_poorly_dispersed: yes}
    concludes: gassy
    because: The gas comes in slugs.
    lesson: The average gas content says nothing of the worst second.
    source: "stewart: 2.3.2.1 (c)"

  - id: gas.slugs-centrifugal
    when: {gas_poorly_dispersed: yes}
    applies_to: centrifugal
    points: -10
    status: conditional
    because: A slug of gas makes it lose suction; it needs a separator ahead of it.
    lesson: This is the third of the five tests for leaving the centrifugal family.
    source: "stewart: 2.3.2.1 (c) and 2.3.3"

  - id: gas.screws
    when: {gassy: yes}
    applies_to: [twin_screw, progressive_cavity]
    points: 14
    because: Its closed cavities carry gas and liquid along together.
    lesson: The twin screw is the usual multiphase pump.
    source: "stewart: Table 2.5, rows 6 and 8"

  - id: gas.regenerative
    when: {gassy: yes}
    applies_to: regenerative_turbine
    points: 4
    because: It passes much gas or vapour without locking.
    lesson: Its channel keeps gas and liquid mixed.
    source: "stewart: Table 2.6"

  - id: gas.with-poor-suction
    when: {gas: {above: 1 vol%}, poor_suction: yes}
    applies_to: centrifugal
    points: -3
    caution: yes
    because: Gas together with little NPSH is the worst case for losing suction, above all at reduced flow.
    lesson: Gas takes up the margin that NPSHr assumes.
    source: ["stewart: 2.3.3", "judgement: the figure"]

  - id: gas.carbon-dioxide
    when: {carbon_dioxide: yes}
    applies_to: progressive_cavity
    points: -15
    status: conditional
    because: Carbon dioxide swells and blisters its stator; it needs a proven special elastomer.
    lesson: Gas that soaks into rubber bursts it when the pressure drops.
    source: "stewart: Table 2.5, row 6"

  - id: shear.sensitive
    when: {shear_sensitive: yes}
    concludes: gentle_handling
    because: The liquid must not be sheared or emulsified.
    lesson: An emulsion made in the pump has to be broken in the separator.
    source: "stewart: 2.3.2"

  - id: shear.wet-oil
    when: {water_cut: {above: $wet_oil}}
    unless: {shear_sensitive: no}
    concludes: gentle_handling
    because: "Oil with {water_cut} of water is wet (over {threshold}), and emulsifies."
    lesson: Wet oil wants a slow rotary pump.
    source: "stewart: 2.3.5"

  - id: shear.impeller
    when: {gentle_handling: yes}
    applies_to: [centrifugal, regenerative_turbine, jet]
    except: non_clog
    points: -12
    status: conditional
    because: It is a good mixer; it will only do if some emulsion or shear can be accepted, at low speed.
    lesson: Impellers agitate whatever they pump.
    source: "stewart: 2.3.2 and 2.3.3"

  - id: shear.close-clearances
    when: {shear_sensitive: yes}
    applies_to: [rubs, sliding_vane]
    points: -10
    status: conditional
    because: It squeezes the liquid between rubbing parts; it will only do if a trial shows that the product survives.
    lesson: A gear's mesh is a mill.
    source: "judgement: usual practice for latex and food"

  - id: shear.rotary
    when: {gentle_handling: yes}
    applies_to: rotary
    points: 6
    because: At 300 to 400 rpm a rotary pump barely mixes the liquid.
    lesson: Low speed matters as much as the type.
    source: "stewart: 2.3.5"

  - id: shear.gentle
    when: {gentle_handling: yes}
    applies_to: gentle
    points: 6
    because: It carries the liquid in large, slow pockets.
    lesson: Shear comes from speed across small gaps.
    source: ["stewart: Table 2.6", "pumps-selection: nature of the medium", "judgement: lobes and diaphragms"]

  - id: temperature.review
    when: {temperature: {above: $hot}}
    review: yes
    because: "Above {threshold} each application needs its own review: materials, warm-up, seals and cooling."
    lesson: Heat lowers flange ratings and moves the shaft.
    source: "stewart: Table 2.3 and 2.2.1.3"

  - id: temperature.hot-screw
    when: {temperature: {above: $rotary_temperature}, viscosity: {above: $uneconomic_viscosity}}
    applies_to: twin_screw
    points: 10
    because: With outside bearings and timing gears, it is the rotary pump for a hot, viscous liquid.
    lesson: Its price is four shaft seals instead of one.
    source: "neerken: viscous liquids"

  - id: temperature.cryogenic
    when: {temperature: {below: $cryogenic}}
    applies_to: vertical_can
    points: 8
    because: "At {temperature} a vertical pump keeps its seal warm, far from the liquid."
    lesson: Seals and bearings must not be cooled with the casing.
    source: "judgement: usual practice for ethylene and LNG"

  - id: temperature.cryogenic-tank
    when: {temperature: {below: $cryogenic}, wet_pit: yes}
    applies_to: submersible
    points: 30
    because: In a cryogenic tank a submerged motor needs no seal and no nozzle below the level.
    lesson: Liquefied gases do not conduct, so the motor can run in them.
    source: "judgement: usual practice for LNG"

  - id: corrosion.rotary
    when: {corrosive: yes}
    applies_to: [rubs, sliding_vane]
    points: -6
    status: conditional
    because: Stainless rotors gall and seize, so a corrosive liquid needs a special alloy or plastic build.
    lesson: Close-running parts need materials that slide well, and these seldom resist corrosion.
    source: "stewart: 2.3.5"

  - id: corrosion.solvent-in-rubber
    when: {solvent: yes}
    applies_to: [peristaltic, progressive_cavity]
    points: -6
    status: conditional
    because: The liquid swells common elastomers; its hose or stator must be proven on it.
    lesson: A swollen stator stalls the rotor.
    source: "judgement: usual practice for solvents"

  - id: corrosion.review
    when: {corrosive: yes}
    review: yes
    because: The liquid is corrosive; confirm that the type is offered in a suitable material, with a suitable seal and flush.
    lesson: Not every type is made in every alloy.
    source: ["stewart: 2.2.1, corrosive nature", "neerken: the system"]

  - id: leakage.packing
    when: {hazardous: yes}
    applies_to: packed
    points: -6
    status: conditional
    because: Its packing leaks; a hazardous liquid needs a double stuffing box with a closed drain.
    lesson: Packing must weep to stay cool.
    source: "stewart: 2.3.4"

  - id: leakage.no-seal
    when: {hazardous: yes}
    applies_to: no_shaft_seal
    points: 3
    because: It has no shaft seal to leak.
    lesson: The seal is where most pumps first fail.
    source: ["stewart: Table 2.6", "pumps-selection: nature of the medium"]

  - id: leakage.light-casing
    when: {hazardous: yes}
    unless: {metering: yes}
    applies_to: [self_priming, air_diaphragm, peristaltic]
    points: -4
    status: conditional
    because: It vents, or spills when its diaphragm or hose fails, so a hazardous liquid needs its vent and its leak piped away.
    lesson: What a pump lets out when it fails matters more than what it lets out when it works.
    source: "judgement: containment of a hazardous liquid"

  - id: leakage.lethal
    when: {acutely_toxic: yes}
    applies_to: [self_priming, air_diaphragm, peristaltic, progressive_cavity, packed, lobe, regenerative_turbine, vertical_multistage]
    status: excluded
    because: One failed part would let out a liquid that can kill.
    lesson: A lethal liquid needs two barriers, with an alarm between them.
    source: "judgement: containment of a lethal liquid"

  - id: leakage.lethal-seal
    when: {acutely_toxic: yes}
    applies_to: [end_suction, inline, rotary]
    except: [peristaltic, progressive_cavity, lobe]
    points: -4
    status: conditional
    because: For a liquid that can kill it needs a pressurised dual seal or a magnetic drive, and the owner's consent to a light casing.
    lesson: Chlorine and HF plants buy canned or API pumps.
    source: "judgement: containment of a lethal liquid"

  - id: leakage.iron-casing
    when: {process_duty: yes}
    applies_to: rotary
    caution: yes
    because: Most rotary pumps come only in iron; this service needs one with a steel casing.
    lesson: Iron cracks when fire water meets it hot.
    source: ["neerken: viscous liquids", "judgement: steel for every heavy-duty service"]

  - id: leakage.sealless-first
    when: {hazardous: yes, hydraulic_power: {at_most: 50 kW}}
    unless: {standard: api}
    applies_to: sealless
    points: 14
    because: For a hazardous liquid at this size, it is simpler and tighter than a dual seal with its support system.
    lesson: Chemical plants go sealless; API projects mostly keep to dual seals.
    source: "judgement: usual practice in chemical plants"

  - id: leakage.sealless-unneeded
    unless: {hazardous: yes}
    applies_to: sealless
    points: -5
    because: The losses in its drive are only repaid on a liquid that must not leak.
    lesson: A mechanical seal is good enough for a harmless liquid.
    source: "judgement: a special-purpose pump"

  - id: leakage.sealless-far
    unless: {hazardous: yes, flammable: yes, corrosive: yes, volatile: yes, building_circuit: yes}
    applies_to: sealless
    status: conditional
    because: A sealed pump is more robust; take this one only if the liquid proves toxic, flammable or corrosive.
    lesson: A few seconds of dry running wreck its bearings.
    source: "judgement: a special-purpose pump"

  - id: leakage.seal-review
    when: {hazardous: yes}
    review: yes
    because: The liquid is hazardous; a sealed pump needs a dual seal, and an air permit may dictate the choice.
    lesson: The guide rates centrifugal and rotary pumps good on leakage only if they are sealed.
    source: ["stewart: Table 2.3", "judgement: the dual seal"]

  - id: leakage.open-hazardous
    when: {hazardous: yes}
    applies_to: archimedes_screw
    status: excluded
    because: It is open to the air, and the liquid is hazardous.
    lesson: An open trough contains nothing.
    source: "judgement: an open machine"

  - id: leakage.open-flammable
    when: {flammable: yes}
    applies_to: archimedes_screw
    status: excluded
    because: It is open to the air, and the liquid is flammable.
    lesson: An open trough contains nothing.
    source: "judgement: an open machine"

  - id: leakage.no-sparks
    when: {flammable: yes}
    applies_to: air_diaphragm
    points: 2
    because: It needs no electricity in an explosive atmosphere.
    lesson: It must still be earthed against static.
    source: "stewart: Table 2.6"
