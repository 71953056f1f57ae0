# The rules of an imaginary company. Try them with:
#   pump-selector select examples/revisions/rev-b.csv --knowledge examples/company
format: 1

sources:
  company-standard: {short: Company standard, full: The example company's standard for rotating equipment}

rules:
  - id: company.no-shaft-seals-on-toxics
    when: {hazardous: yes, hydraulic_power: {at_most: 30 kW}}
    applies_to: sealless
    points: 15
    because: "Toxic services up to {threshold} are sealless here; this one is {hydraulic_power}."
    source: {ref: company-standard, at: section 4}

changes:
  - rule: duty.inline-upkeep
    enabled: no
    reason: Our workshops have lifting frames for in-line pumps.
  - type: gear
    limit: flow
    max: 20 m3/h
    reason: We stock no larger gear pump.
  - weight: close_call
    value: 3
    reason: We enquire for more alternatives than most.

types:
  - id: disc_pump
    family: centrifugal
    name: Disc pump
    description: Smooth discs drag the liquid along, for fragile solids.
    preference: -5
    abilities: [takes_abrasives, passes_rags, gentle]
    limits:
      flow: {typical: {min: 2 m3/h, max: 500 m3/h}}
      head: {typical: {max: 100 m}}
    design: {efficiency_factor: 0.6}
    reason: We have had good service from them on crystal slurries.

tests:
  - name: A small toxic service goes sealless, even in an API project
    service: {flow: 30 m3/h, head: 60 m, hazardous: yes, standard: api}
    first: sealless
    fires: company.no-shaft-seals-on-toxics
  - name: A harmless liquid does not
    service: {flow: 30 m3/h, head: 60 m, standard: api}
    first: api_overhung
    silent: company.no-shaft-seals-on-toxics
