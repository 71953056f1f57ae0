# What the words of `service` say of the job. The longest name wins; where two jobs give one input, the earlier does.
jobs:
  - id: other_senses
    names:
      [wellhead, well head, well pad, well fluid, well stream, well test, well injection, injection well, disposal well,
       well kill, well service, well stimulation, well mixed, dosing tank, drain line, open pit, pit head, fired, fire heater, fire tube,
       dry sump, air intake, gas lift, static lift, flooded, water flood, fiscal metering, metering station,
       metering skid, stripping column, stripping tower, stripping section, stripping steam]
    source: &trade "judgement: the trade's use of the words"

  # Where the pump stands
  - id: dry_well
    names: [dry well, dry pit, dry installed, dry mounted, pump room, column sump, tower sump, absorber sump, scrubber sump]
    gives: {installation: dry}
    source: *trade
  - id: mill_sump
    names: [mill discharge, mill sump, cyclone feed, tailings sump, hopper, pump box]
    gives: {installation: dry}
    source: "judgement: a mill's sump stands above the floor, with the pump beside it"
  - id: hotwell
    names: [hotwell, condensate extraction, cep, condenser condensate, turbine condensate, condenser extraction]
    gives: {bubble_point: yes, service_kind: condensate_extraction}
    liquid: steam_condensate
    source: *trade
  - id: heater_drain
    names: [heater drain, heater drip, drain cooler]
    gives: {bubble_point: yes}
    liquid: steam_condensate
    source: *trade
  - id: well
    names: [well, deep well, tube well, borehole, bore, borewell, borefield, wellfield, downhole, esp, aquifer, mine shaft]
    gives: {installation: well}
    source: *trade
  - id: caisson
    names: [caisson, seawater lift, sw lift]
    gives: {installation: well, service_kind: intake}
    source: *trade
  - id: intake
    names: [intake, river abstraction, river lift, low lift, main cooling water, circulating water intake]
    gives: {installation: sump, service_kind: intake}
    source: *trade
  - id: flood_drainage
    names: [flood control, flood defence, flood relief, flood protection, land drainage, polder, storm water, storm, dry dock, dock dewatering, canal lift]
    gives: {installation: sump, service_kind: drainage}
    source: *trade
  - id: sewage_station
    names: [lift station, sewage lift, inlet lift, inlet works, influent, sewage pumping station, sewage ejector, wet well]
    gives: {installation: sump}
    source: *trade
  - id: sump
    names:
      [sump, pit, wet pit, basin, lagoon, pond, catch pit, manhole, bund, drain drum, drain vessel, drain pit,
       drain sump, closed drain, close drain, open drain, drain, drainage, underground tank, underground drum, buried tank,
       buried drum, in tank, tank mounted, tank top, submerged, submersible, immersed, vertical sump, cantilever]
    gives: {installation: sump}
    source: *trade
  - id: waste_collection
    names:
      [drain tank, slop, recovered oil, skimmed oil, waste oil, oily water, effluent, waste water, spill, sewer,
       neutralisation, contaminated water, sanitary water, sanitary waste]
    gives: {service_kind: drainage}
    source: *trade
  - id: site_dewatering
    names: [construction dewatering, site dewatering, excavation, trench, wellpoint, bypass pumping, over pumping]
    gives: {self_priming: yes, service_kind: drainage}
    liquid: muddy_water
    source: *trade

  - id: acid_tower
    names: [acid tower, drying tower, acid pump tank]
    gives: {installation: sump}
    source: "judgement: a sulphuric acid plant circulates its towers from pump tanks"

  # What it is for
  - id: dosing
    names:
      [dosing, dose, dosage, metering, metered, chemical injection, inhibitor injection, additive injection, biocide injection,
       demulsifier injection, odorant injection, antifoam injection, scavenger injection, phosphate injection,
       chemical feed, chlorination, ph control, ph correction, ph adjustment]
    gives: {metering: yes}
    source: *trade
  - id: reflux
    names: [reflux]
    gives: {bubble_point: yes, service_kind: reflux}
    source: "judgement: a reflux drum holds its liquid at the bubble point"
  - id: column_draw
    names: [column bottoms, tower bottoms, stripper bottoms, pumparound, reboiler circulation, side draw, flash drum]
    gives: {bubble_point: yes}
    source: "judgement: a column's liquid is at its bubble point"
  - id: boiler_feed
    names: [boiler feed, boiler feedwater, bfw, bfp, feedwater, steam generator feed, hrsg feed]
    gives: {service_kind: boiler_feed, suction_conditions: fluctuating}
    liquid: boiler_feed_water
    source: ["stewart: 2.2.2.15, for the suction of a boiler feed pump", *trade]
  - id: jockey
    names: [jockey, pressure maintenance]
    gives: {service_kind: pressure_boosting, intermittent: yes}
    liquid: water
    source: *trade
  - id: fire
    names: [fire, firewater, fire fighting, fifi, sprinkler, hydrant, deluge]
    gives: {service_kind: fire, intermittent: yes}
    liquid: water
    source: *trade
  - id: bilge
    names: [bilge]
    gives: {service_kind: bilge, self_priming: yes, intermittent: yes}
    source: *trade
  - id: ballast
    names: [ballast, deballasting]
    gives: {service_kind: ballast}
    liquid: sea_water
    source: *trade
  - id: drum_emptying
    names: [drum emptying, drum unloading, drum decanting, drum transfer, barrel emptying, ibc, tote, carboy]
    gives: {service_kind: stripping, self_priming: yes, run_dry: yes, intermittent: yes}
    source: *trade
  - id: stripping
    names: [stripping, tank emptying, line clearing]
    gives: {service_kind: stripping, self_priming: yes, intermittent: yes}
    source: *trade
  - id: vehicle_loading
    names:
      [truck loading, truck unloading, truck offloading, tanker loading, tanker unloading, tanker offloading, rail loading,
       rail unloading, railcar, road tanker, bobtail, cylinder filling, bottling plant, dispenser, dispensing, autogas]
    gives: {service_kind: loading, intermittent: yes}
    source: *trade
  - id: loading
    names: [loading, unloading, offloading, loadout, bunkering]
    gives: {service_kind: loading}
    source: *trade
  - id: heating_circuit
    names:
      [heating water, heating circuit, heating loop, heating coil, heating circulator, heating circulation, chilled water,
       chw, lthw, lphw, mthw, hhw, hot water circulation, hot water recirculation, hot water return, circulator, boiler loop,
       boiler circuit, boiler shunt, radiator, underfloor heating, fan coil, air handler, ahu, preheat coil, reheat, hvac,
       condenser water, condenser loop, heat recovery, heat pump, snow melt]
    gives: {service_kind: closed_circuit}
    liquid: water
    source: *trade
  - id: pressure_boosting
    names: [booster set, pressure boosting, pressure booster, domestic booster, domestic water booster, high rise, hydrophore]
    gives: {service_kind: pressure_boosting}
    liquid: water
    source: *trade
  - id: burner_feed
    names: [burner supply, burner, fuel oil supply, fuel oil booster]
    gives: {smooth_flow: yes}
    source: ["stewart: 2.3.4 and 2.3.5, on fuel oil systems", *trade]
  - id: pressure_testing
    names: [hydrotest, hydrostatic test, pressure test, water jetting, jetting, hydroblasting, homogenizer]
    gives: {varying_pressure: yes}
    source: *trade
  - id: multiphase
    names: [multiphase]
    gives: {gas_poorly_dispersed: yes}
    source: *trade
  - {id: cooling_tower, names: [cooling tower], liquid: cooling_water, source: *trade}
  - id: separator_feed
    names: [oily water separator, ows feed, low shear, shear sensitive]
    gives: {shear_sensitive: yes}
    source: *trade
  - {id: eductor, names: [eductor, ejector, driving water, motive water], gives: {motive_liquid: yes}, source: *trade}
  - {id: priming, names: [self priming, suction lift], gives: {self_priming: yes}, source: *trade}
  - {id: sand, names: [with sand, sand laden], gives: {abrasive: yes}, source: *trade}
