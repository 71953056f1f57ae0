# The practice that a pump is built to, what limits its pressure, its flanges and its spares. The first clause that holds settles an item.
specification:
  - id: build.hygienic
    item: pump_build
    value: hygienic
    when: {hygienic: yes}
    applies_to: [hygienic_build]
    because: It is a hygienic build, to be cleaned in place.
    source: "judgement: usual practice"

  - id: build.api-type
    item: pump_build
    value: api
    applies_to: [api_overhung, barrel, high_speed]
    because: This type is an API 610 pump.
    source: "judgement: usual practice"

  - id: build.api-project
    item: pump_build
    value: api
    when: {standard: api}
    except: [slurry, non_clog, submersible, peristaltic, air_diaphragm, jet, archimedes_screw]
    because: The project is to API practice.
    source: "judgement: usual practice"

  - id: build.api-duty
    item: pump_build
    value: api
    when: {process_duty: yes}
    applies_to: [api_build]
    because: The duty calls for an API build.
    source: "judgement: usual practice"

  - id: build.industrial
    item: pump_build
    value: industrial
    because: A general industrial build will do.
    source: "judgement: usual practice"

  - id: overpressure.open
    item: overpressure
    value: none
    applies_to: [air_diaphragm, jet, archimedes_screw]
    because: It cannot raise more pressure than its drive or its height gives.
    source: "judgement: usual practice"

  - id: overpressure.relief
    item: overpressure
    value: relief
    applies_to: [reciprocating, rotary, regenerative_turbine]
    caution: yes
    because: It needs a relief valve ahead of the first block valve, as it goes on pumping against a shut line.
    source: "judgement: usual practice"

  - id: overpressure.shut-off
    item: overpressure
    value: shut_off
    because: The casing holds the greatest suction pressure plus the shut-off head of the densest liquid.
    source: "published: design pressure"

  - id: flange.own-joints
    item: least_flange_class
    applies_to: [archimedes_screw]
    because: Its joints are the maker's own.
    source: "judgement: usual practice"

  - id: flange.hygienic
    item: least_flange_class
    when: {pump_build: hygienic}
    because: It takes hygienic unions or clamps, not flanges.
    source: "judgement: usual practice"

  - id: flange.api
    item: least_flange_class
    value: "300"
    when: {pump_build: api}
    applies_to: [api_overhung, inline, multistage, barrel, high_speed, vertical_can]
    because: An API casing of this type has flanges of class 300 at least.
    source: "judgement: usual practice"

  - id: flange.api-staged
    item: least_flange_class
    value: "300"
    when: {pump_build: api, stages: {above: 1}}
    applies_to: [between_bearings]
    because: A two-stage API casing has flanges of class 300 at least.
    source: "judgement: usual practice"

  - id: flange.api-radial
    item: least_flange_class
    value: "300"
    when: {pump_build: api, flammable: yes}
    applies_to: [between_bearings]
    because: On a flammable liquid the casing is split radially, with flanges of class 300 at least.
    source: "judgement: usual practice"

  - id: flange.by-rating
    item: least_flange_class
    value: "150"
    because: The flanges are of the least class that holds the pressure at the design temperature.
    source: "asme: the ratings"

  - id: spares.critical
    item: standby_units
    value: "1"
    when: {critical: yes}
    because: The plant stops if it does, so a spare is installed.
    source: "published: two pumps of 100%"

  - id: spares.fire
    item: standby_units
    value: "1"
    when: {service_kind: fire}
    because: A fire pump has a spare on another source of power.
    source: "judgement: usual practice"

  - id: spares.intermittent
    item: standby_units
    value: "0"
    when: {intermittent: yes}
    because: It runs only now and then, so it can be mended between runs.
    source: "judgement: usual practice"

  - id: spares.well
    item: standby_units
    value: "0"
    when: {installation: well}
    because: A bore holds one pump, so its spare is kept in store.
    source: "judgement: usual practice"

  - id: spares.continuous
    item: standby_units
    value: "1"
    because: It is taken to run all the time, so a spare is installed.
    source: ["published: two pumps of 100%", "judgement: that a failure would stop the unit"]
