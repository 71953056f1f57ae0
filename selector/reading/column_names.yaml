# How engineers name the columns of a pump list. Case, accents, punctuation and word order do not count,
# and each input's own name is always known.

# Single words that stand for others.
abbreviations:
  {abs: absolute, act: actual, avail: available, avbl: available, cap: capacity, conc: concentration, del: delivery,
   dens: density, desc: description, descr: description, dest: destination, diff: differential, dif: differential,
   delta: differential, disch: discharge, dis: discharge, dischg: discharge, dyn: dynamic, eqpt: equipment,
   equip: equipment, eq: equipment, flowrate: flow, freq: frequency, gr: gravity, grav: gravity, kin: kinematic,
   liq: liquid, maximum: max, minimum: min, nor: normal, norm: normal, nr: "no", number: "no", num: "no", op: operating,
   oper: operating, pres: pressure, press: pressure, pr: pressure, rel: relative, solid: solids, sp: specific,
   spec: specific, suc: suction, suct: suction, temp: temperature, tot: total, vap: vapor, vapour: vapor,
   visc: viscosity, vis: viscosity, vol: volume, volumetric: volume, des: design, hd: head, wtr: water, reqd: required, req: required}

# Words that add nothing to a name.
fillers: [the, of, in, pump, pumps, per, each, actual, process, value]

# Which column is used when several give one input, best first; "" is the plain name. A qualifier
# that an input does not list (design temperature, minimum flow) is never used for it.
qualifiers:
  default: [rated, "", pumping, operating, normal, max]
  flow: &duty [rated, design, "", required, duty, nominal, max, operating, normal]
  head: *duty
  differential_pressure: [rated, "", required, duty, operating, normal, design, max]
  suction_pressure: [rated, "", operating, normal, min]
  npsha: [rated, "", min, operating, normal]

# Group headings under which a column is not the pumped duty.
foreign_groups: [motor, driver, seal, flush, cooling, ambient, casing, test, design, mechanical, shutoff, shut, steam, utility,
                 vendor, offered, min, site, jacket, bearing, cost, price]

names:
  tag: [tag no, item, item no, equipment no, equipment tag, equipment, equipment id, tag id, id, pump, pump no, pump id, item tag,
        tag name, unit no, repere, position, pos, kks, mark, mark no, plan mark, symbol, unit tag, asset no, asset id, sfi, sfi no]
  service: [description, service description, service name, equipment name, equipment description, name, duty, application, designation,
            item description, duty description, benennung, bezeichnung, servicio]
  fluid: [liquid, medium, media, product, fluid name, liquid name, pumped liquid, pumped fluid, fluid handled, liquid handled, fluide, fluido,
          working fluid, fluid type, liquid type, pumped medium, cargo]
  case: [operating case, duty case, scenario, operating mode, mode, case name]
  remarks: [remark, notes, note, comments, comment]
  flow: [capacity, flow rate, rate, q, volume flow, volume flow rate, mass flow, mass flow rate, mass rate, throughput, liquid flow, flow capacity,
         water flow, water flow rate, slurry flow, slurry flow rate, pulp flow, discharge rate, delivery rate, discharge flow,
         forderstrom, volumenstrom, durchfluss, debit, caudal, portata, vazao]
  head: [tdh, total head, total dynamic head, differential head, total differential head, dynamic head, developed head, h, dh, delta h, head tdh,
         external head, manometric head, total manometric head, slurry head, head loss, system head,
         forderhohe, hmt, altura, prevalenza]
  differential_pressure: [dp, differential p, pressure rise, pressure difference, pressure increase, total differential pressure, differenzdruck]
  suction_pressure: [inlet pressure, suction p, ps, p1, suction, saugdruck]
  discharge_pressure: [outlet pressure, delivery pressure, discharge p, pd, p2, discharge]
  density: [rho, ρ, mass density, mixture density, slurry density, specific weight, dichte, densidad, masse volumique]
  specific_gravity: [sg, s g, spgr, relative density, rd, gravity, mixture sg, slurry sg, slurry specific gravity, pulp sg, sg specific gravity]
  api_gravity: [deg api, degrees api, gravity deg api, density api, density deg api]
  viscosity: [dynamic viscosity, kinematic viscosity, absolute viscosity, mu, μ, nu, ν, viskositat, viscosite, viscosidad]
  temperature: [t, pt, suction temperature, inlet temperature, working temperature, water temperature, slurry temperature, ewt,
                temperatur, temperatura]
  vapor_pressure: [vp, pv, pvap, tvp, true vapor pressure, vapor p, dampfdruck]
  npsha: [npsh available, npsh a, npshav, npsh av, net positive suction head available]
  solids: [solids content, solids concentration, suspended solids, total suspended solids, tss, total solids, dry solids]
  solids_specific_gravity: [solids sg, sg solids, dry solids sg, ore sg]
  liquid_specific_gravity: [carrier sg, carrier specific gravity, liquor sg]
  particle_size: [d50, solids size, particle diameter, particle size d50]
  largest_particle: [max particle size, max solids size, largest solids, top size, sphere size, solids passage, free passage, dmax, d100]
  reid_vapor_pressure: [rvp]
  gas: [gas content, free gas, entrained gas, gvf, gas fraction, gas volume fraction]
  water_cut: [bs w, bsw]
  abrasive: [abrasives, erosive, abrasive solids]
  fibrous: [fibres, fibers, rags, stringy]
  corrosive: [corrosion]
  hazardous: [toxic, hazard, toxic hazardous, lethal]
  flammable: [inflammable]
  sour: [sour service, nace, wet h2s]
  hygienic: [sanitary]
  oxidising: [oxidizing, oxidiser, oxidizer]
  crystallising: [crystallizing]
  polymerising: [polymerizing]
  sector: [industry]
  shear_sensitive: [avoid emulsification, no emulsification, must not emulsify, low shear, shear, emulsion sensitive, non emulsifying, avoid emulsion]
  self_priming: [self prime, selfpriming, self priming required]
  run_dry: [dry running, runs dry, may run dry]
  metering: [dosing]
  smooth_flow: [pulse free, pulsation free, no pulsation, non pulsating]
  installation: [mounting, installation type]
  standard: [code, design standard, design code]
  frequency: [supply frequency, hz, mains frequency]
  driver: [driver type]
  max_speed: [max rpm, speed limit, max allowable speed]
  max_stages: [max no stages]
  max_suction_specific_speed: [max nss, nss limit]
  duty_units: [no running, qty running, qty duty, quantity running, quantity duty]
  standby_units: [no standby, qty standby, quantity standby, installed spares]
  altitude: [site altitude, site elevation]
  static_head: [geodetic head]
  suction_lift: [static lift, static suction lift]
  suction_loss: [suction losses, suction line loss, suction friction]
  discharge_loss: [discharge losses, discharge line loss, discharge friction]
  control_valve_loss: [control valve dp, control losses, cv loss]

# Names that are only trusted with a unit of the right kind beside them.
need_a_unit: [q, h, t, pt, ps, pd, p1, p2, pv, rate, suction, discharge, mu, nu]
# Names of the head only where no column gives it or a pressure.
last_resort: [head loss, system head]
# Names of a tag that give way to a better one, as they may only number the lines.
weak: [item, item no, id, pos, position, equipment, pump, unit no, name, duty, symbol]

# The columns of a table of curve points or of offers.
vendor_names:
  name: [offer, vendor, manufacturer, maker, bidder, supplier, bid, pump]
  model: [pump model, size, model size]
  type: [pump type, family]
  flow: [capacity, rate, flow rate, q, x, rated flow, rated capacity]
  head: [h, tdh, total head, y, rated head, differential head]
  efficiency: [eff, eta, η, effy, rated efficiency]
  power: [p, p2, shaft power, brake power, bhp, brake horsepower, absorbed power, rated power, input power]
  npshr: [npsh, npsh required, npsh r, npsh3]
  diameter: [impeller, impeller diameter, trim, dia, d, impeller dia, impeller trim]
  speed: [n, rpm]
  price: [cost, purchase price, capital cost]
  best_flow: [bep, bep flow, best efficiency flow]
  end_power: [end curve power, max power, eoc power]
  stages: [no stages]
  curve: [curve file]
