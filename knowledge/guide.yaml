# Stewart's Table 2.3. The scan shifted some marks; `from_prose` names the section that a rating is
# taken from instead. A row counts where the service raises it, or where the user gives it a priority.
# Its last rows have no ratings: see the review rules, and the `preferences` input.
guide:
  - id: flow_against_head
    name: flow against head
  - id: emulsification
    name: avoiding emulsions
    ratings: {reciprocating: fair, centrifugal: poor, rotary: good}
    from_prose: {reciprocating: 2.3.2, centrifugal: 2.3.2}
    raised_when: {gentle_handling: yes}
  - id: reliability
    name: reliability
    ratings: {reciprocating: fair, centrifugal: good, rotary: fair}
    from_prose: {centrifugal: 2.3.3}
    raised_when: {critical: yes}
  - id: self_priming
    name: self-priming
    ratings: {reciprocating: good, centrifugal: poor, rotary: good}
    from_prose: {reciprocating: 2.3.4, centrifugal: 2.3.3, rotary: 2.3.5}
    raised_when: {needs_priming: yes}
  - id: abrasives
    name: handling abrasives
    ratings: {reciprocating: fair, centrifugal: fair, rotary: poor}
    raised_when: {erosive: yes}
  - id: low_npsha
    name: low NPSHa
    ratings: {reciprocating: poor, centrifugal: good, rotary: fair}
    raised_when: {poor_suction: yes}
  - id: entrained_gas
    name: entrained gas
    ratings: {reciprocating: fair, centrifugal: poor, rotary: good}
    from_prose: {centrifugal: 2.3.3}
    raised_when: {gassy: yes}
  - id: viscous_stock
    name: viscous stock
    ratings: {reciprocating: fair, centrifugal: poor, rotary: good}
    raised_when: {viscosity: {above: $uneconomic_viscosity}}
  - id: low_viscosity_stock
    name: low-viscosity stock
    ratings: {reciprocating: good, centrifugal: good, rotary: poor}
    raised_when: {viscosity: {below: $thin_viscosity}}
  - id: energy_efficiency
    name: energy efficiency
    ratings: {reciprocating: good, centrifugal: fair, rotary: fair}
  - id: installed_cost
    name: installed cost
    ratings: {reciprocating: fair, centrifugal: good, rotary: good}
  - id: maintenance_cost
    name: maintenance cost
    ratings: {reciprocating: poor, centrifugal: good, rotary: fair}
    from_prose: {centrifugal: 2.3.4}
  - id: leakage
    name: leakage to atmosphere (if sealed)
    ratings: {reciprocating: fair, centrifugal: good, rotary: good}
    raised_when: {hazardous: yes}
