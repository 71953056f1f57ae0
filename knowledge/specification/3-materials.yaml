# The least material that will do, then the usual upgrades. The first clause that holds settles an item: cold first, then chemistry, then wear.
specification:
  - id: materials.oxygen
    item: materials
    value: ["Bronze or nickel-copper, cleaned for oxygen"]
    when: {liquid_group: oxygen}
    caution: yes
    because: Oil and steel burn in oxygen.
    source: "judgement: usual practice"

  - id: materials.unknown
    item: materials
    when: {liquid_group: {known: no}}
    unless: {slurry_service: yes, hygienic: yes}
    question: yes
    because: What is the liquid, and what in it corrodes or erodes? No material is named until that is known.
    source: "judgement: a class depends on the liquid"

  - id: materials.cold-halide
    item: materials
    value: [Alloy C-276]
    when: {coldest_metal: {below: -29 degC}, liquid_group: [halide, hydrofluoric_acid]}
    because: "At {coldest_metal} lined iron is brittle, and the liquid pits stainless steel."
    source: "judgement: usual practice"

  - id: materials.cryogenic
    item: materials
    value: [A-7, A-8]
    when: {coldest_metal: {below: -100 degC}}
    because: "The metal may fall to {coldest_metal}, where only austenitic steel stays tough."
    source: "api-610: Table G.1"

  - id: materials.cold-aqueous
    item: materials
    value: [A-8]
    when: {coldest_metal: {below: -29 degC}}
    unless: {liquid_group: [hydrocarbon, oil, liquefied_gas, solvent, glycol, ammonia, chlorine, inert_gas]}
    because: "The metal may fall to {coldest_metal}, and the liquid corrodes steel."
    source: "judgement: usual practice"

  - id: materials.cold-lc3
    item: materials
    value: [S-5 (LC3), S-6 (LC3), A-8]
    when: {coldest_metal: {below: -73 degC}}
    because: "The metal may fall to {coldest_metal}, so the casing is of 3.5% nickel steel."
    source: ["api-610: Table G.1", "judgement: the upgrades"]

  - id: materials.cold-lc2
    item: materials
    value: [S-5 (LC2), S-6 (LC2), A-8]
    when: {coldest_metal: {below: -46 degC}}
    because: "The metal may fall to {coldest_metal}, so the casing is of 2.5% nickel steel."
    source: ["api-610: Table G.1", "judgement: the upgrades"]

  - id: materials.cold-lcb
    item: materials
    value: [S-5 (LCB), S-6 (LCB), A-8]
    when: {coldest_metal: {below: -29 degC}}
    because: "The metal may fall to {coldest_metal}, where plain steel is brittle."
    source: ["api-610: Table G.1", "judgement: the upgrades"]

  - id: materials.cold-mixture
    item: materials
    value: [S-5 (LCB), S-6 (LCB), A-8]
    when: {coldest_metal: {below: -20 degC}, liquid_group: [liquefied_gas]}
    because: "The metal may fall to about {coldest_metal}, and lower if the gas is lighter than stated."
    source: "judgement: a margin on the limit of plain steel"

  - id: materials.hygienic
    item: materials
    value: ["316L, polished to Ra 0.8 µm"]
    when: {hygienic: yes}
    because: It must be smooth enough to clean in place.
    source: "judgement: usual practice"

  - id: materials.hose
    item: materials
    value: [Hose to suit the liquid]
    applies_to: [peristaltic]
    because: Only the hose is wetted; the maker matches its rubber to the liquid.
    source: "judgement: usual practice"

  - id: materials.hot-halide
    item: materials
    value: ["Zirconium, tantalum or silicon carbide"]
    when: {liquid_group: halide, temperature: {above: 150 degC}}
    caution: yes
    because: "At {temperature} linings fail, and the liquid pits stainless steel."
    source: "judgement: usual practice"

  - id: materials.halide
    item: materials
    value: [Fluoropolymer-lined, Solid PVDF]
    when: {liquid_group: halide}
    because: It pits every stainless steel, so no metal is wetted.
    source: "judgement: usual practice"

  - id: materials.hydrofluoric
    item: materials
    value: [S-9, Fluoropolymer-lined]
    when: {liquid_group: hydrofluoric_acid}
    caution: yes
    because: Nickel-copper resists the nearly dry acid; a weaker one needs a lining, and neither may touch glass or silica.
    source: "judgement: usual practice"

  - id: materials.chlorine
    item: materials
    value: [S-5 (LCB), Alloy C-276]
    when: {liquid_group: chlorine}
    caution: yes
    because: Steel resists chlorine only while it is dry; titanium burns in it.
    source: "judgement: usual practice"

  - id: materials.strong-sulphuric
    item: materials
    value: [A-8, Alloy 20, Fluoropolymer-lined]
    when: {liquid_group: sulphuric_acid, specific_gravity: {above: 1.78}, temperature: {at_most: 50 degC}}
    because: Stainless steel resists the strong acid while it is cool.
    source: "judgement: usual practice"

  - id: materials.sulphuric
    item: materials
    value: [Fluoropolymer-lined, High-silicon iron]
    when: {liquid_group: sulphuric_acid}
    caution: yes
    because: Weak or hot sulphuric acid attacks stainless steel.
    source: "judgement: usual practice"

  - id: materials.acid-slurry
    item: materials
    value: [Duplex white iron, Rubber-lined]
    when: {slurry_service: yes, corrosive: yes}
    applies_to: [centrifugal]
    caution: yes
    because: The liquid both corrodes and wears.
    source: "judgement: usual practice"

  - id: materials.acid-slurry-displacement
    item: materials
    value: [Duplex steel, Rubber-lined]
    when: {slurry_service: yes, corrosive: yes}
    caution: yes
    because: The liquid both corrodes and wears, so the wearing parts are of an elastomer and renewable.
    source: "judgement: usual practice"

  - id: materials.fine-slurry
    item: materials
    value: [Rubber-lined, High-chrome iron]
    when: {slurry_service: yes, largest_particle: {at_most: 2 mm}, temperature: {at_most: 77 degC}, head: {at_most: 40 m}}
    unless: {flammable: yes, solvent: yes, liquid_group: [hydrocarbon, oil]}
    applies_to: [slurry, vertical_sump]
    because: Rubber outlasts metal on fine solids, at a low tip speed and with no oil.
    source: ["published: slurry linings", "judgement: the head"]

  - id: materials.slurry
    item: materials
    value: [High-chrome iron]
    when: {slurry_service: yes}
    unless: {flammable: yes}
    applies_to: [centrifugal]
    because: Hard iron resists solids that may be too coarse, hot or fast for rubber.
    source: "published: slurry linings"

  - id: materials.abrasive-oil
    item: materials
    value: ["S-6, hard-faced", "C-6, hard-faced"]
    when: {slurry_service: yes, flammable: yes}
    applies_to: [centrifugal]
    because: Hard iron is too brittle to hold a flammable liquid, so steel is faced where it wears.
    source: "judgement: usual practice"

  - id: materials.slurry-displacement
    item: materials
    value: ["Steel, with hardened wearing parts"]
    when: {slurry_service: yes}
    because: The parts that the solids wear are hard and renewable.
    source: "judgement: usual practice"

  - id: materials.acid
    item: materials
    value: [A-8, Alloy 20, Fluoropolymer-lined]
    when: {liquid_group: acid}
    caution: yes
    because: The acid attacks steel; its strength, heat and chlorides decide among these.
    source: "judgement: usual practice"

  - id: materials.hot-caustic
    item: materials
    value: [S-9, Alloy 20]
    when: {liquid_group: caustic, temperature: {at_least: 100 degC}}
    because: "At {temperature} caustic cracks steel and stainless steel."
    source: "api-610: Table G.1"

  - id: materials.molten-salt
    item: materials
    value: [A-8, 347H stainless steel]
    when: {liquid_group: molten_salt}
    because: Molten salt scales plain steel.
    source: "judgement: usual practice"

  - id: materials.sour-water
    item: materials
    value: [D-1, D-2]
    when: {liquid_group: sour_water}
    because: Sour water calls for duplex steel.
    source: "api-610: Table G.1"

  - id: materials.brine
    item: materials
    value: [D-1, D-2]
    when: {liquid_group: [brine, sea_water], pump_build: api}
    because: Its chlorides call for duplex steel.
    source: ["api-610: Table G.1, for brine", "judgement: sea water"]

  - id: materials.sea-water
    item: materials
    value: [Nickel-aluminium bronze, Duplex steel, Super duplex steel]
    when: {liquid_group: sea_water}
    because: Sea water corrodes iron, and pits 316 where it stands.
    source: "judgement: usual practice"

  - id: materials.plain-brine
    item: materials
    value: [Duplex steel, Super duplex steel]
    when: {liquid_group: brine}
    because: Its chlorides corrode iron and pit 316.
    source: "judgement: usual practice"

  - id: materials.caustic
    item: materials
    value: [S-5, S-8, A-8]
    when: {liquid_group: caustic, pump_build: api}
    because: Steel resists cool caustic; stainless steel keeps iron out of it, and suits a strong or warm one.
    source: ["api-610: Table G.1, under 20%", "judgement: the upgrades"]

  - id: materials.amine
    item: materials
    value: [S-5, S-8, A-8]
    when: {liquid_group: amine, pump_build: api}
    because: Steel resists a clean amine, and stainless steel a loaded or warm one; no copper alloy.
    source: "judgement: usual practice"

  - id: materials.very-hot
    item: materials
    value: [C-6, A-8]
    when: {pump_build: api, temperature: {above: 370 degC}}
    because: "At {temperature} the casing is of 12% chrome steel."
    source: ["api-610: Table G.1", "judgement: the upgrades"]

  - id: materials.sour-api-water
    item: materials
    value: [S-8, A-8, D-1]
    when: {pump_build: api, sour: yes, liquid_group: water}
    because: Water with hydrogen sulphide calls for stainless internals at least.
    source: "judgement: usual practice"

  - id: materials.corrosive-api
    item: materials
    value: [S-6, S-8, A-8]
    when: {pump_build: api, corrosive: yes}
    because: The liquid corrodes steel, so the internals are stainless at least.
    source: ["api-610: Table G.1, for foul water", "judgement: the upgrades"]

  - id: materials.sour-api
    item: materials
    value: [S-6, S-8, A-8]
    when: {pump_build: api, sour: yes}
    because: With hydrogen sulphide the internals are stainless at least.
    source: "judgement: usual practice"

  - id: materials.boiler-feed-barrel
    item: materials
    value: [S-6, C-6]
    when: {pump_build: api, liquid_group: water, temperature: {above: 95 degC}}
    applies_to: [barrel]
    because: Hot water washes out plain steel internals.
    source: ["api-610: Table G.1", "judgement: the upgrades"]

  - id: materials.boiler-feed-split
    item: materials
    value: [C-6, A-8]
    when: {pump_build: api, liquid_group: water, temperature: {above: 95 degC}}
    applies_to: [multistage, between_bearings]
    because: Hot water cuts the joint of a split steel casing.
    source: ["api-610: Table G.1", "judgement: the upgrades"]

  - id: materials.hot-water
    item: materials
    value: [S-6, C-6]
    when: {pump_build: api, liquid_group: water, temperature: {above: 175 degC}}
    because: "Water at {temperature} calls for 12% chrome internals."
    source: "api-610: Table G.1"

  - id: materials.api-water
    item: materials
    value: [S-5, S-6, S-8]
    when: {pump_build: api, liquid_group: water}
    because: Steel is the least that API makers offer for water; stainless internals last longer.
    source: ["api-610: Table G.1, over 120 C", "judgement: cooler water, and the upgrades"]

  - id: materials.hot-oil
    item: materials
    value: [S-6, C-6]
    when: {pump_build: api, liquid_group: [hydrocarbon, oil, liquefied_gas, solvent, glycol, ammonia, sulphur], temperature: {above: 230 degC}}
    because: "At {temperature} the internals are of 12% chrome steel."
    source: ["api-610: Table G.1", "judgement: the upgrades"]

  - id: materials.api-oil
    item: materials
    value: [S-1, S-5, S-6]
    when: {pump_build: api, liquid_group: [hydrocarbon, oil, liquefied_gas, solvent, glycol, ammonia, sulphur]}
    because: The liquid does not corrode steel; many makers start at S-5.
    source: ["api-610: Table G.1", "judgement: the upgrades"]

  - id: materials.api-other
    item: materials
    value: [S-6, S-8, A-8]
    when: {pump_build: api}
    caution: yes
    because: Stainless internals are the cautious choice for a liquid that the tables do not list.
    source: "judgement: usual practice"

  - id: materials.stock
    item: materials
    value: [316 stainless steel, Duplex steel]
    when: {liquid_group: [pulp, food]}
    because: Stainless steel keeps rust out of the product.
    source: "judgement: usual practice"

  - id: materials.mill-water
    item: materials
    value: [316 stainless steel, Duplex steel]
    when: {sector: pulp_paper}
    because: A mill's liquors and white water corrode iron.
    source: "judgement: usual practice"

  - id: materials.corrosive
    item: materials
    value: [316 stainless steel, Duplex steel, Fluoropolymer-lined]
    when: {corrosive: yes}
    caution: yes
    because: The liquid attacks iron and steel; what is in it decides among these.
    source: "judgement: usual practice"

  - id: materials.chemical
    item: materials
    value: [316 stainless steel, Fluoropolymer-lined]
    when: {liquid_group: [chemical, caustic, amine, inert_gas]}
    because: Stainless steel is the usual choice for a chemical that the tables do not list.
    source: "judgement: usual practice"

  - id: materials.hazardous
    item: materials
    value: [Cast steel, 316 stainless steel]
    when: {hazardous: yes}
    because: Cast iron may crack, so it does not hold a hazardous liquid.
    source: "published: no cast iron casing"

  - id: materials.flammable
    item: materials
    value: [Cast steel, 316 stainless steel]
    when: {flammable: yes}
    because: Cast iron may crack, so it does not hold a flammable liquid.
    source: "published: no cast iron casing"

  - id: materials.hot
    item: materials
    value: [Cast steel, 12% chrome steel, 316 stainless steel]
    when: {temperature: {above: 120 degC}}
    because: "{temperature} is too hot for cast iron."
    source: ["api-610: Table G.1, for water", "judgement: other liquids"]

  - id: materials.pressure
    item: materials
    value: [Cast steel, 12% chrome steel, 316 stainless steel]
    when: {pressure: {above: 25 bar}}
    because: "{pressure} is too much for cast iron."
    source: "judgement: the figure"

  - id: materials.well
    item: materials
    value: [304 stainless steel, 316 stainless steel]
    when: {liquid_group: water}
    unless: {installation: sump}
    applies_to: [submersible, vertical_multistage]
    because: Borehole and stacked pumps are pressed from stainless sheet.
    source: "judgement: usual practice"

  - id: materials.sewage
    item: materials
    value: [Cast iron, "Cast iron, with a hard-iron impeller"]
    when: {liquid_group: sewage}
    because: Iron serves in sewage; grit calls for a hard impeller.
    source: "judgement: usual practice"

  - id: materials.water
    item: materials
    value: [Cast iron, "Cast iron, with a bronze impeller", 316 stainless steel]
    when: {liquid_group: water}
    because: Iron serves in cool water; bronze or stainless steel lasts longer.
    source: ["api-610: Table G.1", "judgement: the upgrades"]

  - id: materials.iron
    item: materials
    value: [Cast iron, Cast steel]
    because: Nothing that is known of the liquid attacks iron.
    source: "judgement: usual practice"

  - id: elastomer.graphite
    item: elastomer
    value: Graphite
    when: {temperature: {above: 176 degC}}
    unless: {liquid_group: water}
    because: "At {temperature} elastomers fail."
    source: "judgement: usual practice"

  - id: elastomer.cold
    item: elastomer
    value: PTFE or graphite
    when: {temperature: {below: -40 degC}}
    because: "At {temperature} elastomers are brittle."
    source: "judgement: usual practice"

  - id: elastomer.chilled
    item: elastomer
    value: Low-temperature nitrile
    when: {coldest_metal: {below: -18 degC}, liquid_group: [liquefied_gas, hydrocarbon, oil]}
    because: "At {coldest_metal} a fluoroelastomer is too stiff to seal."
    source: "judgement: usual practice"

  - id: elastomer.aggressive
    item: elastomer
    value: Perfluoroelastomer or PTFE
    when: {liquid_group: [solvent, amine, chlorine, hydrofluoric_acid, sulphuric_acid]}
    because: The liquid attacks common elastomers.
    source: "judgement: usual practice"

  - id: elastomer.solvent
    item: elastomer
    value: Perfluoroelastomer or PTFE
    when: {solvent: yes}
    because: The liquid swells common elastomers.
    source: "judgement: usual practice"

  - id: elastomer.alkali
    item: elastomer
    value: EPDM
    when: {liquid_group: [caustic, ammonia]}
    unless: {flammable: yes}
    because: Alkalis attack a fluoroelastomer.
    source: "judgement: usual practice"

  - id: elastomer.hot-water
    item: elastomer
    value: EPDM
    when: {liquid_group: water, temperature: {above: 80 degC}}
    unless: {flammable: yes}
    because: "Water at {temperature} attacks a fluoroelastomer."
    source: "judgement: usual practice"

  - id: elastomer.oil
    item: elastomer
    value: Fluoroelastomer
    when: {liquid_group: [hydrocarbon, oil, liquefied_gas]}
    because: Oil swells EPDM and natural rubber.
    source: "judgement: usual practice"

  - id: materials.sour-hardness
    item: note
    when: {sour: yes}
    caution: yes
    because: "Wet hydrogen sulphide cracks hard steel: limit the hardness of wetted parts, after NACE."
    source: "published: sour service"

  - id: materials.chill-unknown
    item: note
    when: {liquid_group: liquefied_gas, vapor_pressure: {known: no}}
    caution: yes
    because: A liquefied gas chills the metal when it leaks; give its vapour pressure, which sets how far.
    source: "judgement: usual practice"

  - id: materials.confirm
    item: note
    because: A materials engineer confirms the materials.
    source: "judgement: traces in the liquid can decide"
