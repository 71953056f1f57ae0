# Power that a type takes beyond the thriftiest type that suits the service, counted by its kilowatts and its running hours.
rules:
  - id: power.more-than-needed
    when: {power_ratio: {above: $wasteful_power_ratio}, wasted_energy: {above: 25}}
    applies_to: all
    points: -4
    caution: yes
    because: "It takes about {excess_power} more than the {thriftiest} would."
    lesson: Over ten years a pump's power costs several times its price.
    source: ["neerken: Table I, where power decides between bids", "judgement: the figures"]

  - id: power.wasteful
    when: {power_ratio: {above: $wasteful_power_ratio}, wasted_energy: {above: 240}}
    applies_to: all
    points: -14
    because: "At its running hours it wastes more than {wasted_energy_limit} MWh a year against the {thriftiest}."
    lesson: A small pump at poor efficiency is a small loss. A large one is not.
    source: ["neerken: Table I, where power decides between bids", "judgement: the figures"]

  - id: power.doubled
    when: {power_ratio: {above: 2}, wasted_energy: {above: 60}}
    applies_to: all
    points: -12
    because: "Even allowing for upkeep, it takes {power_ratio} times the power of the {thriftiest}."
    lesson: What the liquid does not take as head, it takes as heat.
    source: "judgement: the figures"
