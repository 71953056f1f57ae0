services:
  - tag: P-202
    service: Benzene transfer
    flow: 30 m3/h
    head: 60 m
    specific_gravity: 0.88
    viscosity: 0.6 cP
    npsha: 5 m
    hazardous: yes
    standard: api
  - tag: P-203
    service: Glycol injection
    specific_gravity: 1.11
    flow: 5 m3/h
    head: 1600 m
    cases:
      - {case: rated, viscosity: 18 cP}
      - {case: cold start, viscosity: 60 cP}
  - tag: P-204
    flow: 20
    head: 30 m
