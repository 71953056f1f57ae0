# Rules that are no longer used. One comes back only where a company's files change it, test it or need its conclusion.
conclusions:
  suction_open: Nothing is said of the suction side of a process pump

rules:
  - id: duty.medium-build-volatile
    when: {process_duty: yes, volatile: yes}
    applies_to: end_suction
    points: -4
    because: A medium-duty casing and seal chamber are a poor match for a liquid that flashes.
    lesson: A leak of liquefied gas makes a vapour cloud, not a puddle.
    source: "judgement: usual practice in hydrocarbon plants"
    retired: The waiver is now a condition in itself.

  - id: duty.medium-build-large
    when: {process_duty: yes, hydraulic_power: {above: 30 kW}}
    applies_to: end_suction
    points: -4
    because: "At {hydraulic_power} given to the liquid, a waiver for a medium-duty pump is unlikely."
    lesson: Waivers are for small pumps whose failure costs little.
    source: ["purchased: no OH1 pump gives the liquid more than 20 kW", "judgement: the figure"]
    retired: It rested on one project's purchases, and the waiver is now a condition in itself.

  - id: suction.nothing-stated
    when: {npsha: {known: no}, installation: {known: no}, process_duty: yes}
    unless: {suction_lift: {known: yes}}
    concludes: suction_open
    because: Neither NPSHa nor the installation is given, so a pump that makes its own submergence is not ruled out.
    lesson: Process lists leave NPSHa blank for can and pit pumps, since their own length sets it.
    source: "judgement: process lists often leave NPSHa blank for can and pit pumps"
    retired: It took a blank cell as evidence.

  - id: suction.can-while-open
    when: {npsha: {known: no}, process_duty: yes}
    applies_to: vertical_can
    points: 6
    because: NPSHa is not known yet, and this is the one process pump that does not depend on it.
    lesson: Fix the vessel's height early, because it can change the type of pump.
    source: "judgement: a fallback while the layout is open"
    retired: It took a blank cell as evidence.
