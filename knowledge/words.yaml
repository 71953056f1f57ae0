# The grammar by which the words of `fluid` and `service` are read. All judgement.
grammar:
  spellings: {sulph: sulf, isation: ization, ised: ized, iser: izer, ising: izing, vapour: vapor, fibre: fiber, colour: color}
  # Between two liquids of a mixture
  joining: [and, with, in, or, containing, plus, mixed with, w]
  # Before, and after, what is absent
  denying: ["no", non, not, without, low, zero, free of, free from, ultra low, de]
  denying_after: [free, removed, depleted, removal]
  # Before or after what is only a trace. A figure in ppm or mg/L counts too.
  trace: [trace, trace of, traces of, dissolved, saturated, blanketed, blanket, inhibited with]
  # What an analysis finds in another liquid. With a percentage, before another liquid's name or beside a word of
  # holding, it is not the molten or liquefied substance. Nothing belongs here whose hazard lasts in a mixture.
  contents: [sulphur, wax, fat, butterfat, milk fat, cocoa butter, nitrogen, n2]
  holding: [high, medium, full, half, reduced, with, containing]
  holding_after: [rich, bearing, containing, content]
  # Single words beside which a percentage is no strength: it rates the pump, or measures something in the liquid
  of_the_pump: [capacity, duty, standby, stand, spare, each, x, margin, turndown, load, flow, rated, speed, stroke, efficiency]
  impurities: [impurity, impurities, denaturant, inhibitor, additive, stabilizer, preservative]
  suspended: [suspended, tss, ss, sand, grit, silt, fines, ash, sediment]
  dry_matter: [solids]
  wetness: [moisture]
  linking: [content, cut, max, min, approx, about]  # as in 'water content 2%'
  by_volume: [vol, volume, volumetric, v/v, cv]
  by_weight: [cw]  # beside a slurry it is the concentration by weight, and not cooling water
  # How a percentage in a name is taken, in fractions of one
  minor_share: 0.2  # up to this, another liquid adds its nature but not its properties
  neat_share: 0.9  # from this on, a liquid is as good as pure
  dry_share: 0.95  # from this on, it is no slurry's solids
  damp_share: 0.1  # so little water or solids is their own share, and not the strength of the solution before them
  wet_share: 0.4  # the least water of a slurry; a smaller percentage is its solids
  # What follows is where the liquid goes to, or comes from, and not the liquid
  destination: [to, into, towards]
  origin: [from, for, ex, at, "on"]
  # It is no gas, whatever else the name says
  liquefied: [liquid, liquefied, liquified, condensed, refrigerated]
  # A liquid's name before one of these names the equipment or the plant
  equipment:
    [cooler, condenser, exchanger, heater, preheater, chiller, evaporator, vaporizer, reboiler, intercooler, aftercooler,
     compressor, turbine, engine, generator, boiler, furnace, reactor, scrubber, absorber, stripper, splitter, column,
     tower, regenerator, contactor, plant, unit, area, train, building, house, works, treatment, recovery, cooled, fired,
     driven, jacket, seal, wash, washing, cooling, heating, dryer, mill, kiln, separator]
  # An unknown word of this shape beside a liquid's name makes it another compound
  chemical_endings: [ide, ate, ite, ol, ene, ane, yne, ine, one, yl, ium, oxy, ester, ether, nitro, chloro, fluoro, bromo, amino, poly, anhydride]
  # Groups of liquid that a dosing pump treats and does not pump, and those that can do a job of water
  dosed_into: [water, sea_water, sewage]
  like_water: [water, sea_water, sour_water, brine, glycol]
  # Words that change nothing
  plain:
    [the, of, a, an, by, pump, pumped, pumping, liquid, fluid, medium, solution, soln, sol, aqueous, aq, anhydrous, dilute,
     diluted, weak, strong, concentrated, conc, pure, fresh, raw, clean, treated, filtered, refined, technical, grade,
     type, commercial, industrial, lean, rich, semi, spent, used, recovered, recycled, recycle, regenerated, stabilized,
     unstabilized, stripped, desalted, dehydrated, degassed, sweet, off spec, offspec, dry, wet, hot, cold, warm, cooled,
     chilled, heated, molten, light, heavy, mixed, mix, mixture, blend, product, feed, charge, bottom, btm, btms, overhead,
     ovhd, reflux, pumparound, cut, fraction, stream, side, draw, top, supply, return, flow, make up, circulation,
     circulating, recirculation, cycle, circuit, loop, system, service, utility, process, storage, tank, drum, vessel,
     transfer, export, injection, loading, unloading, line, header, inlet, outlet, suction, discharge, primary, secondary,
     main, auxiliary, closed, open, hp, mp, lp, high, pressure, temperature, wt, weight, vol, volume, percent, approx,
     max, min, typical, based, inhibited, premix, washing, wash, quality, bulk, sales, finished, intermediate, rundown,
     distillate, saturated, subcooled, supercritical, dense, phase, cryogenic, contaminated, site, state, neat, solids, consistency, cons, pen,
     v/v, volumetric, cst, ppg, api, emulsion, polymer grade, content, approximately, about, etc, tbd, tba, tbc]

# Words of `fluid` that add to the nature of whatever the liquid is.
qualifiers:
  - id: sour
    names: [sour, h2s, hydrogen sulphide, mercaptan, rsh, acid gas]
    gives: {sour: yes, hazardous: yes}
    source: &trade "judgement: the trade's use of the words"
  - {id: toxic, names: [toxic, poisonous, radioactive, hazardous, cyanide], gives: {hazardous: yes}, source: *trade}
  - {id: lethal, names: [lethal], gives: {hazardous: yes, acutely_toxic: yes}, source: *trade}
  - {id: flammable, names: [flammable, inflammable], gives: {flammable: yes}, source: *trade}
  - {id: corrosive, names: [corrosive, acidic, saline, salty], gives: {corrosive: yes}, source: *trade}
  - id: abrasive
    names: [abrasive, sand, grit, ash, cat fines, sandy, gritty, silt, silty, fines, coke, catalyst fines]
    gives: {abrasive: yes}
    source: *trade
  - {id: fibrous, names: [fibrous, fibre, rag, stringy, unscreened], gives: {fibrous: yes}, source: *trade}
  - {id: hygienic, names: [hygienic, sterile, aseptic, food grade], gives: {hygienic: yes}, source: *trade}
  - {id: boiling, names: [boiling, bubble point, flashing], gives: {bubble_point: yes}, source: *trade}
