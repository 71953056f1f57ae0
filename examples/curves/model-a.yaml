# Illustrative curves of our own. They are no maker's pump.
name: Illustrative A
speed: 2950 rpm
trim_step: 1 mm
price: 7400
units: {flow: m3/h, head: m, efficiency: "%", npshr: m}
curves:
  - diameter: 215 mm
    flow: [0, 35, 70, 105, 135, 160, 185]
    head: [63, 62.4, 60.4, 56.6, 51.6, 46, 39]
    efficiency: [0, 39, 63, 75, 78, 76, 70]
    npshr: [~, 2.2, 2.5, 3.2, 4.2, 5.5, 7.4]
  - diameter: 195 mm
    flow: [0, 30, 60, 90, 120, 145, 165]
    head: [51.5, 51, 49.5, 46.4, 41.5, 36, 30.5]
    efficiency: [0, 36, 60, 72, 76, 73.5, 68]
    npshr: [~, 2.2, 2.4, 2.9, 3.7, 4.7, 5.8]
  - diameter: 175 mm
    flow: [0, 25, 55, 80, 105, 125, 145]
    head: [41, 40.7, 39.2, 36.7, 32.8, 28.7, 23.5]
    efficiency: [0, 33, 58, 69, 73, 71, 65]
    npshr: [~, 2.2, 2.3, 2.7, 3.2, 3.9, 4.7]
