# Figures that more than one rule, limit or sizing step uses. A rule writes $name.
thresholds:
  thin_viscosity: {value: 7.4 cSt, source: "stewart: Table 2.1"}
  derated_viscosity: {value: 32 cSt, source: "stewart: Table 2.1"}
  uneconomic_viscosity: {value: 110 cSt, source: "stewart: 2.3.4 and 2.3.5"}
  viscous: {value: 220 cSt, source: "stewart: Table 2.1"}
  never_centrifugal_viscosity: {value: 660 cSt, source: "stewart: Table 2.1"}
  never_centrifugal_dynamic_viscosity: {value: 1000 cP, source: "stewart: 2.3.2.1 (b)"}
  reciprocating_viscosity: {value: 1760 cSt, source: "stewart: 2.3.4"}
  reciprocating_flow: {value: 200 gpm, source: "stewart: 2.3.4"}
  tiny_flow: {value: 0.5 m3/h, source: "judgement: the smallest catalogue centrifugals start here"}
  small_pit_flow: {value: 300 m3/h, source: "judgement: the reach of common sump and drainage pumps"}
  medium_pressure: {value: 300 psi, source: "stewart: 2.3.4"}
  least_centrifugal_flow: {value: 10 gpm, source: "stewart: 2.3.2 and 2.3.3"}
  centrifugal_gas: {value: 5 vol%, source: "stewart: 2.3.2.1 (c)"}
  centrifugal_solids: {value: 50 vol%, source: "stewart: 2.3.2.1 (d)"}
  hot: {value: 350 degF, source: "stewart: Tables 2.3 and 2.4"}
  cryogenic: {value: -100 degC, source: "judgement: ethylene and LNG service"}
  rotary_temperature: {value: 400 degF, source: "neerken: viscous liquids"}
  wet_oil: {value: 3 vol%, source: "stewart: 2.3.5"}
  centrifugal_lift: {value: 15 ft, source: "stewart: 2.2.1.5"}
  theoretical_lift: {value: 34 ft, source: "stewart: 2.2.1.5, where it is theory and never reached"}
  npsh_factor_existing: {value: 1.0, source: "stewart: 2.2.2.15"}
  npsh_factor_stable: {value: 1.1, source: "stewart: 2.2.2.15"}
  npsh_factor_fluctuating: {value: 1.25, source: "stewart: 2.2.2.15"}
  least_rotary_npshr: {value: 1 m, source: "judgement: what a larger, slower rotor can reach"}
  usual_suction_specific_speed: {value: 11000 us, source: "neerken: large capacities"}
  most_suction_specific_speed: {value: 15000 us, source: "neerken: volatile liquids, above which an inducer is needed"}
  preferred_region_start: {value: 70 %, source: "api-610: preferred operating region"}
  preferred_region_end: {value: 120 %, source: "api-610: preferred operating region"}
  rated_region_start: {value: 80 %, source: "api-610: rated point"}
  rated_region_end: {value: 110 %, source: "api-610: rated point"}
  low_specific_speed: {value: 10 metric, source: "lecture: specific speed classification"}
  mixed_flow_specific_speed: {value: 80 metric, source: "lecture: specific speed classification"}
  least_multistage_specific_speed:
    value: 500 us
    source: "judgement: between Neerken's workable 860 at 250 gpm and the 50 gpm that he rules out"
  single_stage_head: {value: 240 m, source: "judgement: what an impeller of about 430 mm makes at two-pole speed"}
  two_stage_head: {value: 450 m, source: "judgement: what two such impellers make"}
  large_flow: {value: 700 m3/h, source: "judgement: where double suction starts to pay"}
  small_process_flow: {value: 60 m3/h, source: "judgement: where between-bearings frames start"}
  high_speed_flow: {value: 50 m3/h, source: "judgement: above it a staged pump at motor speed is efficient"}
  moderate_flow: {value: 100 m3/h, source: "judgement: the usual size of transfer and unloading pumps"}
  sump_pump_head: {value: 60 m, source: "judgement: what one impeller on a long shaft makes quietly"}
  light_gravity: {value: 0.7, source: "judgement: liquefied gases and light ends lie below it"}
  trace_solids: {value: 1 vol%, source: "judgement: what hardened wear rings can live with"}
  stiff_paste: {value: 62 vol%, source: "judgement: past the thickest tailings that still flow"}
  least_flow: {value: 0.1 L/h, source: "judgement: the smallest industrial metering pumps"}
  narrowest_specific_speed: {value: 190 us, source: "judgement: the narrowest impeller that is cast"}
  wasteful_power_ratio: {value: 1.25, source: "judgement: more than the error of the efficiency estimates"}
