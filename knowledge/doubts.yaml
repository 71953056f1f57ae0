# Outside these, a value is used as it is and doubted aloud.
thresholds:
  least_likely_flow: {value: 0.1 L/h, source: "judgement: under the smallest process dosing pumps"}
  most_likely_flow: {value: 200000 m3/h, source: "judgement: over the largest flood pumps"}
  least_likely_head: {value: 0.3 m, source: "judgement: under what a propeller lifts"}
  most_likely_head: {value: 45000 m, source: "judgement: over a water-jet cutter's"}
  least_likely_dynamic_viscosity: {value: 0.02 cP, source: "judgement: thinner than liquefied gases, but for hydrogen and helium"}
  most_likely_dynamic_viscosity: {value: 20000000 cP, source: "judgement: thicker than polymer melts"}
  least_likely_npsha: {value: -11 m, source: "judgement: more than an atmosphere short"}
  most_likely_npsha: {value: 5000 m, source: "judgement: over 500 bar at the inlet"}
