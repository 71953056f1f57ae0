# Waters, brines and the chemicals that treat them. The format is in docs/names.md.
liquids:
  # Clean waters
  - id: water
    name: water
    names: [h2o]
    group: water
    basis: water
    freezes: 0 degC
    covers: [water, sea_water, sour_water, brine, sewage]
    source: &steam_tables "iapws: saturated liquid water"
  - id: fresh_water
    name: fresh water
    names: [clean water, clear water, sweet water, treated water, filtered water, clarified water, settled water,
      soft water, softened water, hard water, service water, utility water, plant water, industrial water,
      technical water, process water, make-up water, wash water, washing water, washdown water, rinse water,
      flush water, flushing water, seal water, gland water, spray water, dilution water, backwash water, test water,
      hydrotest water, recycled water, reclaimed water, reuse water, non-potable water, pool water, swimming pool water,
      chlorinated water, dechlorinated water, ozonated water, permeate, ro permeate, ro water, reverse osmosis water]
    group: water
    basis: water
    freezes: 0 degC
    source: *steam_tables
  - id: drinking_water
    name: drinking water
    names: [potable water, tap water, mains water, city water, town water, municipal water, domestic water,
      domestic cold water, wholesome water]
    fluid_only: [potable, dcw, bcw]
    group: water
    basis: water
    freezes: 0 degC
    source: *steam_tables
  - id: raw_water
    name: raw water
    names: [untreated water, river water, lake water, canal water, pond water, dam water, reservoir water,
      surface water, ground water, well water, borehole water, bore water, spring water, irrigation water, storm water,
      rain water, flood water, drainage water, run-off water, seepage water, melt water]
    fluid_only: [run-off]
    group: water
    basis: water
    freezes: 0 degC
    source: *steam_tables
  - id: fire_water
    name: fire water
    names: [fire-fighting water, sprinkler water, hydrant water, deluge water]
    group: water
    basis: water
    freezes: 0 degC
    source: *steam_tables
  - id: cooling_water
    name: cooling water
    names: [cold water, chilled water, ice water, condenser water, cooling tower water, tower water, circulating water,
      closed cooling water, jacket water, tempered water, chw]
    fluid_only: [cw, ccw, cwr, chwr, cccw, jcw]
    group: water
    basis: water
    freezes: 0 degC
    source: *steam_tables
  - id: hot_water
    name: hot water
    names: [warm water, heating water, heating hot water, district heating water, domestic hot water, superheated water,
      pressurised water, lthw, mthw, hthw, lphw, mphw, hphw, hhw, dhw]
    fluid_only: [hw, hwr]
    group: water
    basis: water
    freezes: 0 degC
    source: *steam_tables
  - id: demineralised_water
    name: demineralised water
    names: [demin water, demi water, dm water, deionised water, di water, distilled water, desalinated water,
      desal water, polished water, polished condensate, pure water, ultrapure water, high-purity water, demin]
    fluid_only: [dmw, diw, upw]
    group: water
    basis: water
    freezes: 0 degC
    source: *steam_tables
  - id: purified_water
    name: purified water
    names: [wfi, water for injection, highly purified water, sterile water, usp water, pharmaceutical water]
    group: water
    nature: [hygienic]
    basis: water
    freezes: 0 degC
    instead:
      - {liquid: injection_water, sectors: [oil_gas]}
    source: *steam_tables

  # The steam cycle
  - id: feed_water
    name: feed water
    names: [deaerated water]
    group: water
    basis: water
    freezes: 0 degC
    instead:
      - {liquid: boiler_feed_water, words: [boiler, steam, hrsg, economiser, deaerator]}
    source: *steam_tables
  - id: boiler_feed_water
    name: boiler feed water
    names: [bfw, boiler water, hrsg feed water, steam generator feed water]
    group: water
    basis: water
    gives: {temperature: 105 degC}
    freezes: 0 degC
    source: [*steam_tables, "judgement: the temperature is that of a low-pressure deaerator"]
  - id: steam_condensate
    name: steam condensate
    names: [condensate water, condensed water, water condensate, condensed steam, turbine condensate,
      hotwell condensate, boiler condensate, lp condensate, mp condensate, hp condensate, process condensate,
      evaporator condensate, heater drains]
    group: water
    basis: water
    freezes: 0 degC
    source: *steam_tables
  - id: blowdown
    name: blowdown water
    names: [boiler blowdown, cooling tower blowdown, continuous blowdown, intermittent blowdown]
    fluid_only: [blowdown]
    group: water
    basis: water
    freezes: 0 degC
    source: *steam_tables
  - id: quench_water
    name: quench water
    group: water
    basis: water
    freezes: 0 degC
    source: *steam_tables

  # Nuclear
  - id: reactor_coolant
    name: reactor coolant
    names: [primary coolant, borated water, spent fuel pool water, refuelling water, letdown water, radwaste]
    group: water
    nature: [hazardous]
    basis: water
    source: "judgement: the boron changes water's properties by under 1%; the water is taken to be radioactive"
  - id: boric_acid
    name: boric acid
    names: [h3bo3, boric acid concentrate]
    group: chemical
    nature: [corrosive, crystallising]
    basis: water
    density: [[25 degC, 1011 kg/m3]]
    range: [15 degC, 120 degC]
    rough: yes
    ask: How strong is it, and is the line heated to keep it dissolved?
    source: "judgement: a 4% solution"
  - id: heavy_water
    name: heavy water
    names: [d2o, deuterium oxide]
    group: water
    nature: [hazardous]
    basis: water
    density: [[20 degC, 1105 kg/m3], [60 degC, 1091 kg/m3], [100 degC, 1063 kg/m3], [200 degC, 958 kg/m3],
      [250 degC, 884 kg/m3], [300 degC, 784 kg/m3]]
    viscosity: [[20 degC, 1.24 cP], [60 degC, 0.55 cP], [100 degC, 0.326 cP], [200 degC, 0.152 cP],
      [300 degC, 0.094 cP]]
    vapor_pressure: [[20 degC, 2.0 kPa], [60 degC, 18.2 kPa], [100 degC, 96.3 kPa], [200 degC, 1547 kPa],
      [300 degC, 8693 kPa]]
    range: [4 degC, 300 degC]
    freezes: 3.8 degC
    source: "coolprop: saturated heavy water"

  # Salt waters
  - id: sea_water
    name: sea water
    names: [salt water, salty water, saline water, ocean water, harbour water, sea cooling water, cooling sea water,
      ballast water, water ballast]
    fluid_only: [ballast, sw]
    group: sea_water
    nature: [corrosive]
    basis: water
    density: [[0 degC, 1028 kg/m3], [20 degC, 1025 kg/m3], [40 degC, 1018 kg/m3], [60 degC, 1009 kg/m3],
      [100 degC, 984 kg/m3]]
    viscosity: [[0 degC, 1.89 cP], [20 degC, 1.09 cP], [40 degC, 0.706 cP], [60 degC, 0.505 cP], [100 degC, 0.311 cP]]
    vapor_pressure: [[20 degC, 2.29 kPa]]
    range: [-2 degC, 120 degC]
    freezes: -2.5 degC
    source: ["coolprop: sea water of 35 g/kg", "judgement: the freezing point allows for saltier seas"]
  - id: brackish_water
    name: brackish water
    names: [estuary water, estuarine water, tidal water]
    group: sea_water
    nature: [corrosive]
    basis: water
    density: [[20 degC, 1002 kg/m3]]
    range: [0 degC, 100 degC]
    freezes: -2 degC
    source: "coolprop: sea water diluted to 5 g/kg"
  - id: ro_concentrate
    name: RO concentrate
    names: [ro reject, ro brine, reverse osmosis concentrate, reverse osmosis reject, reject brine, brine reject,
      desalination brine, sea water concentrate, sea water brine, membrane concentrate]
    group: brine
    nature: [corrosive]
    basis: water
    density: [[20 degC, 1048 kg/m3]]
    viscosity: [[20 degC, 1.16 cP]]
    range: [0 degC, 80 degC]
    rough: yes
    ask: Is the plant's feed sea water or brackish water?
    source: "coolprop: sea water concentrated to 65 g/kg"
  - id: brine
    name: brine
    names: [salt solution, saline, geothermal brine, lithium brine, bittern]
    group: brine
    nature: [corrosive]
    basis: water
    density: [[-20 degC, 1170 kg/m3], [20 degC, 1150 kg/m3], [100 degC, 1105 kg/m3]]
    viscosity: [[-20 degC, 6 cP], [20 degC, 1.6 cP], [100 degC, 0.46 cP]]
    range: [-20 degC, 120 degC]
    rough: yes
    vague: yes
    covers: [brine]
    instead:
      - {liquid: calcium_chloride, temperature_below: -20 degC}
      - {liquid: ro_concentrate, words: [ro, swro, reverse osmosis, desalination]}
    ask: Which salt is it, and how strong?
    source: "judgement: like 20% common salt"
  - id: sodium_chloride
    name: sodium chloride brine
    names: [sodium chloride, nacl, nacl brine, salt brine, saturated brine, depleted brine]
    group: brine
    nature: [corrosive]
    basis: water
    grades:
      - {at: 1 %, density: [[20 degC, 1005 kg/m3], [60 degC, 990 kg/m3], [100 degC, 965 kg/m3]],
         viscosity: [[5 degC, 1.54 cP], [40 degC, 0.66 cP], [100 degC, 0.29 cP]],
         vapor_pressure: [[20 degC, 2.33 kPa]], freezes: -0.6 degC}
      - {at: 10 %, density: [[20 degC, 1071 kg/m3], [60 degC, 1052 kg/m3], [100 degC, 1027 kg/m3]],
         viscosity: [[5 degC, 1.77 cP], [40 degC, 0.79 cP], [100 degC, 0.36 cP]],
         vapor_pressure: [[20 degC, 2.19 kPa]], freezes: -6.6 degC}
      - {at: 23 %, density: [[20 degC, 1172 kg/m3], [60 degC, 1150 kg/m3], [100 degC, 1127 kg/m3]],
         viscosity: [[-15 degC, 5.2 cP], [5 degC, 2.6 cP], [40 degC, 1.14 cP], [100 degC, 0.51 cP]],
         vapor_pressure: [[20 degC, 1.88 kPa]], freezes: -20.5 degC}
      - {at: 26 %, density: [[20 degC, 1197 kg/m3], [60 degC, 1174 kg/m3], [100 degC, 1152 kg/m3]],
         viscosity: [[5 degC, 2.97 cP], [40 degC, 1.28 cP], [100 degC, 0.56 cP]],
         vapor_pressure: [[20 degC, 1.78 kPa]], freezes: -21.2 degC}
    usual_grade: 23 %
    range: [-20 degC, 110 degC]
    ask: How strong is the brine?
    source: ["laliberte: sodium chloride", "coolprop: sodium chloride brine below 0 C",
      "judgement: the vapour pressures and the outer freezing points"]
  - id: calcium_chloride
    name: calcium chloride brine
    names: [calcium chloride, cacl2, cacl2 brine, calcium brine]
    group: brine
    nature: [corrosive]
    basis: water
    grades:
      - {at: 1 %, density: [[20 degC, 1006 kg/m3], [60 degC, 991 kg/m3], [100 degC, 966 kg/m3]],
         viscosity: [[5 degC, 1.51 cP], [40 degC, 0.65 cP], [100 degC, 0.29 cP]],
         vapor_pressure: [[20 degC, 2.33 kPa]], freezes: -0.5 degC}
      - {at: 20 %, density: [[20 degC, 1178 kg/m3], [60 degC, 1158 kg/m3], [100 degC, 1131 kg/m3]],
         viscosity: [[-15 degC, 5.1 cP], [20 degC, 1.93 cP], [60 degC, 0.91 cP], [100 degC, 0.54 cP]],
         vapor_pressure: [[20 degC, 1.96 kPa]], freezes: -18.3 degC}
      - {at: 30 %, density: [[20 degC, 1282 kg/m3], [60 degC, 1259 kg/m3], [100 degC, 1232 kg/m3]],
         viscosity: [[-40 degC, 31 cP], [-15 degC, 9.2 cP], [20 degC, 3.47 cP], [60 degC, 1.51 cP],
           [100 degC, 0.83 cP]],
         vapor_pressure: [[20 degC, 1.5 kPa]], freezes: -48 degC}
      - {at: 40 %, density: [[20 degC, 1393 kg/m3], [60 degC, 1367 kg/m3], [100 degC, 1342 kg/m3]],
         viscosity: [[20 degC, 8.9 cP], [60 degC, 3.38 cP], [100 degC, 1.64 cP]],
         vapor_pressure: [[20 degC, 0.95 kPa]], freezes: -50 degC}
    usual_grade: 30 %
    range: [-45 degC, 100 degC]
    ask: How strong is the brine?
    source: ["laliberte: calcium chloride", "coolprop: calcium chloride brine below 0 C",
      "judgement: the vapour pressures; above 30% the freezing point is the eutectic, though crystals form sooner"]
  - id: completion_brine
    name: completion brine
    names: [completion fluid, workover fluid, packer fluid, kill fluid, heavy brine, calcium bromide, cabr2]
    group: brine
    nature: [corrosive]
    basis: water
    density: [[20 degC, 1400 kg/m3]]
    viscosity: [[20 degC, 6 cP]]
    range: [0 degC, 100 degC]
    rough: yes
    ask: What weight is the brine mixed to?
    source: "judgement: such brines run from 1100 to over 1700 kg/m3"
  - id: chloride_solution
    name: chloride salt solution
    names: [potassium chloride, kcl, kcl brine, potash brine, magnesium chloride, mgcl2]
    group: brine
    nature: [corrosive]
    basis: water
    density: [[20 degC, 1170 kg/m3]]
    viscosity: [[20 degC, 2 cP]]
    range: [-10 degC, 100 degC]
    rough: yes
    ask: How strong is it?
    source: "judgement: about 20% of the salt"

  # Oilfield and refinery waters
  - id: produced_water
    name: produced water
    names: [prod water, formation water, production water, oilfield water, oilfield brine, flowback water, disposal water,
      desalter brine, desalter effluent, desalter water]
    group: brine
    nature: [corrosive]
    basis: water
    density: [[20 degC, 1050 kg/m3]]
    viscosity: [[20 degC, 1.15 cP]]
    range: [0 degC, 150 degC]
    rough: yes
    ask: How salty is it, and does it carry sand or hydrogen sulphide?
    source: "judgement: about twice as salty as the sea"
  - id: injection_water
    name: injection water
    names: [waterflood water, aquifer water]
    group: brine
    nature: [corrosive]
    basis: water
    density: [[20 degC, 1030 kg/m3]]
    viscosity: [[20 degC, 1.1 cP]]
    range: [0 degC, 120 degC]
    rough: yes
    instead:
      - {liquid: fresh_water, sectors: [power, building, water, chemical, food]}
    ask: Is it sea water, produced water or fresh water?
    source: "judgement: usually treated sea water or produced water"
  - id: sour_water
    name: sour water
    names: [foul water, sulphidic water, h2s water, phenolic water]
    group: sour_water
    nature: [sour, hazardous, corrosive]
    basis: water
    instead:
      - {liquid: raw_sewage, sectors: [wastewater, building], words: [sewer, sewage]}
    source: "judgement: like water, though dissolved gas raises its vapour pressure"
  - id: acid_water
    name: acid water
    names: [acidic water, acid condensate, acid gas condensate]
    group: sour_water
    nature: [hazardous, corrosive]
    basis: water
    instead:
      - {liquid: acid_mine_water, sectors: [mining], words: [mine]}
    ask: What is its pH, and which acid does it hold?
    source: "judgement: a weak solution, like water"
  - id: stripped_water
    name: stripped water
    names: [stripped sour water, stripped condensate]
    group: water
    basis: water
    freezes: 0 degC
    source: "judgement: stripping leaves only traces of gas"
  - id: oily_water
    name: oily water
    names: [oily waste water, oily effluent, oily drains, oily sewer water, oil-contaminated water, slop water,
      deoiled water, tank draw water]
    group: water
    gives: {service_kind: drainage}
    basis: water
    ask: How much oil can it carry, and does it go on to a separator?
    source: "judgement: too little oil to change water's properties"
  - id: bilge_water
    name: bilge water
    names: [oily bilge water]
    fluid_only: [bilge]
    group: sea_water
    nature: [corrosive]
    basis: water
    density: [[20 degC, 1020 kg/m3]]
    range: [0 degC, 80 degC]
    source: "judgement: mostly sea water, with some oil"

  # Waters that carry grit
  - id: muddy_water
    name: muddy water
    names: [sandy water, silty water, gritty water, sand-laden water, silt-laden water, excavation water, site water,
      scale water, scale pit water]
    group: water
    nature: [abrasive]
    basis: water
    gives: {solids: 2 wt%, solids_specific_gravity: 2.65, particle_size: 0.2 mm}
    rough: yes
    ask: How much sand does it carry, and how coarse?
    source: "judgement: typical of site drainage"
  - id: dirty_water
    name: dirty water
    names: [drain water, sump water, contaminated water, floor drains]
    group: water
    basis: water
    vague: yes
    covers: [water, sea_water, sour_water, brine, sewage]
    ask: What can get into it?
    source: "judgement: like water"
  - id: mine_water
    name: mine water
    names: [pit water, mine drainage, quarry water, shaft water]
    group: water
    nature: [abrasive]
    basis: water
    gives: {solids: 0.2 wt%, solids_specific_gravity: 2.65}
    ask: Is it settled before the pump, and what is its pH?
    source: "judgement: like water, with a little grit"
  - id: acid_mine_water
    name: acid mine water
    names: [acid mine drainage, acid rock drainage, acidic mine water]
    fluid_only: [amd]
    group: acid
    nature: [corrosive, abrasive]
    basis: water
    ask: What are its pH and its chlorides?
    source: "judgement: like water, with a little grit and acid"

  # Treatment chemicals
  - id: ferric_chloride
    name: ferric chloride
    names: [fecl3, iron chloride, iron iii chloride, ferrous chloride, fecl2]
    fluid_only: [ferric]
    group: halide
    nature: [corrosive, hazardous]
    basis: water
    grades:
      - {at: 1 %, density: [[20 degC, 1007 kg/m3]], viscosity: [[20 degC, 1.05 cP]]}
      - {at: 20 %, density: [[20 degC, 1182 kg/m3]], viscosity: [[20 degC, 2.6 cP]]}
      - {at: 40 %, density: [[20 degC, 1417 kg/m3]], viscosity: [[20 degC, 11 cP]]}
      - {at: 45 %, density: [[20 degC, 1485 kg/m3]], viscosity: [[20 degC, 17 cP]]}
    usual_grade: 40 %
    range: &dosing [0 degC, 60 degC]
    ask: How strong is it?
    source: "judgement: trade solutions"
  - id: ferric_sulphate
    name: ferric sulphate
    names: [iron sulphate, polyferric sulphate, fe2(so4)3]
    group: acid
    nature: [corrosive]
    basis: water
    density: [[20 degC, 1550 kg/m3]]
    viscosity: [[20 degC, 30 cP]]
    range: *dosing
    rough: yes
    ask: &as_delivered Is it pumped as delivered, or diluted?
    source: "judgement: the trade solution, with 12% iron"
  - id: ferrous_sulphate
    name: ferrous sulphate
    names: [feso4, copperas]
    group: acid
    nature: [corrosive, crystallising]
    basis: water
    density: [[20 degC, 1180 kg/m3]]
    viscosity: [[20 degC, 2.2 cP]]
    range: *dosing
    rough: yes
    ask: How strong is it?
    source: "judgement: a nearly saturated solution"
  - id: alum
    name: aluminium sulphate
    names: [alum, aluminum sulphate, al2(so4)3]
    group: acid
    nature: [corrosive, crystallising]
    basis: water
    density: [[20 degC, 1320 kg/m3]]
    viscosity: [[20 degC, 20 cP]]
    range: *dosing
    rough: yes
    ask: *as_delivered
    source: "judgement: the trade solution, with 8% alumina"
  - id: polyaluminium_chloride
    name: polyaluminium chloride
    names: [polyaluminum chloride, pacl, aluminium chlorohydrate, aluminum chlorohydrate]
    fluid_only: [pac, ach]
    group: halide
    nature: [corrosive]
    basis: water
    density: [[20 degC, 1280 kg/m3]]
    viscosity: [[20 degC, 15 cP]]
    range: *dosing
    rough: yes
    instead:
      - {liquid: carbon_slurry, words: [carbon, slurry, powdered]}
    ask: *as_delivered
    source: "judgement: between the usual trade grades"
  - id: coagulant
    name: coagulant
    group: chemical
    nature: [corrosive]
    basis: water
    density: [[20 degC, 1350 kg/m3]]
    viscosity: [[20 degC, 15 cP]]
    range: *dosing
    rough: yes
    vague: yes
    covers: [halide, acid]
    ask: Which coagulant is it? A chloride attacks stainless steel.
    source: "judgement: like the iron and aluminium salts"
  - id: flocculant
    name: polymer flocculant
    names: [flocculant, flocculent, polyelectrolyte, polymer solution, polyacrylamide, anionic polymer,
      cationic polymer, dewatering polymer, coagulant aid, retention aid, hpam]
    group: chemical
    nature: [shear_sensitive, non_newtonian]
    basis: water
    viscosity: [[20 degC, 300 cP]]
    range: *dosing
    rough: yes
    ask: Is it the made-up solution or the neat emulsion, and how viscous?
    source: "judgement: a solution made up to about 0.3%"
  - id: antiscalant
    name: antiscalant
    names: [antiscale, scale dispersant, phosphonate, sodium hexametaphosphate, shmp]
    group: chemical
    basis: water
    density: [[20 degC, 1150 kg/m3]]
    viscosity: [[20 degC, 10 cP]]
    range: *dosing
    rough: yes
    ask: &data_sheet What does the supplier's data sheet give?
    source: &proprietary "judgement: typical of proprietary solutions"
  - id: biocide
    name: biocide
    names: [bactericide, algaecide, algicide, glutaraldehyde, isothiazolinone, thps, dbnpa]
    group: chemical
    nature: [hazardous, corrosive]
    basis: water
    density: [[20 degC, 1100 kg/m3]]
    viscosity: [[20 degC, 10 cP]]
    range: *dosing
    rough: yes
    ask: *data_sheet
    source: *proprietary
  - id: oxygen_scavenger
    name: oxygen scavenger
    names: [o2 scavenger, carbohydrazide, deha]
    group: chemical
    nature: [corrosive]
    basis: water
    density: [[20 degC, 1150 kg/m3]]
    viscosity: [[20 degC, 3 cP]]
    range: *dosing
    rough: yes
    ask: Which chemical is it? Hydrazine must not leak.
    source: *proprietary
  - id: phosphate_solution
    name: phosphate solution
    names: [trisodium phosphate, disodium phosphate, sodium phosphate, orthophosphate, polyphosphate, na3po4]
    fluid_only: [phosphate, tsp]
    group: chemical
    basis: water
    density: [[20 degC, 1040 kg/m3]]
    viscosity: [[20 degC, 1.3 cP]]
    range: *dosing
    rough: yes
    instead:
      - {liquid: ore_slurry, words: [slurry, rock, ore, matrix], sectors: [mining]}
    ask: How strong is it?
    source: "judgement: a boiler dosing solution of a few per cent"
  - id: fluorosilicic_acid
    name: fluorosilicic acid
    names: [hexafluorosilicic acid, hydrofluorosilicic acid, hydrofluosilicic acid, fluosilicic acid, h2sif6, hfsa]
    group: halide
    nature: [corrosive, hazardous]
    basis: water
    density: [[20 degC, 1220 kg/m3]]
    viscosity: [[20 degC, 3 cP]]
    range: *dosing
    rough: yes
    ask: How strong is it? It attacks glass and ceramics.
    source: "judgement: the trade solution of about 24%"
  - id: permanganate
    name: permanganate solution
    names: [permanganate, potassium permanganate, sodium permanganate, kmno4, namno4]
    group: chemical
    nature: [oxidising, corrosive]
    basis: water
    density: [[20 degC, 1020 kg/m3]]
    range: *dosing
    rough: yes
    ask: Is it the weak potassium salt or the strong sodium salt?
    source: "judgement: 3% of the potassium salt"
  - id: chlorine_water
    name: chlorine solution
    names: [chlorine water, hypochlorous acid]
    group: halide
    nature: [corrosive, oxidising, hazardous, gives_off_gas]
    basis: water
    source: "judgement: a few grams of chlorine in a litre of water"
  - id: chlorine_dioxide
    name: chlorine dioxide
    names: [clo2]
    group: halide
    nature: [corrosive, oxidising, hazardous, gives_off_gas]
    basis: water
    source: "judgement: it is pumped as a solution of about 1% or less"
