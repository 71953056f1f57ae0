# Illustrative offers for examples/cooling-water.yaml: two with curves, two with a rated point only.
offers:
  - {name: Offer A, price: 7400, curve: ../curves/model-a.yaml}
  - {name: Offer B, price: 9800, curve: ../curves/model-b.csv}
  - {name: Offer D, price: 6100, efficiency: 71 %, power: 19.6 kW, npshr: 4.5 m, best_flow: 128 m3/h}
  - {name: Offer E, price: 5200, efficiency: 70 %, power: 18.5 kW, npshr: 11.5 m}
