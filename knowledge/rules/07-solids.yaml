conclusions:
  erosive: There is more than a trace of abrasive solids, or the amount is not known
  slurry_service: The liquid is a slurry
  high_pressure_slurry: The slurry needs more pressure than a few centrifugals in series give
  thick_sludge: The liquid holds so much fibre that it is a sludge
  expendable_pump: A small pump that seldom runs may be left to wear and be replaced
  rags: The fibres may be rags, which wrap and block
  short_fibres: The fibres are short, as in paper stock

rules:
  - id: solids.erosive
    when: {abrasive: yes}
    unless: {solids: {at_most: $trace_solids}, abrasiveness: mild}
    concludes: erosive
    because: The liquid carries abrasive solids, and they are not known to be only a trace.
    lesson: Wear goes with more than the square of velocity.
    source: ["stewart: 2.2.1.8", "judgement: the figure"]

  - id: solids.severe
    when: {abrasiveness: severe}
    concludes: erosive
    because: The solids are severely abrasive.
    lesson: A little quartz wears more than much chalk.
    source: "judgement: the degree that the service states"

  - id: solids.abrasive-slurry
    when: {erosive: yes, solids: {above: $trace_solids}}
    concludes: slurry_service
    because: "{solids} of abrasive solids make this a slurry service."
    lesson: Choose a slurry pump for its wear life first and its efficiency second.
    source: ["neerken: slurry service", "judgement: the figure"]

  - id: solids.slurry-by-head
    when: {erosive: yes, solids: {known: no}}
    unless: {head: {above: 220 m}, viscosity: {above: $viscous}}
    concludes: slurry_service
    because: The amount of abrasive is not known, so it is taken as a slurry, which is the safe side at this head.
    lesson: At high head the same guess would buy a machine many times too large, so there it must be asked.
    source: "judgement: the safer reading"

  - id: solids.slurry-by-density
    when: {erosive: yes, specific_gravity: {above: 1.2}}
    concludes: slurry_service
    because: "Abrasive solids in a mixture of specific gravity {specific_gravity} make this a slurry service."
    lesson: The density of a slurry tells how much solid it holds.
    source: "judgement: brines apart, only solids make water so dense"

  - id: solids.heavy-slurry
    when: {solids: {above: 10 vol%}}
    unless: {short_fibres: yes}
    concludes: slurry_service
    because: "{solids} of solids is more than a light slurry."
    lesson: Chemical pumps only take light, non-abrasive slurries.
    source: ["neerken: slurry service", "judgement: the figure"]

  - id: solids.high-pressure
    when: {slurry_service: yes, differential_pressure: {above: 25 bar}}
    concludes: high_pressure_slurry
    because: "{differential_pressure} on a slurry is past the easy reach of centrifugal pumps."
    lesson: Pipelines and backfill use reciprocating pumps.
    source: ["neerken: slurry service", "judgement: the figure"]

  - id: solids.sludge-at-pressure
    when: {fibrous: yes, differential_pressure: {above: 48 bar}}
    concludes: high_pressure_slurry
    because: "{differential_pressure} on a sludge is past the reach of progressive cavity pumps at the surface."
    lesson: Sludge goes into reactors and incinerators by piston.
    source: "judgement: eight stages of 6 bar"

  - id: solids.slurry-pump
    when: {slurry_service: yes}
    applies_to: slurry
    points: 14
    because: "Its liners are made for this: rubber for fine solids, hard metal for coarse ones."
    lesson: At low head the centrifugal is by far the commonest slurry pump.
    source: "neerken: slurry service"

  - id: solids.slurry-pump-shape
    when: {specific_speed: {above: 9000 us}, flow: {above: $large_flow}, head: {below: 8 m}}
    applies_to: slurry
    points: -14
    status: conditional
    because: "A radial slurry impeller for this flow at only {head} is huge and slow; an elbow pump in hard metal is usual."
    lesson: Crystallisers and loop reactors circulate their solids with propellers.
    source: "judgement: usual practice for forced circulation"

  - id: solids.slurry-pump-unneeded
    unless: {slurry_service: yes}
    applies_to: slurry
    points: -20
    status: conditional
    because: Its weight and low efficiency are only justified if the liquid turns out to be a slurry.
    lesson: Thick vanes and wide clearances waste power on a clean liquid.
    source: "judgement: a special-purpose pump"

  - id: solids.in-series
    when: {stages: {above: 1}}
    applies_to: slurry
    points: -4
    caution: yes
    because: "The head takes {stages} pumps in series."
    lesson: Slurry pumps come in one stage only, as tip speed sets the wear.
    source: "neerken: slurry service"

  - id: solids.long-train
    when: {stages: {above: 4}}
    applies_to: slurry
    points: -8
    because: "With {stages} pumps in series, each with its seal and liners, the last ones need high-pressure casings."
    lesson: A train stops when any one of its pumps does.
    source: "judgement: from here one displacement pump is usually preferred"

  - id: solids.narrow-impeller
    when: {slurry_service: yes, stage_specific_speed: {below: 7 metric}}
    applies_to: centrifugal
    points: -28
    status: conditional
    because: "At a specific speed of {stage_specific_speed} it would run far left of its best point and wear fast; it needs a bypass."
    lesson: A slurry impeller cannot be made narrow, so small flows at high head go to hose, diaphragm or cavity pumps.
    source: "judgement: the smallest slurry frames"

  - id: solids.coarse
    when: {largest_particle: {above: 2 mm}, slurry_service: yes}
    applies_to: slurry
    caution: yes
    because: "Solids of {largest_particle} cut rubber; use hard metal."
    lesson: Rubber absorbs small impacts and tears under large ones.
    source: ["neerken: slurry service", "warman: limit for rubber"]

  - id: solids.coarse-in-valves
    when: {largest_particle: {above: 6 mm}}
    applies_to: [narrow_passages, twin_screw, piston, piston_diaphragm]
    points: -8
    status: conditional
    because: "Solids of {largest_particle} jam its valves or passages unless they are screened out."
    lesson: The largest particle matters more than the average one.
    source: "judgement: usual valve lifts and passages"

  - id: solids.passage
    when: {passes_solids: no}
    applies_to: all
    points: -4
    status: conditional
    because: "At this flow it passes only about {solids_passage}; solids of {largest_particle} need a screen, a grinder or a larger pump."
    lesson: A small flow cannot carry large solids, whatever the impeller.
    source: "judgement: usual passages, and the velocity that carries solids"

  - id: solids.diaphragm-pipeline
    when: {high_pressure_slurry: yes}
    applies_to: [piston_diaphragm, diaphragm]
    points: 16
    because: It makes the pressure with no sliding part in the slurry.
    lesson: Only the valves wear, and they are changed in hours.
    source: ["neerken: slurry service", "stewart: Table 2.5, row 3", "judgement: the diaphragm build"]

  - id: solids.piston-pipeline
    when: {high_pressure_slurry: yes}
    applies_to: [piston, plunger]
    points: 10
    because: Slow reciprocating pumps move mud, paste and pipeline slurries at high pressure.
    lesson: Liners and packing are consumables in this service.
    source: ["neerken: slurry service", "lecture: reciprocating pumps"]

  - id: solids.paste-piston
    when: {high_pressure_slurry: yes, flow: {above: $least_centrifugal_flow}}
    applies_to: piston
    points: 8
    because: Mud and paste pumps of this size are piston pumps, with replaceable liners.
    lesson: A long, slow stroke lets a stiff paste fill the cylinder.
    source: ["neerken: slurry service", "judgement: usual practice for backfill"]

  - id: solids.stiff-paste
    when: {high_pressure_slurry: yes, solids: {above: $stiff_paste}}
    applies_to: piston
    points: 10
    because: "At {solids} of solids the paste is too stiff to lift a check valve; a piston pump can have driven ones."
    lesson: Concrete and backfill pumps switch a tube or poppet by hydraulics, and are fed from a hopper.
    source: "judgement: usual practice for concrete and backfill"

  - id: solids.thick-paste
    when: {high_pressure_slurry: yes, viscosity: {above: $paste_viscosity}}
    unless: {solids: {above: $stiff_paste}}
    applies_to: piston
    points: 18
    because: "A paste of {viscosity} is too stiff to lift a check valve; a hydraulic piston pump has driven ones."
    lesson: Backfill pumps are fed from a hopper and stroke a few times a minute.
    source: "judgement: usual practice for paste backfill"

  - id: solids.piston-diaphragm-unneeded
    unless: {high_pressure_slurry: yes}
    applies_to: piston_diaphragm
    points: -8
    status: conditional
    because: It is a very large machine for its flow; short of a high-pressure slurry, take it only if no other type will do.
    lesson: It is bought to save wearing parts.
    source: "judgement: a special-purpose pump"

  - id: solids.close-clearances
    when: {erosive: yes}
    applies_to: [rubs, sliding_vane, regenerative_turbine]
    except: gear
    status: excluded
    because: Abrasives grind away the close clearances that it depends on.
    lesson: A viscous liquid points to a rotary pump, but grit in it points away again.
    source: ["stewart: 2.3.5 and Tables 2.5 and 2.6, for appreciable quantities", "judgement: an amount that is not known counts as that"]

  - id: solids.expendable
    when: {intermittent: yes, flow: {at_most: $gear.flow}, abrasive: yes}
    unless: {solids: {above: $trace_solids}}
    concludes: expendable_pump
    because: "It pumps only {flow}, now and then, and no more than a little grit is stated."
    lesson: For emptying small tanks, a new cheap pump now and then costs less than one that does not wear.
    source: ["stewart: 2.3.5", "judgement: the figures"]

  - id: solids.gear-teeth
    when: {erosive: yes}
    unless: {expendable_pump: yes}
    applies_to: gear
    status: excluded
    because: Abrasives grind away its teeth, its bushes and the close clearances that it depends on.
    lesson: The bearings of a gear pump run in the liquid that it pumps.
    source: "stewart: 2.3.2, 2.3.5 and Table 2.5"

  - id: solids.gear-replaced
    when: {expendable_pump: yes}
    applies_to: gear
    status: conditional
    because: The grit will wear it out; it only pays if it is bought as a pump to be replaced.
    lesson: This is the one abrasive duty that is given to a gear pump.
    source: "stewart: 2.3.5"

  - id: solids.screws-on-slurry
    when: {erosive: yes, solids: {above: 5 vol%}}
    applies_to: twin_screw
    status: excluded
    because: "{solids} of abrasive solids would grind its screws and bores away."
    lesson: Its hardened builds are for sand in oil, not for slurry.
    source: ["neerken: slurry service, which gives it only mild slurries", "judgement: the figure"]

  - id: solids.clean-only
    when: {erosive: yes}
    applies_to: [sealless, high_speed, vertical_multistage]
    status: excluded
    because: It is for clean liquids; abrasives destroy its inducer or its wetted bearings.
    lesson: Inducers are never used in erosive service.
    source: ["stewart: 2.2.2.16", "judgement: wetted bearings"]

  - id: solids.needs-hardening
    when: {erosive: yes}
    applies_to: all
    except: takes_abrasives
    points: -8
    status: conditional
    because: It needs a special hardened design to live with the abrasives.
    lesson: A standard pump on grit lasts months.
    source: ["stewart: 2.2.1.8 and Table 2.5", "neerken: slurry service"]

  - id: solids.trace
    when: {abrasive: yes}
    unless: {erosive: yes}
    applies_to: all
    except: takes_abrasives
    points: -2
    caution: yes
    because: Even a trace of abrasive calls for hardened wear parts and a clean seal flush.
    lesson: Sand finds the tightest clearance.
    source: "judgement: usual practice"

  - id: solids.trace-in-clean-pump
    when: {abrasive: yes}
    unless: {erosive: yes}
    applies_to: [sealless, high_speed, piston, rubs, sliding_vane, regenerative_turbine]
    points: -4
    status: conditional
    because: It needs a filter, or a special design, for any abrasive at all.
    lesson: Some pumps have no tolerance for grit.
    source: ["stewart: 2.2.2.16 and Table 2.5", "judgement: wetted bearings"]

  - id: solids.rubber-stator
    when: {slurry_service: yes}
    applies_to: progressive_cavity
    points: 6
    caution: yes
    because: Its rubber stator lets solids pass; run it slowly and plan for frequent stators.
    lesson: It is the one screw pump that takes abrasives, at a price in upkeep.
    source: "stewart: 2.3.5 and Table 2.5, row 6"

  - id: solids.packing-wear
    when: {erosive: yes}
    unless: {high_pressure_slurry: yes}
    applies_to: plunger
    points: -8
    caution: yes
    because: Grit scores its plungers and packing, which only high pressure makes worth bearing.
    lesson: At modest pressure, keep the solids away from every sliding seal.
    source: "judgement: hose, diaphragm and cavity pumps last longer here"

  - id: solids.stator-unneeded
    unless: {abrasive: yes, fibrous: yes, non_newtonian: yes, gassy: yes, gentle_handling: yes, solids: {above: 0 vol%}}
    applies_to: progressive_cavity
    points: -4
    because: Its rubber stator is a wearing part, which only solids, gas or a delicate liquid would repay.
    lesson: Keep the progressive cavity pump for what the others cannot take.
    source: ["stewart: 2.3.5", "judgement: clean oils go to gear and screw pumps"]

  - id: solids.hose-unneeded
    unless: {abrasive: yes, fibrous: yes, corrosive: yes, non_newtonian: yes, gassy: yes, gentle_handling: yes, run_dry: yes, metering: yes, solids: {above: 0 vol%}}
    applies_to: peristaltic
    points: -4
    status: conditional
    because: Its hose must be replaced every few thousand hours, which only grit, corrosion or dry running would repay.
    lesson: Keep the hose pump for grit, chemicals and dry running.
    source: "judgement: the hose fails by fatigue"

  - id: solids.hose-and-diaphragm
    when: {slurry_service: yes}
    applies_to: [peristaltic, air_diaphragm]
    points: 5
    because: No seal or close fit meets the solids.
    lesson: A hose or diaphragm is cheap to replace.
    source: "stewart: Table 2.6"

  - id: solids.poorly-dispersed
    when: {solids_poorly_dispersed: yes}
    applies_to: centrifugal
    points: -15
    status: conditional
    because: Slugs of solids choke an impeller; it needs an agitated feed.
    lesson: This is the fourth of the five tests for leaving the centrifugal family.
    source: "stewart: 2.3.2.1 (d)"

  - id: solids.paper-stock
    when: {paper_stock: yes}
    concludes: short_fibres
    because: Paper stock has short fibres and no rags.
    lesson: Up to about 6% it pumps like water, given an open impeller.
    source: "judgement: usual practice in paper mills"

  - id: solids.mill-fibres
    when: {fibrous: yes, sector: pulp_paper}
    unless: {paper_stock: no, liquid_group: sewage}
    concludes: short_fibres
    because: In a paper mill the fibres are taken to be stock, with no rags.
    lesson: Only the pulper's rejects and the mill's drains carry rags.
    source: "judgement: usual practice in paper mills"

  - id: solids.rags
    when: {fibrous: yes}
    unless: {short_fibres: yes}
    concludes: rags
    because: The liquid carries rags or stringy solids.
    lesson: Fibres catch on any leading edge.
    source: "judgement: usual practice for sewage"

  - id: solids.stock-pump
    when: {short_fibres: yes}
    applies_to: end_suction
    points: 6
    caution: yes
    because: With an open impeller it is the usual stock pump; over about 6% it needs a fluidiser.
    lesson: An open impeller cuts the fibres off against its wear plate.
    source: "judgement: usual practice in paper mills"

  - id: solids.rags-pass
    when: {rags: yes}
    applies_to: non_clog
    points: 16
    because: Its wide passages pass rags and fibres.
    lesson: Sewage pumps are chosen by the ball that they pass.
    source: "judgement: usual practice for sewage and pulp"

  - id: solids.rags-other-builds
    when: {rags: yes}
    applies_to: [submersible, self_priming, archimedes_screw]
    points: 10
    because: It is commonly built for unscreened sewage.
    lesson: Ask for a non-clog or cutter impeller.
    source: ["stewart: Table 2.6, for the screw", "judgement: usual practice for sewage"]

  - id: solids.sludge
    when: {rags: yes, solids: {above: 3 vol%}}
    concludes: thick_sludge
    because: "With {solids} of fibrous solids, it no longer flows like water."
    lesson: Fibres lock together, so a few per cent make a sludge with a yield stress.
    source: "judgement: where sewage sludge counts as thickened, about 4% by weight"

  - id: solids.sludge-rotary
    when: {thick_sludge: yes}
    applies_to: [progressive_cavity, lobe]
    points: 20
    because: It keeps its flow however the sludge thickens, and is the usual pump for it.
    lesson: The friction of a sludge line swings from day to day, which a displacement pump does not notice.
    source: ["neerken: slurry service, for the single screw", "judgement: the lobe pump, and usual practice in sewage works"]

  - id: solids.sludge-centrifugal
    when: {thick_sludge: yes}
    applies_to: centrifugal
    points: -15
    caution: yes
    because: On a thick sludge its flow is uncertain and it can air-bind; it needs a screw or stock impeller.
    lesson: Centrifugals keep the large flows of paper stock, where no rotary pump is big enough.
    source: "judgement: usual practice in sewage works and paper mills"

  - id: solids.inlet-works
    when: {rags: yes, wet_pit: yes, flow: {above: $small_pit_flow}}
    applies_to: archimedes_screw
    points: 14
    because: "It lifts {flow} with no screen ahead of it, and follows the inflow by itself."
    lesson: Screws are common at the inlet of a sewage works, where the lift is small and the channels are open.
    source: ["stewart: Table 2.6, for waste water, though at low flows", "judgement: usual practice at this flow"]

  - id: solids.rags-at-high-head
    when: {rags: yes, head: {above: 100 m}}
    applies_to: [submersible, vertical_sump]
    points: -10
    status: conditional
    because: "Its rag-passing builds have one stage, so {head} takes pumps in series."
    lesson: The staged builds are for clean water.
    source: "judgement: the reach of sewage impellers"

  - id: solids.non-clog-unneeded
    unless: {fibrous: yes}
    applies_to: non_clog
    points: -14
    status: conditional
    because: Its wide, less efficient impeller is only justified if there are rags or fibres.
    lesson: Few vanes guide the liquid badly.
    source: "judgement: a special-purpose pump"

  - id: solids.rags-block
    when: {fibrous: yes}
    applies_to: narrow_passages
    status: excluded
    because: Fibres block its narrow passages or valves.
    lesson: One rag is enough.
    source: "judgement: usual practice for sewage and pulp"

  - id: solids.rags-need-screens
    when: {rags: yes}
    applies_to: all
    except: passes_rags
    points: -8
    status: conditional
    because: It needs screens or a macerator ahead of it, or rags will wrap round it.
    lesson: Fibres catch on any leading edge.
    source: "judgement: usual practice for sewage and pulp"
