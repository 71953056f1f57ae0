# Liquids of oil and gas production, refining and lubrication. The format is in docs/names.md.
# Pressures are absolute and strengths are by weight. The nature of each liquid is a judgement.
liquids:
  # Pure light hydrocarbons
  - id: methane
    name: methane
    names: [ch4, lch4]
    group: liquefied_gas
    nature: [flammable]
    gives: {temperature: -161 degC}
    cas: 74-82-8
    molar_mass: 16.04
    source: "perry: by CAS number"
  - id: ethane
    name: ethane
    names: [c2h6]
    group: liquefied_gas
    nature: [flammable]
    gives: {temperature: -10 degC}
    cas: 74-84-0
    molar_mass: 30.07
    dense_phase: yes
    source: "perry: by CAS number"
  - id: ethylene
    name: ethylene
    names: [ethene, c2h4]
    group: liquefied_gas
    nature: [flammable]
    gives: {temperature: -30 degC}
    cas: 74-85-1
    molar_mass: 28.05
    dense_phase: yes
    source: "perry: by CAS number"
  - id: propane
    name: propane
    names: [c3h8, r290, hd5]
    group: liquefied_gas
    nature: [flammable]
    cas: 74-98-6
    molar_mass: 44.10
    source: "perry: by CAS number"
  - id: propylene
    name: propylene
    names: [propene, c3h6, r1270]
    group: liquefied_gas
    nature: [flammable]
    cas: 115-07-1
    molar_mass: 42.08
    source: "perry: by CAS number"
  - id: butane
    name: butane
    names: [n-butane, normal butane, nc4, c4h10, r600]
    group: liquefied_gas
    nature: [flammable]
    cas: 106-97-8
    molar_mass: 58.12
    source: "perry: by CAS number"
  - id: isobutane
    name: isobutane
    names: [i-butane, ic4, r600a, methylpropane]
    group: liquefied_gas
    nature: [flammable]
    cas: 75-28-5
    molar_mass: 58.12
    source: "perry: by CAS number"
  - id: butene
    name: butene
    names: [1-butene, butene-1, 2-butene, butene-2, n-butene, butylene, c4h8]
    group: liquefied_gas
    nature: [flammable]
    cas: 106-98-9
    molar_mass: 56.11
    source: "perry: by CAS number"
  - id: isobutene
    name: isobutene
    names: [isobutylene, i-butene]
    group: liquefied_gas
    nature: [flammable]
    cas: 115-11-7
    molar_mass: 56.11
    source: "perry: by CAS number"
  - id: butadiene
    name: butadiene
    names: ["1,3-butadiene", c4h6]
    group: liquefied_gas
    nature: [flammable, hazardous, polymerising, solvent]
    cas: 106-99-0
    molar_mass: 54.09
    source: "perry: by CAS number"
  - id: pentane
    name: pentane
    names: [n-pentane, nc5, c5h12]
    group: hydrocarbon
    nature: [flammable]
    cas: 109-66-0
    molar_mass: 72.15
    source: "perry: by CAS number"
  - id: isopentane
    name: isopentane
    names: [i-pentane, ic5, methylbutane]
    group: hydrocarbon
    nature: [flammable]
    cas: 78-78-4
    molar_mass: 72.15
    source: "perry: by CAS number"
  - id: cyclopentane
    name: cyclopentane
    group: hydrocarbon
    nature: [flammable]
    cas: 287-92-3
    molar_mass: 70.13
    source: "perry: by CAS number"
  - id: hexane
    name: hexane
    names: [n-hexane, isohexane, nc6, c6h14]
    group: hydrocarbon
    nature: [flammable]
    cas: 110-54-3
    molar_mass: 86.18
    source: "perry: by CAS number"
  - id: hexene
    name: hexene
    names: [1-hexene, hexene-1]
    group: hydrocarbon
    nature: [flammable]
    cas: 592-41-6
    molar_mass: 84.16
    source: "perry: by CAS number"
  - id: heptane
    name: heptane
    names: [n-heptane, nc7, c7h16]
    group: hydrocarbon
    nature: [flammable]
    cas: 142-82-5
    molar_mass: 100.20
    source: "perry: by CAS number"
  - id: octane
    name: octane
    names: [n-octane, nc8, c8h18]
    group: hydrocarbon
    nature: [flammable]
    cas: 111-65-9
    molar_mass: 114.23
    source: "perry: by CAS number"
  - id: isooctane
    name: isooctane
    names: [i-octane, trimethylpentane]
    group: hydrocarbon
    nature: [flammable]
    cas: 540-84-1
    molar_mass: 114.23
    source: "perry: by CAS number"
  - id: octene
    name: octene
    names: [1-octene, octene-1]
    group: hydrocarbon
    nature: [flammable]
    cas: 111-66-0
    molar_mass: 112.21
    source: "perry: by CAS number"
  - id: nonane
    name: nonane
    names: [n-nonane]
    group: hydrocarbon
    nature: [flammable]
    cas: 111-84-2
    molar_mass: 128.26
    source: "perry: by CAS number"
  - id: decane
    name: decane
    names: [n-decane]
    group: hydrocarbon
    nature: [flammable]
    cas: 124-18-5
    molar_mass: 142.28
    source: "perry: by CAS number"
  - id: dodecane
    name: dodecane
    names: [n-dodecane]
    group: hydrocarbon
    flash_point: 74 degC
    cas: 112-40-3
    molar_mass: 170.33
    source: "perry: by CAS number"

  # Liquefied gases and cuts
  - id: lng
    name: LNG
    names: [liquefied natural gas, liquid natural gas, bio-lng, liquefied biogas]
    group: liquefied_gas
    nature: [flammable]
    gives: {temperature: -161 degC}
    density: [[-165 degC, 452 kg/m3], [-140 degC, 415 kg/m3], [-110 degC, 362 kg/m3]]
    viscosity: [[-165 degC, 0.145 cP], [-140 degC, 0.088 cP], [-110 degC, 0.052 cP]]
    vapor_pressure: [[-165 degC, 70.2 kPa], [-140 degC, 410 kPa], [-110 degC, 1646 kPa]]
    range: [-165 degC, -110 degC]
    rough: yes
    ask: What is its composition, or its density and vapour pressure when pumped?
    source: ["coolprop: at the bubble point of 93 mol% methane with ethane and propane",
      "judgement: the composition and the viscosity"]
  - id: lpg
    name: LPG
    names: [liquefied petroleum gas, liquid petroleum gas, lp gas, autogas, c3/c4, c3-c4 mix, propane/butane,
      butane/propane, liquefied gas]
    group: liquefied_gas
    nature: [flammable]
    density: [[-45 degC, 615 kg/m3], [0 degC, 564 kg/m3], [40 degC, 512 kg/m3], [80 degC, 444 kg/m3]]
    viscosity: [[-45 degC, 0.281 cP], [0 degC, 0.167 cP], [40 degC, 0.11 cP], [80 degC, 0.0714 cP]]
    vapor_pressure: [[-45 degC, 55.8 kPa], [0 degC, 308 kPa], [40 degC, 908 kPa], [80 degC, 2087 kPa]]
    range: [-45 degC, 80 degC]
    rough: yes
    ask: What share of it is propane?
    source: ["coolprop: at the bubble point of equal weights of propane and butane", "judgement: the composition"]
  - id: ngl
    name: NGL
    names: [natural gas liquid, y-grade, raw make]
    group: liquefied_gas
    nature: [flammable]
    density: [[-60 degC, 617 kg/m3], [-10 degC, 560 kg/m3], [30 degC, 507 kg/m3], [70 degC, 440 kg/m3]]
    viscosity: [[-60 degC, 0.357 cP], [-10 degC, 0.198 cP], [30 degC, 0.124 cP], [70 degC, 0.0752 cP]]
    vapor_pressure: [[-60 degC, 124 kPa], [-10 degC, 624 kPa], [30 degC, 1533 kPa], [70 degC, 3041 kPa]]
    range: [-60 degC, 70 degC]
    rough: yes
    ask: What is its composition, or its density and vapour pressure when pumped?
    source: ["coolprop: at the bubble point of a mixture of ethane to pentane", "judgement: the composition"]
  - id: c1_cut
    name: C1 cut
    names: [c1, c1+]
    group: liquefied_gas
    nature: [flammable]
    gives: {temperature: -100 degC}
    density: [[-160 degC, 449 kg/m3], [-125 degC, 395 kg/m3], [-95 degC, 334 kg/m3]]
    viscosity: [[-160 degC, 0.13 cP], [-125 degC, 0.068 cP], [-95 degC, 0.04 cP]]
    vapor_pressure: [[-160 degC, 103 kPa], [-125 degC, 850 kPa], [-95 degC, 2656 kPa]]
    range: [-160 degC, -95 degC]
    rough: yes
    ask: What is its composition, or its density and vapour pressure when pumped?
    source: ["coolprop: at the bubble point of 90 mol% methane with ethane",
      "judgement: the composition and the viscosity"]
  - id: c2_minus
    name: C2 and lighter
    names: [c2 minus, c1/c2, ethane minus]
    group: liquefied_gas
    nature: [flammable]
    gives: {temperature: -30 degC}
    density: [[-100 degC, 542 kg/m3], [-60 degC, 488 kg/m3], [-30 degC, 440 kg/m3], [-10 degC, 398 kg/m3]]
    viscosity: [[-100 degC, 0.179 cP], [-60 degC, 0.109 cP], [-30 degC, 0.0761 cP], [-10 degC, 0.0588 cP]]
    vapor_pressure: [[-100 degC, 321 kPa], [-60 degC, 1011 kPa], [-30 degC, 2020 kPa], [-10 degC, 3027 kPa]]
    range: [-100 degC, -10 degC]
    rough: yes
    ask: What is its composition, or its density and vapour pressure when pumped?
    source: ["coolprop: at the bubble point of ethane with 10 mol% methane", "judgement: the composition"]
  - id: c2_cut
    name: C2 cut
    names: [c2, ethane/ethylene, ethylene/ethane]
    group: liquefied_gas
    nature: [flammable]
    gives: {temperature: -20 degC}
    density: [[-100 degC, 560 kg/m3], [-60 degC, 502 kg/m3], [-30 degC, 450 kg/m3], [-5 degC, 391 kg/m3]]
    viscosity: [[-100 degC, 0.181 cP], [-60 degC, 0.107 cP], [-30 degC, 0.0741 cP], [-5 degC, 0.0522 cP]]
    vapor_pressure: [[-100 degC, 91.3 kPa], [-60 degC, 575 kPa], [-30 degC, 1512 kPa], [-5 degC, 2882 kPa]]
    range: [-100 degC, -5 degC]
    rough: yes
    ask: What is its composition, or its density and vapour pressure when pumped?
    source: ["coolprop: at the bubble point of equal parts of ethane and ethylene", "judgement: the composition"]
  - id: c2_plus
    name: C2 and heavier
    names: [c2+, ethane plus, c2/c3, ethane/propane]
    group: liquefied_gas
    nature: [flammable]
    density: [[-80 degC, 598 kg/m3], [-30 degC, 537 kg/m3], [10 degC, 479 kg/m3], [45 degC, 411 kg/m3]]
    viscosity: [[-30 degC, 0.172 cP], [10 degC, 0.102 cP], [45 degC, 0.0642 cP]]
    vapor_pressure: [[-80 degC, 88.3 kPa], [-30 degC, 600 kPa], [10 degC, 1667 kPa], [45 degC, 3281 kPa]]
    range: [-80 degC, 45 degC]
    rough: yes
    ask: What is its composition, or its density and vapour pressure when pumped?
    source: ["coolprop: at the bubble point of 55 mol% ethane with propane and butane", "judgement: the composition"]
  - id: c3_cut
    name: C3 cut
    names: [c3, c3 minus, propane/propylene, propylene/propane]
    group: liquefied_gas
    nature: [flammable]
    density: [[-45 degC, 594 kg/m3], [0 degC, 536 kg/m3], [40 degC, 471 kg/m3], [70 degC, 401 kg/m3]]
    viscosity: [[-45 degC, 0.2 cP], [0 degC, 0.124 cP], [40 degC, 0.0825 cP], [70 degC, 0.0572 cP]]
    vapor_pressure: [[-45 degC, 105 kPa], [0 degC, 541 kPa], [40 degC, 1537 kPa], [70 degC, 2879 kPa]]
    range: [-45 degC, 70 degC]
    rough: yes
    ask: What is its composition, or its density and vapour pressure when pumped?
    source: ["coolprop: at the bubble point of equal parts of propane and propylene", "judgement: the composition"]
  - id: c3_plus
    name: C3 and heavier
    names: [c3+, propane plus]
    group: liquefied_gas
    nature: [flammable]
    density: [[-40 degC, 624 kg/m3], [10 degC, 569 kg/m3], [60 degC, 503 kg/m3], [100 degC, 433 kg/m3]]
    viscosity: [[-40 degC, 0.332 cP], [10 degC, 0.182 cP], [60 degC, 0.104 cP], [100 degC, 0.0644 cP]]
    vapor_pressure: [[-40 degC, 62.4 kPa], [10 degC, 366 kPa], [60 degC, 1222 kPa], [100 degC, 2530 kPa]]
    range: [-40 degC, 100 degC]
    rough: yes
    ask: What is its composition, or its density and vapour pressure when pumped?
    source: ["coolprop: at the bubble point of 50 mol% propane with butane and pentane", "judgement: the composition"]
  - id: c4_cut
    name: C4 cut
    names: [c4, c4 minus, mixed c4, crude c4, c4 raffinate, raffinate-1, raffinate-2, mixed butanes, field butane]
    group: liquefied_gas
    nature: [flammable]
    density: [[-15 degC, 609 kg/m3], [30 degC, 558 kg/m3], [70 degC, 504 kg/m3], [110 degC, 433 kg/m3]]
    viscosity: [[-15 degC, 0.237 cP], [30 degC, 0.148 cP], [70 degC, 0.101 cP], [110 degC, 0.0659 cP]]
    vapor_pressure: [[-15 degC, 69.5 kPa], [30 degC, 331 kPa], [70 degC, 917 kPa], [110 degC, 2046 kPa]]
    range: [-15 degC, 110 degC]
    rough: yes
    ask: What is its composition, or its density and vapour pressure when pumped?
    source: ["coolprop: at the bubble point of 60 mol% butane with isobutane", "judgement: the composition"]
  - id: c4_plus
    name: C4 and heavier
    names: [c4+, butane plus, c4/c5]
    group: liquefied_gas
    nature: [flammable]
    density: [[-10 degC, 632 kg/m3], [40 degC, 581 kg/m3], [90 degC, 521 kg/m3], [135 degC, 450 kg/m3]]
    viscosity: [[-10 degC, 0.299 cP], [40 degC, 0.168 cP], [90 degC, 0.102 cP], [135 degC, 0.063 cP]]
    vapor_pressure: [[-10 degC, 43.4 kPa], [40 degC, 244 kPa], [90 degC, 824 kPa], [135 degC, 1892 kPa]]
    range: [-10 degC, 135 degC]
    rough: yes
    ask: What is its composition, or its density and vapour pressure when pumped?
    source: ["coolprop: at the bubble point of 55 mol% butane with pentane and hexane", "judgement: the composition"]
  - id: light_ends
    name: light ends
    names: [light hydrocarbon, light hc, flashing hydrocarbon, liquefied hydrocarbon, light olefin, mixed refrigerant,
      hydrocarbon refrigerant]
    group: liquefied_gas
    nature: [flammable]
    density: [[-45 degC, 636 kg/m3], [10 degC, 578 kg/m3], [60 degC, 515 kg/m3], [110 degC, 428 kg/m3]]
    viscosity: [[-45 degC, 0.368 cP], [10 degC, 0.188 cP], [60 degC, 0.109 cP], [110 degC, 0.0612 cP]]
    vapor_pressure: [[-45 degC, 38.2 kPa], [10 degC, 293 kPa], [60 degC, 1011 kPa], [110 degC, 2523 kPa]]
    range: [-45 degC, 110 degC]
    rough: yes
    vague: yes
    covers: [liquefied_gas]
    ask: What is its composition, or its density and vapour pressure when pumped?
    source: ["coolprop: at the bubble point of a mixture of propane to pentane", "judgement: the composition"]
  - id: c5_cut
    name: C5 cut
    names: [c5, c5/c6, mixed pentanes]
    group: hydrocarbon
    nature: [flammable]
    density: [[0 degC, 650 kg/m3], [50 degC, 601 kg/m3], [100 degC, 544 kg/m3], [150 degC, 470 kg/m3]]
    viscosity: [[0 degC, 0.242 cP], [50 degC, 0.153 cP], [100 degC, 0.0987 cP], [150 degC, 0.0602 cP]]
    vapor_pressure: [[0 degC, 24 kPa], [50 degC, 152 kPa], [100 degC, 560 kPa], [150 degC, 1488 kPa]]
    range: [0 degC, 150 degC]
    rough: yes
    ask: What is its composition, or its density and vapour pressure when pumped?
    source: ["coolprop: at the bubble point of pentanes with 20 mol% hexane", "judgement: the composition"]
  - id: c5_plus
    name: C5 and heavier
    names: [c5+, pentane plus, natural gasoline]
    group: hydrocarbon
    nature: [flammable]
    density: [[0 degC, 715 kg/m3], [50 degC, 672 kg/m3], [110 degC, 615 kg/m3], [170 degC, 550 kg/m3]]
    viscosity: [[0 degC, 0.237 cP], [50 degC, 0.171 cP], [110 degC, 0.106 cP], [170 degC, 0.0612 cP]]
    vapor_pressure: [[0 degC, 14.7 kPa], [50 degC, 100 kPa], [110 degC, 486 kPa], [170 degC, 1495 kPa]]
    range: [0 degC, 170 degC]
    rough: yes
    ask: What is its composition, or its density and vapour pressure when pumped?
    source: "judgement: between natural gasoline and a stabilised condensate"
  - id: c6_plus
    name: C6 and heavier
    names: [c6+, c6, c6 cut, hexane plus, c6/c7, c6/c8]
    group: hydrocarbon
    nature: [flammable]
    density: [[0 degC, 692 kg/m3], [60 degC, 640 kg/m3], [130 degC, 570 kg/m3], [200 degC, 477 kg/m3]]
    viscosity: [[0 degC, 0.573 cP], [60 degC, 0.277 cP], [130 degC, 0.148 cP], [200 degC, 0.0823 cP]]
    vapor_pressure: [[0 degC, 3.66 kPa], [60 degC, 49.4 kPa], [130 degC, 342 kPa], [200 degC, 1273 kPa]]
    range: [0 degC, 200 degC]
    rough: yes
    ask: What is its composition, or its density and vapour pressure when pumped?
    source: ["coolprop: at the bubble point of 50 mol% hexane with heptane and octane", "judgement: the composition"]
  - id: c7_plus
    name: C7 and heavier
    names: [c7+, c7, c8, c8+, c9, c9+, heptane plus]
    group: hydrocarbon
    nature: [flammable]
    density: [[15 degC, 780 kg/m3], [120 degC, 685 kg/m3], [220 degC, 592 kg/m3]]
    viscosity: [[20 degC, 1 cSt], [100 degC, 0.5 cSt], [200 degC, 0.3 cSt]]
    range: [0 degC, 220 degC]
    rough: yes
    ask: What is its boiling range?
    source: "judgement: typical of refinery streams"

  # Thin fuels and distillates
  - id: gas_condensate
    name: hydrocarbon condensate
    names: [gas condensate, hc condensate, natural gas condensate, field condensate, lease condensate,
      stabilised condensate, unstabilised condensate, condensate oil]
    group: hydrocarbon
    nature: [flammable]
    density: [[15 degC, 760 kg/m3], [100 degC, 682 kg/m3], [200 degC, 589 kg/m3]]
    viscosity: [[20 degC, 1 cSt], [100 degC, 0.5 cSt], [200 degC, 0.3 cSt]]
    range: [-20 degC, 200 degC]
    rough: yes
    ask: Is it stabilised, and what is its vapour pressure?
    source: ["noaa: median density of gas condensates at 15 C", "judgement: the other rows"]
  - id: naphtha
    name: naphtha
    names: [full range naphtha, straight run naphtha, srn, wild naphtha, coker naphtha, cracked naphtha,
      hydrotreated naphtha, straight run gasoline]
    group: hydrocarbon
    nature: [flammable]
    density: [[15 degC, 720 kg/m3], [100 degC, 640 kg/m3], [200 degC, 544 kg/m3]]
    viscosity: [[20 degC, 0.7 cSt], [100 degC, 0.4 cSt], [200 degC, 0.26 cSt]]
    vapor_pressure: [[20 degC, 22 kPa], [38 degC, 43 kPa], [100 degC, 260 kPa]]
    range: [-20 degC, 220 degC]
    rough: yes
    ask: Is it a light or a heavy cut, and is it stabilised?
    source: "judgement: typical of refinery streams"
  - id: light_naphtha
    name: light naphtha
    names: [lsr, lsrn, light straight run, isomerate, petroleum ether, light gasoline]
    group: hydrocarbon
    nature: [flammable]
    density: [[15 degC, 670 kg/m3], [80 degC, 605 kg/m3], [150 degC, 515 kg/m3]]
    viscosity: [[20 degC, 0.45 cSt], [80 degC, 0.3 cSt], [150 degC, 0.22 cSt]]
    vapor_pressure: [[20 degC, 38 kPa], [38 degC, 73 kPa], [100 degC, 430 kPa]]
    range: [-20 degC, 160 degC]
    rough: yes
    source: "judgement: typical of refinery streams"
  - id: heavy_naphtha
    name: heavy naphtha
    names: [hsr, hsrn, heavy straight run, reformer feed, heavy gasoline]
    group: hydrocarbon
    nature: [flammable]
    density: [[15 degC, 755 kg/m3], [120 degC, 658 kg/m3], [220 degC, 564 kg/m3]]
    viscosity: [[20 degC, 0.9 cSt], [100 degC, 0.47 cSt], [200 degC, 0.29 cSt]]
    vapor_pressure: [[20 degC, 2.5 kPa], [38 degC, 6 kPa], [120 degC, 101 kPa]]
    range: [-20 degC, 240 degC]
    rough: yes
    source: "judgement: typical of refinery streams"
  - id: gasoline
    name: gasoline
    names: [petrol, mogas, motor spirit, motor gasoline, unleaded, ulp, rbob, avgas, aviation gasoline, gasohol,
      gasolene, fcc gasoline, e10]
    group: hydrocarbon
    nature: [flammable]
    density: [[15 degC, 729 kg/m3], [100 degC, 649 kg/m3], [180 degC, 573 kg/m3]]
    viscosity: [[20 degC, 0.6 cSt], [100 degC, 0.36 cSt], [180 degC, 0.26 cSt]]
    vapor_pressure: [[20 degC, 32 kPa], [38 degC, 60 kPa], [100 degC, 330 kPa]]
    range: [-30 degC, 180 degC]
    rough: yes
    source: ["noaa: median density of gasolines at 15 C", "judgement: the other rows"]
  - id: alkylate
    name: alkylate
    group: hydrocarbon
    nature: [flammable]
    density: [[15 degC, 700 kg/m3], [100 degC, 619 kg/m3], [180 degC, 540 kg/m3]]
    viscosity: [[20 degC, 0.7 cSt], [100 degC, 0.39 cSt], [180 degC, 0.27 cSt]]
    vapor_pressure: [[20 degC, 15 kPa], [38 degC, 31 kPa], [100 degC, 190 kPa]]
    range: [-20 degC, 180 degC]
    rough: yes
    source: "judgement: typical of refinery streams"
  - id: reformate
    name: reformate
    names: [platformate]
    group: hydrocarbon
    nature: [flammable, hazardous, solvent]
    density: [[15 degC, 810 kg/m3], [120 degC, 729 kg/m3], [220 degC, 649 kg/m3]]
    viscosity: [[20 degC, 0.7 cSt], [100 degC, 0.39 cSt], [200 degC, 0.25 cSt]]
    vapor_pressure: [[20 degC, 11 kPa], [38 degC, 24 kPa], [100 degC, 160 kPa]]
    range: [-20 degC, 230 degC]
    rough: yes
    source: "judgement: typical of refinery streams"
  - id: pygas
    name: pyrolysis gasoline
    names: [pygas, dripolene]
    group: hydrocarbon
    nature: [flammable, hazardous, solvent, polymerising]
    density: [[15 degC, 830 kg/m3], [100 degC, 766 kg/m3], [180 degC, 704 kg/m3]]
    viscosity: [[20 degC, 0.75 cSt], [100 degC, 0.4 cSt], [180 degC, 0.28 cSt]]
    vapor_pressure: [[20 degC, 18 kPa], [38 degC, 37 kPa], [100 degC, 220 kPa]]
    range: [-10 degC, 190 degC]
    rough: yes
    source: "judgement: typical of refinery streams"
  - id: kerosene
    name: kerosene
    names: [kerosine, kero, jet fuel, jet a, jet a1, avtur, atf fuel, aviation fuel, aviation turbine fuel, jp-5, jp-8,
      rp-1, paraffin, no 1 fuel oil, fuel oil no 1, lamp oil, sustainable aviation fuel]
    group: hydrocarbon
    nature: [flammable]
    density: [[15 degC, 804 kg/m3], [130 degC, 714 kg/m3], [240 degC, 626 kg/m3]]
    viscosity: [[-20 degC, 4.2 cSt], [40 degC, 1.25 cSt], [200 degC, 0.36 cSt]]
    vapor_pressure: [[38 degC, 0.7 kPa], [100 degC, 9 kPa], [185 degC, 101 kPa]]
    range: [-40 degC, 250 degC]
    source: ["noaa: median density at 15 C and viscosity at 40 C of jet fuels", "judgement: the other rows"]
  - id: white_spirit
    name: white spirit
    names: [mineral spirit, stoddard solvent, solvent naphtha, mineral turpentine, isoparaffin]
    group: hydrocarbon
    nature: [flammable]
    density: [[15 degC, 785 kg/m3], [100 degC, 708 kg/m3]]
    viscosity: [[20 degC, 1.3 cSt], [100 degC, 0.58 cSt]]
    vapor_pressure: [[20 degC, 0.3 kPa], [165 degC, 101 kPa]]
    range: [-20 degC, 150 degC]
    rough: yes
    source: "judgement: typical values"
  - id: diesel
    name: diesel
    names: [diesel oil, diesel fuel, diesel fuel oil, gas oil, light gas oil, lgo, atmospheric gas oil, ulsd, hsd,
      high speed diesel, derv, mgo, lsmgo, marine gas oil, no 2 fuel oil, fuel oil no 2, no 2 oil, no 2 diesel,
      heating oil, light fuel oil, lfo, distillate fuel, middle distillate, en 590, f-76, renewable diesel, hvo]
    group: hydrocarbon
    nature: [flammable, lubricating]
    density: [[15 degC, 850 kg/m3], [150 degC, 750 kg/m3], [300 degC, 637 kg/m3]]
    viscosity: [[40 degC, 2.75 cSt], [100 degC, 1.22 cSt], [250 degC, 0.43 cSt]]
    vapor_pressure: [[40 degC, 0.1 kPa], [150 degC, 8 kPa], [250 degC, 101 kPa]]
    range: [-10 degC, 320 degC]
    source: ["noaa: median density at 15 C and viscosity at 40 C of diesels", "judgement: the other rows"]
  - id: marine_diesel
    name: marine diesel oil
    names: [mdo, marine diesel, dmb, light diesel oil, ldo]
    group: hydrocarbon
    nature: [flammable, lubricating]
    density: [[15 degC, 880 kg/m3], [100 degC, 820 kg/m3]]
    viscosity: [[40 degC, 6 cSt], [100 degC, 2 cSt]]
    vapor_pressure: [[40 degC, 0.1 kPa], [150 degC, 6 kPa]]
    range: [0 degC, 120 degC]
    rough: yes
    source: "judgement: typical values"
  - id: biodiesel
    name: biodiesel
    names: [fame, b100, fatty acid methyl ester, methyl ester, rme]
    group: hydrocarbon
    nature: [lubricating, solvent]
    flash_point: 130 degC
    density: [[15 degC, 883 kg/m3], [100 degC, 822 kg/m3]]
    viscosity: [[40 degC, 4.4 cSt], [100 degC, 1.7 cSt]]
    vapor_pressure: [[100 degC, 0.01 kPa], [200 degC, 2 kPa]]
    range: [5 degC, 150 degC]
    source: "judgement: typical values"
  - id: lco
    name: light cycle oil
    names: [lco, cycle oil, light coker gas oil, lcgo]
    group: hydrocarbon
    nature: [flammable]
    density: [[15 degC, 940 kg/m3], [150 degC, 850 kg/m3], [280 degC, 761 kg/m3]]
    viscosity: [[40 degC, 3.2 cSt], [100 degC, 1.3 cSt], [250 degC, 0.43 cSt]]
    range: [0 degC, 300 degC]
    rough: yes
    source: "judgement: typical of refinery streams"
  - id: wash_oil
    name: wash oil
    names: [flushing oil, flush oil, absorption oil, absorber oil, sponge oil, lean oil, rich oil, flux oil,
      cutter stock]
    group: hydrocarbon
    nature: [flammable]
    density: [[15 degC, 890 kg/m3], [150 degC, 795 kg/m3], [300 degC, 686 kg/m3]]
    viscosity: [[40 degC, 3.5 cSt], [100 degC, 1.4 cSt], [250 degC, 0.46 cSt]]
    range: [0 degC, 300 degC]
    rough: yes
    ask: Which cut is used, and what are its density and viscosity?
    source: "judgement: typical of refinery streams"

  # Crude oil
  - id: crude
    name: crude oil
    names: [crude, petroleum, produced oil, export oil, dead oil, live oil, stock tank oil, sales oil, desalted crude,
      shale oil, syncrude, synthetic crude]
    group: hydrocarbon
    nature: [flammable]
    density: [[15 degC, 865 kg/m3], [150 degC, 767 kg/m3], [300 degC, 655 kg/m3]]
    viscosity: [[40 degC, 7 cSt], [100 degC, 2.3 cSt], [250 degC, 0.6 cSt]]
    range: [0 degC, 360 degC]
    rough: yes
    vague: yes
    ask: What are its API gravity, its viscosity when coldest and its vapour pressure?
    instead:
      - {liquid: heavy_crude, density_above: 920 kg/m3}
    source: "judgement: between light and medium crudes"
  - id: light_crude
    name: light crude oil
    names: [light crude, light sweet crude, light sour crude, arab light, brent, wti]
    group: hydrocarbon
    nature: [flammable]
    density: [[15 degC, 839 kg/m3], [150 degC, 738 kg/m3], [300 degC, 623 kg/m3]]
    viscosity: [[40 degC, 3.8 cSt], [100 degC, 1.5 cSt], [250 degC, 0.48 cSt]]
    range: [0 degC, 360 degC]
    rough: yes
    ask: What are its API gravity, its viscosity when coldest and its vapour pressure?
    source: ["noaa: median density at 15 C and viscosity at 40 C of light crudes", "judgement: the other rows"]
  - id: medium_crude
    name: medium crude oil
    names: [medium crude]
    group: hydrocarbon
    nature: [flammable]
    density: [[15 degC, 886 kg/m3], [150 degC, 790 kg/m3], [300 degC, 681 kg/m3]]
    viscosity: [[40 degC, 13 cSt], [100 degC, 3.2 cSt], [250 degC, 0.7 cSt]]
    range: [0 degC, 360 degC]
    rough: yes
    ask: What are its API gravity, its viscosity when coldest and its vapour pressure?
    source: ["noaa: median density at 15 C and viscosity at 40 C of medium crudes", "judgement: the other rows"]
  - id: heavy_crude
    name: heavy crude oil
    names: [heavy crude, extra heavy crude, extra heavy oil, viscous crude]
    group: oil
    nature: [flammable]
    density: [[15 degC, 942 kg/m3], [150 degC, 852 kg/m3], [300 degC, 750 kg/m3]]
    viscosity: [[40 degC, 300 cSt], [100 degC, 21 cSt], [250 degC, 1.7 cSt]]
    range: [10 degC, 360 degC]
    rough: yes
    ask: What are its API gravity, its viscosity when coldest and its vapour pressure?
    source: "judgement: heavy crudes differ a hundredfold in viscosity"
  - id: dilbit
    name: diluted bitumen
    names: [dilbit, synbit]
    group: oil
    nature: [flammable]
    density: [[15 degC, 925 kg/m3], [80 degC, 881 kg/m3]]
    viscosity: [[15 degC, 250 cSt], [40 degC, 65 cSt]]
    range: [0 degC, 80 degC]
    rough: yes
    ask: What are its API gravity, its viscosity when coldest and its vapour pressure?
    source: "judgement: typical values"
  - id: well_fluid
    name: well fluid
    names: [wellstream, well effluent, multiphase, multiphase fluid, production fluid, produced fluid, reservoir fluid,
      crude emulsion, gross liquid]
    group: hydrocarbon
    nature: [flammable, gives_off_gas]
    density: [[15 degC, 900 kg/m3], [120 degC, 830 kg/m3]]
    viscosity: [[40 degC, 10 cSt], [100 degC, 3 cSt]]
    range: [5 degC, 150 degC]
    rough: yes
    ask: What are the gas fraction at the suction, the water cut and the sand content?
    source: "judgement: the liquid alone, without its gas"

  # Heavy and residual oils
  - id: heavy_gas_oil
    name: heavy gas oil
    names: [hgo, hago, lvgo, light vacuum gas oil, heavy diesel]
    group: oil
    flash_point: 110 degC
    density: [[15 degC, 890 kg/m3], [170 degC, 780 kg/m3], [330 degC, 665 kg/m3]]
    viscosity: [[40 degC, 13 cSt], [100 degC, 3.1 cSt], [300 degC, 0.54 cSt]]
    range: [20 degC, 360 degC]
    rough: yes
    ask: What is its viscosity when pumped, and at the coldest start?
    source: "judgement: typical of refinery streams"
  - id: vgo
    name: vacuum gas oil
    names: [vgo, hvgo, heavy vacuum gas oil, heavy coker gas oil, coker gas oil, hcgo, vacuum distillate,
      waxy distillate, unconverted oil, hydrowax, fcc feed]
    group: oil
    nature: [solidifies]
    gives: {temperature: 120 degC}
    flash_point: 170 degC
    density: [[15 degC, 920 kg/m3], [180 degC, 807 kg/m3], [350 degC, 688 kg/m3]]
    viscosity: [[50 degC, 42 cSt], [100 degC, 8 cSt], [300 degC, 0.8 cSt]]
    range: [45 degC, 390 degC]
    rough: yes
    ask: What is its viscosity when pumped, and at the coldest start?
    source: "judgement: typical of refinery streams"
  - id: hco
    name: heavy cycle oil
    names: [hco]
    group: oil
    nature: [hazardous]
    gives: {temperature: 280 degC}
    flash_point: 120 degC
    density: [[15 degC, 1010 kg/m3], [180 degC, 907 kg/m3], [350 degC, 799 kg/m3]]
    viscosity: [[50 degC, 25 cSt], [100 degC, 5.2 cSt], [300 degC, 0.6 cSt]]
    range: [40 degC, 360 degC]
    rough: yes
    ask: What is its viscosity when pumped, and at the coldest start?
    source: "judgement: typical of refinery streams"
  - id: atmospheric_residue
    name: atmospheric residue
    names: [atmospheric resid, atmospheric bottoms, atmospheric tower bottoms, long residue, reduced crude,
      topped crude, lswr]
    group: oil
    nature: [solidifies]
    gives: {temperature: 330 degC}
    flash_point: 150 degC
    density: [[15 degC, 965 kg/m3], [180 degC, 857 kg/m3], [360 degC, 738 kg/m3]]
    viscosity: [[50 degC, 400 cSt], [100 degC, 35 cSt], [350 degC, 1 cSt]]
    range: [50 degC, 390 degC]
    rough: yes
    ask: What is its viscosity when pumped, and at the coldest start?
    source: "judgement: typical of refinery streams"
  - id: vacuum_residue
    name: vacuum residue
    names: [vacuum resid, vac resid, vacuum residuum, vacuum bottoms, vacuum tower bottoms, vtb, short residue,
      visbreaker residue, visbroken residue, coker feed]
    group: oil
    nature: [solidifies]
    gives: {temperature: 340 degC}
    flash_point: 250 degC
    density: [[15 degC, 1020 kg/m3], [180 degC, 918 kg/m3], [360 degC, 805 kg/m3]]
    viscosity: [[100 degC, 1200 cSt], [150 degC, 100 cSt], [350 degC, 2.8 cSt]]
    range: [100 degC, 390 degC]
    rough: yes
    ask: What is its viscosity when pumped, and at the coldest start?
    source: "judgement: typical of refinery streams"
  - id: residue
    name: refinery residue
    names: [resid, residuum, oil residue, heavy residue, petroleum residue]
    group: oil
    nature: [solidifies]
    gives: {temperature: 300 degC}
    flash_point: 150 degC
    density: [[15 degC, 990 kg/m3], [180 degC, 885 kg/m3], [360 degC, 768 kg/m3]]
    viscosity: [[100 degC, 150 cSt], [150 degC, 26 cSt], [350 degC, 1.6 cSt]]
    range: [70 degC, 390 degC]
    rough: yes
    vague: yes
    ask: Is it atmospheric or vacuum residue, and how hot?
    source: "judgement: typical of refinery streams"
  - id: deasphalted_oil
    name: deasphalted oil
    names: [dao, bright stock]
    group: oil
    flash_point: 250 degC
    density: [[15 degC, 930 kg/m3], [150 degC, 839 kg/m3], [280 degC, 749 kg/m3]]
    viscosity: [[50 degC, 300 cSt], [100 degC, 33 cSt], [250 degC, 2.1 cSt]]
    range: [40 degC, 300 degC]
    rough: yes
    ask: What is its viscosity when pumped, and at the coldest start?
    source: "judgement: typical of refinery streams"
  - id: fcc_slurry
    name: FCC slurry oil
    names: [slurry oil, fcc slurry, fcc bottoms, main column bottoms, decant oil, clarified oil, clarified slurry oil,
      carbon black oil, carbon black feedstock]
    group: oil
    nature: [hazardous, abrasive]
    gives: {temperature: 340 degC, solids: 0.4 wt%, solids_specific_gravity: 2.4, particle_size: 0.04 mm}
    flash_point: 110 degC
    density: [[15 degC, 1070 kg/m3], [180 degC, 973 kg/m3], [350 degC, 871 kg/m3]]
    viscosity: [[50 degC, 300 cSt], [100 degC, 22 cSt], [350 degC, 0.9 cSt]]
    range: [50 degC, 380 degC]
    rough: yes
    ask: How much catalyst does it carry?
    source: "judgement: typical of refinery streams"
  - id: quench_oil
    name: quench oil
    names: [pyrolysis fuel oil, pfo, ethylene tar, pan oil]
    group: oil
    nature: [hazardous, abrasive]
    gives: {temperature: 180 degC}
    flash_point: 80 degC
    density: [[15 degC, 1050 kg/m3], [120 degC, 988 kg/m3], [220 degC, 927 kg/m3]]
    viscosity: [[50 degC, 150 cSt], [100 degC, 17 cSt], [200 degC, 2.3 cSt]]
    range: [50 degC, 240 degC]
    rough: yes
    ask: How much coke does it carry, and how viscous is it?
    instead:
      - {liquid: lube_oil, words: [heat treatment, hardening, quench tank]}
    source: "judgement: typical of an ethylene plant"
  - id: fuel_oil
    name: fuel oil
    names: [fo, burner oil, boiler fuel, burner fuel]
    group: oil
    nature: [lubricating]
    flash_point: 60 degC
    density: [[15 degC, 920 kg/m3], [150 degC, 828 kg/m3]]
    viscosity: [[40 degC, 25 cSt], [100 degC, 4.6 cSt]]
    vapor_pressure: [[40 degC, 0.1 kPa], [150 degC, 5 kPa]]
    range: [0 degC, 160 degC]
    rough: yes
    vague: yes
    covers: [hydrocarbon, oil]
    ask: Is it a distillate or a heavy fuel oil, and of which grade?
    instead:
      - {liquid: heavy_fuel_oil, density_above: 940 kg/m3, temperature_above: 65 degC, words: [bunker, settling tank]}
      - liquid: diesel
        density_below: 885 kg/m3
        words: [generator, genset, fire pump]
        sectors: [building, water, wastewater]
      - {liquid: heavy_fuel_oil, sectors: [marine]}
    source: "judgement: between diesel and heavy fuel oil"
  - id: no_4_fuel_oil
    name: No. 4 fuel oil
    names: [fuel oil no 4, no 4 oil, no 4 fuel]
    group: oil
    nature: [lubricating]
    flash_point: 60 degC
    density: [[15 degC, 910 kg/m3], [100 degC, 852 kg/m3]]
    viscosity: [[40 degC, 15 cSt], [100 degC, 3.4 cSt]]
    vapor_pressure: [[40 degC, 0.1 kPa], [150 degC, 5 kPa]]
    range: [0 degC, 120 degC]
    rough: yes
    ask: What is its viscosity when pumped, and at the coldest start?
    source: "judgement: typical values"
  - id: no_5_fuel_oil
    name: No. 5 fuel oil
    names: [fuel oil no 5, no 5 oil, no 5 fuel, bunker b, medium fuel oil]
    group: oil
    nature: [lubricating]
    gives: {temperature: 40 degC}
    flash_point: 65 degC
    density: [[15 degC, 950 kg/m3], [120 degC, 881 kg/m3]]
    viscosity: [[40 degC, 80 cSt], [100 degC, 9 cSt]]
    vapor_pressure: [[50 degC, 0.1 kPa], [150 degC, 4 kPa]]
    range: [10 degC, 130 degC]
    rough: yes
    ask: What is its viscosity when pumped, and at the coldest start?
    source: "judgement: typical values"
  - id: vlsfo
    name: very low sulphur fuel oil
    names: [vlsfo, ulsfo, lsfo, low sulphur fuel oil]
    group: oil
    nature: [lubricating]
    gives: {temperature: 45 degC}
    flash_point: 80 degC
    density: [[15 degC, 940 kg/m3], [140 degC, 857 kg/m3]]
    viscosity: [[50 degC, 110 cSt], [100 degC, 16 cSt]]
    vapor_pressure: [[50 degC, 0.1 kPa], [150 degC, 4 kPa]]
    range: [25 degC, 150 degC]
    rough: yes
    ask: What is its viscosity when pumped, and at the coldest start?
    source: "judgement: typical values"
  - id: heavy_fuel_oil
    name: heavy fuel oil
    names: [hfo, hsfo, mfo, ifo, heavy fuel, residual fuel, residual fuel oil, residual oil, marine fuel oil,
      intermediate fuel oil, bunker oil, bunker fuel, bunker fuel oil, bunker c, furnace oil, mazut, lshs,
      no 6 fuel oil, fuel oil no 6, no 6 oil, no 6 fuel, "hfo #", "hsfo #", "ifo #", "mfo #", "rmd #", "rme #", "rmg #",
      "rmk #", "heavy fuel oil #"]
    group: oil
    nature: [lubricating]
    gives: {temperature: 50 degC}
    flash_point: 98 degC
    grades:
      - at: 30
        density: [[15 degC, 950 kg/m3], [150 degC, 861 kg/m3]]
        viscosity: [[50 degC, 30 cSt], [100 degC, 7 cSt]]
        vapor_pressure: [[50 degC, 0.1 kPa], [150 degC, 3 kPa]]
      - at: 80
        density: [[15 degC, 970 kg/m3], [150 degC, 883 kg/m3]]
        viscosity: [[50 degC, 80 cSt], [100 degC, 13.5 cSt]]
        vapor_pressure: [[50 degC, 0.1 kPa], [150 degC, 3 kPa]]
      - at: 180
        density: [[15 degC, 982 kg/m3], [150 degC, 896 kg/m3]]
        viscosity: [[50 degC, 180 cSt], [100 degC, 23 cSt]]
        vapor_pressure: [[50 degC, 0.1 kPa], [150 degC, 3 kPa]]
      - at: 380
        density: [[15 degC, 987 kg/m3], [150 degC, 901 kg/m3]]
        viscosity: [[50 degC, 380 cSt], [100 degC, 35 cSt]]
        vapor_pressure: [[50 degC, 0.1 kPa], [150 degC, 3 kPa]]
      - at: 500
        density: [[15 degC, 995 kg/m3], [150 degC, 910 kg/m3]]
        viscosity: [[50 degC, 500 cSt], [100 degC, 42 cSt]]
        vapor_pressure: [[50 degC, 0.1 kPa], [150 degC, 3 kPa]]
      - at: 700
        density: [[15 degC, 1002 kg/m3], [150 degC, 918 kg/m3]]
        viscosity: [[50 degC, 700 cSt], [100 degC, 52 cSt]]
        vapor_pressure: [[50 degC, 0.1 kPa], [150 degC, 3 kPa]]
    usual_grade: 380
    range: [15 degC, 160 degC]
    ask: What is its viscosity when pumped, and at the coldest start?
    source: ["noaa: median density and flash point of heavy fuel oils",
      "judgement: a grade is its cSt at 50 C; the other rows"]
  - id: heavy_oil
    name: heavy oil
    names: [heavy hydrocarbon, heavy hc, heavy ends, black oil, viscous oil]
    group: oil
    flash_point: 70 degC
    density: [[15 degC, 950 kg/m3], [170 degC, 847 kg/m3], [340 degC, 732 kg/m3]]
    viscosity: [[40 degC, 200 cSt], [100 degC, 17 cSt], [300 degC, 1 cSt]]
    range: [15 degC, 370 degC]
    rough: yes
    vague: yes
    covers: [oil]
    ask: What is its viscosity when pumped, and at the coldest start?
    source: "judgement: typical of refinery streams"
  - id: light_oil
    name: light oil
    names: [light distillate, petroleum distillate, white product, clean petroleum product, refined product,
      petroleum product]
    group: hydrocarbon
    nature: [flammable]
    density: [[15 degC, 810 kg/m3], [130 degC, 721 kg/m3], [250 degC, 625 kg/m3]]
    viscosity: [[40 degC, 1.7 cSt], [100 degC, 0.85 cSt], [250 degC, 0.34 cSt]]
    range: [-10 degC, 260 degC]
    rough: yes
    vague: yes
    covers: [hydrocarbon]
    ask: Which cut is it?
    source: "judgement: typical of refinery streams"
  - id: slop_oil
    name: slop oil
    names: [slop, recovered oil, skimmed oil, skim oil, hydrocarbon slop, off-spec oil]
    group: hydrocarbon
    gives: {service_kind: drainage}
    nature: [flammable]
    density: [[15 degC, 870 kg/m3], [120 degC, 794 kg/m3]]
    viscosity: [[40 degC, 7 cSt], [100 degC, 2.3 cSt]]
    range: [0 degC, 150 degC]
    rough: yes
    ask: How much water and dirt does it carry, and how viscous can it be?
    source: "judgement: typical of refinery streams"
  - id: waste_oil
    name: waste oil
    names: [used oil, dirty oil, spent oil, drain oil, used lube oil, waste lube oil]
    group: oil
    flash_point: 65 degC
    density: [[15 degC, 900 kg/m3], [100 degC, 841 kg/m3]]
    viscosity: [[40 degC, 70 cSt], [100 degC, 10 cSt]]
    range: [0 degC, 100 degC]
    rough: yes
    ask: Can it hold fuel, solvent or grit?
    source: "judgement: typical values"
  - id: oil_sludge
    name: oil sludge
    names: [oily sludge, fuel sludge, fuel oil sludge, purifier sludge, crude sludge]
    group: oil
    nature: [abrasive, non_newtonian]
    flash_point: 60 degC
    density: [[15 degC, 980 kg/m3], [90 degC, 935 kg/m3]]
    viscosity: [[40 degC, 600 cSt], [80 degC, 80 cSt]]
    range: [10 degC, 95 degC]
    rough: yes
    ask: How much solid does it carry, and does it flow when cold?
    source: "judgement: typical values"
  - id: bitumen
    name: bitumen
    names: [asphalt, asphalt cement, asphalt binder, road tar, polymer modified bitumen, pmb]
    group: oil
    nature: [solidifies]
    gives: {temperature: 160 degC}
    flash_point: 240 degC
    density: [[15 degC, 1025 kg/m3], [200 degC, 915 kg/m3]]
    viscosity: [[100 degC, 4500 cSt], [135 degC, 550 cSt], [180 degC, 90 cSt]]
    vapor_pressure: [[160 degC, 0.1 kPa], [250 degC, 2 kPa]]
    range: [90 degC, 260 degC]
    rough: yes
    ask: Which grade is it, and how hot is it kept?
    source: "judgement: typical of a paving grade"
  - id: bitumen_emulsion
    name: bitumen emulsion
    names: [asphalt emulsion]
    group: chemical
    nature: [shear_sensitive, non_newtonian]
    basis: water
    density: [[20 degC, 1010 kg/m3]]
    viscosity: [[25 degC, 300 cP], [60 degC, 100 cP]]
    range: [10 degC, 85 degC]
    rough: yes
    ask: What is its viscosity when pumped, and at the coldest start?
    source: "judgement: typical values"
  - id: tar
    name: tar
    names: [coal tar, crude tar, wood tar]
    group: oil
    nature: [hazardous, solidifies]
    gives: {temperature: 80 degC}
    flash_point: 90 degC
    density: [[15 degC, 1170 kg/m3], [150 degC, 1080 kg/m3]]
    viscosity: [[40 degC, 400 cSt], [100 degC, 18 cSt]]
    range: [30 degC, 250 degC]
    rough: yes
    ask: What is its viscosity when pumped, and at the coldest start?
    source: "judgement: typical values"
  - id: pitch
    name: pitch
    names: [coal tar pitch, petroleum pitch, binder pitch]
    group: oil
    nature: [hazardous, solidifies]
    gives: {temperature: 200 degC}
    flash_point: 220 degC
    density: [[150 degC, 1230 kg/m3], [300 degC, 1140 kg/m3]]
    viscosity: [[160 degC, 1800 cP], [200 degC, 180 cP], [300 degC, 12 cP]]
    range: [150 degC, 350 degC]
    rough: yes
    ask: What is its softening point?
    source: "judgement: typical values"
  - id: creosote
    name: creosote
    names: [creosote oil, anthracene oil, tar oil]
    group: oil
    nature: [hazardous, solvent]
    flash_point: 75 degC
    density: [[15 degC, 1080 kg/m3], [100 degC, 1020 kg/m3]]
    viscosity: [[40 degC, 10 cSt], [100 degC, 2.4 cSt]]
    range: [20 degC, 150 degC]
    rough: yes
    source: "judgement: typical values"
  - id: wax
    name: molten wax
    names: [wax, paraffin wax, slack wax, microcrystalline wax]
    group: oil
    nature: [solidifies]
    gives: {temperature: 80 degC}
    flash_point: 200 degC
    density: [[70 degC, 780 kg/m3], [150 degC, 730 kg/m3]]
    viscosity: [[70 degC, 6.5 cSt], [100 degC, 4 cSt]]
    vapor_pressure: [[100 degC, 0.001 kPa], [200 degC, 0.3 kPa]]
    range: [60 degC, 200 degC]
    rough: yes
    ask: What is its melting point?
    source: "judgement: typical values"

  # Lubricating, hydraulic and heat-transfer oils
  - id: lube_oil
    name: lubricating oil
    names: [lube oil, lub oil, lube, lo, lubricant, lubrication oil, mineral oil, machine oil, bearing oil,
      circulating oil, compressor oil, base oil, synthetic oil, "iso vg #", "vg #", "iso # oil", "lube oil iso #",
      "oil iso #"]
    group: oil
    nature: [lubricating]
    flash_point: 200 degC
    vapor_pressure: [[40 degC, 0.001 kPa], [150 degC, 0.1 kPa]]
    grades: &iso_vg
      - at: 2
        density: [[15 degC, 820 kg/m3], [120 degC, 740 kg/m3]]
        viscosity: [[40 degC, 2.2 cSt], [100 degC, 1.05 cSt]]
      - at: 5
        density: [[15 degC, 840 kg/m3], [120 degC, 762 kg/m3]]
        viscosity: [[40 degC, 4.6 cSt], [100 degC, 1.65 cSt]]
      - at: 10
        density: [[15 degC, 855 kg/m3], [120 degC, 778 kg/m3]]
        viscosity: [[40 degC, 10 cSt], [100 degC, 2.65 cSt]]
      - at: 15
        density: [[15 degC, 860 kg/m3], [120 degC, 783 kg/m3]]
        viscosity: [[40 degC, 15 cSt], [100 degC, 3.4 cSt]]
      - at: 22
        density: [[15 degC, 865 kg/m3], [120 degC, 789 kg/m3]]
        viscosity: [[40 degC, 22 cSt], [100 degC, 4.3 cSt]]
      - at: 32
        density: [[15 degC, 870 kg/m3], [120 degC, 794 kg/m3]]
        viscosity: [[40 degC, 32 cSt], [100 degC, 5.4 cSt]]
      - at: 46
        density: [[15 degC, 875 kg/m3], [120 degC, 800 kg/m3]]
        viscosity: [[40 degC, 46 cSt], [100 degC, 6.8 cSt]]
      - at: 68
        density: [[15 degC, 880 kg/m3], [120 degC, 805 kg/m3]]
        viscosity: [[40 degC, 68 cSt], [100 degC, 8.7 cSt]]
      - at: 100
        density: [[15 degC, 885 kg/m3], [120 degC, 811 kg/m3]]
        viscosity: [[40 degC, 100 cSt], [100 degC, 11.2 cSt]]
      - at: 150
        density: [[15 degC, 890 kg/m3], [120 degC, 816 kg/m3]]
        viscosity: [[40 degC, 150 cSt], [100 degC, 14.7 cSt]]
      - at: 220
        density: [[15 degC, 893 kg/m3], [120 degC, 819 kg/m3]]
        viscosity: [[40 degC, 220 cSt], [100 degC, 19 cSt]]
      - at: 320
        density: [[15 degC, 897 kg/m3], [120 degC, 824 kg/m3]]
        viscosity: [[40 degC, 320 cSt], [100 degC, 24 cSt]]
      - at: 460
        density: [[15 degC, 901 kg/m3], [120 degC, 828 kg/m3]]
        viscosity: [[40 degC, 460 cSt], [100 degC, 30.5 cSt]]
      - at: 680
        density: [[15 degC, 910 kg/m3], [120 degC, 838 kg/m3]]
        viscosity: [[40 degC, 680 cSt], [100 degC, 38 cSt]]
      - at: 1000
        density: [[15 degC, 920 kg/m3], [120 degC, 849 kg/m3]]
        viscosity: [[40 degC, 1000 cSt], [100 degC, 48 cSt]]
      - at: 1500
        density: [[15 degC, 925 kg/m3], [120 degC, 854 kg/m3]]
        viscosity: [[40 degC, 1500 cSt], [100 degC, 62 cSt]]
    usual_grade: 68
    range: [-10 degC, 130 degC]
    ask: Which viscosity grade is it, and how cold at the start?
    instead:
      - {liquid: engine_oil, words: [main engine, diesel engine, crankcase]}
    source: "judgement: an ISO VG number is the cSt at 40 C; a viscosity index near 100"
  - id: hydraulic_oil
    name: hydraulic oil
    names: [hydraulic fluid, hyd oil, control oil, power oil, "hlp #", "hvlp #", "aw #", "hydraulic oil iso #"]
    group: oil
    nature: [lubricating]
    flash_point: 200 degC
    vapor_pressure: [[40 degC, 0.001 kPa], [150 degC, 0.1 kPa]]
    grades: *iso_vg
    usual_grade: 46
    range: [-10 degC, 130 degC]
    ask: Which viscosity grade is it, and how cold at the start?
    source: "judgement: an ISO VG number is the cSt at 40 C; a viscosity index near 100"
  - id: turbine_oil
    name: turbine oil
    names: [seal oil, sealing oil, jacking oil, governor oil, transmission fluid, transmission oil]
    group: oil
    nature: [lubricating]
    flash_point: 200 degC
    vapor_pressure: [[40 degC, 0.001 kPa], [150 degC, 0.1 kPa]]
    grades: *iso_vg
    usual_grade: 32
    range: [-10 degC, 130 degC]
    ask: Which viscosity grade is it, and how cold at the start?
    source: "judgement: an ISO VG number is the cSt at 40 C; a viscosity index near 100"
  - id: gear_oil
    name: gear oil
    names: [gearbox oil, gear lubricant, gear lube, "clp #"]
    group: oil
    nature: [lubricating]
    flash_point: 200 degC
    vapor_pressure: [[40 degC, 0.001 kPa], [150 degC, 0.1 kPa]]
    grades: *iso_vg
    usual_grade: 220
    range: [-10 degC, 130 degC]
    ask: Which viscosity grade is it, and how cold at the start?
    source: "judgement: an ISO VG number is the cSt at 40 C; a viscosity index near 100"
  - id: engine_oil
    name: engine oil
    names: [motor oil, crankcase oil, system oil, "sae #"]
    group: oil
    nature: [lubricating]
    flash_point: 220 degC
    vapor_pressure: [[40 degC, 0.001 kPa], [150 degC, 0.1 kPa]]
    grades:
      - at: 10
        density: [[15 degC, 875 kg/m3], [120 degC, 800 kg/m3]]
        viscosity: [[40 degC, 37 cSt], [100 degC, 6 cSt]]
      - at: 20
        density: [[15 degC, 880 kg/m3], [120 degC, 805 kg/m3]]
        viscosity: [[40 degC, 62 cSt], [100 degC, 8.3 cSt]]
      - at: 30
        density: [[15 degC, 888 kg/m3], [120 degC, 814 kg/m3]]
        viscosity: [[40 degC, 100 cSt], [100 degC, 11.3 cSt]]
      - at: 40
        density: [[15 degC, 893 kg/m3], [120 degC, 819 kg/m3]]
        viscosity: [[40 degC, 140 cSt], [100 degC, 14.3 cSt]]
      - at: 50
        density: [[15 degC, 898 kg/m3], [120 degC, 825 kg/m3]]
        viscosity: [[40 degC, 220 cSt], [100 degC, 19 cSt]]
      - at: 60
        density: [[15 degC, 902 kg/m3], [120 degC, 829 kg/m3]]
        viscosity: [[40 degC, 310 cSt], [100 degC, 24 cSt]]
      - at: 80
        density: [[15 degC, 885 kg/m3], [120 degC, 811 kg/m3]]
        viscosity: [[40 degC, 80 cSt], [100 degC, 9.7 cSt]]
      - at: 90
        density: [[15 degC, 895 kg/m3], [120 degC, 822 kg/m3]]
        viscosity: [[40 degC, 180 cSt], [100 degC, 16.5 cSt]]
      - at: 140
        density: [[15 degC, 905 kg/m3], [120 degC, 832 kg/m3]]
        viscosity: [[40 degC, 420 cSt], [100 degC, 29 cSt]]
    usual_grade: 40
    range: [-10 degC, 130 degC]
    ask: Which viscosity grade is it, and how cold at the start?
    source: "judgement: the middle of each SAE band; 80 and above are gear grades"
  - id: multigrade_oil
    name: multigrade engine oil
    names: [multigrade oil, 5w30, sae 5w30, 5w40, sae 5w40, 10w30, sae 10w30, 10w40, sae 10w40, 15w40, sae 15w40, 20w50,
      sae 20w50]
    group: oil
    nature: [lubricating]
    flash_point: 220 degC
    density: [[15 degC, 875 kg/m3], [120 degC, 800 kg/m3]]
    viscosity: [[40 degC, 95 cSt], [100 degC, 13.5 cSt]]
    vapor_pressure: [[40 degC, 0.001 kPa], [150 degC, 0.1 kPa]]
    range: [-15 degC, 130 degC]
    rough: yes
    source: "judgement: typical values"
  - id: cylinder_oil
    name: cylinder oil
    names: [cylinder lubricating oil, cylinder lube oil, cylinder lubricant]
    group: oil
    nature: [lubricating]
    flash_point: 230 degC
    density: [[15 degC, 935 kg/m3], [120 degC, 865 kg/m3]]
    viscosity: [[40 degC, 220 cSt], [100 degC, 19.5 cSt]]
    vapor_pressure: [[40 degC, 0.001 kPa], [150 degC, 0.1 kPa]]
    range: [0 degC, 120 degC]
    rough: yes
    source: "judgement: an SAE 50 marine grade"
  - id: transformer_oil
    name: transformer oil
    names: [insulating oil, dielectric oil, switchgear oil]
    group: oil
    nature: [lubricating]
    flash_point: 145 degC
    density: [[15 degC, 875 kg/m3], [100 degC, 814 kg/m3]]
    viscosity: [[40 degC, 9.5 cSt], [100 degC, 2.4 cSt]]
    vapor_pressure: [[40 degC, 0.001 kPa], [150 degC, 0.5 kPa]]
    range: [-20 degC, 120 degC]
    source: "judgement: typical values"
  - id: white_oil
    name: white oil
    names: [liquid paraffin, paraffin oil, white mineral oil, process oil]
    group: oil
    nature: [lubricating]
    flash_point: 180 degC
    density: [[15 degC, 860 kg/m3], [120 degC, 783 kg/m3]]
    viscosity: [[40 degC, 32 cSt], [100 degC, 5.4 cSt]]
    vapor_pressure: [[40 degC, 0.001 kPa], [150 degC, 0.1 kPa]]
    range: [0 degC, 130 degC]
    rough: yes
    ask: Which viscosity grade is it, and how cold at the start?
    source: "judgement: typical values"
  - id: cutting_oil
    name: cutting oil
    names: [neat cutting oil, honing oil, grinding oil, rolling oil]
    group: oil
    flash_point: 150 degC
    density: [[15 degC, 870 kg/m3], [100 degC, 809 kg/m3]]
    viscosity: [[40 degC, 20 cSt], [100 degC, 4 cSt]]
    vapor_pressure: [[40 degC, 0.001 kPa], [150 degC, 0.1 kPa]]
    range: [5 degC, 100 degC]
    rough: yes
    ask: Is it neat oil or an emulsion, and does it carry swarf?
    source: "judgement: typical values"
  - id: silicone_oil
    name: silicone oil
    names: [silicone fluid, pdms, polydimethylsiloxane]
    group: oil
    flash_point: 300 degC
    density: [[25 degC, 968 kg/m3], [150 degC, 860 kg/m3]]
    viscosity: [[25 degC, 350 cSt], [100 degC, 100 cSt]]
    range: [-30 degC, 200 degC]
    rough: yes
    ask: Which viscosity grade is it, and how cold at the start?
    source: "judgement: typical values"
  - id: grease
    name: grease
    names: [lubricating grease, lithium grease]
    group: oil
    nature: [lubricating, non_newtonian]
    flash_point: 200 degC
    density: [[20 degC, 900 kg/m3], [80 degC, 865 kg/m3]]
    viscosity: [[20 degC, 100000 cP], [60 degC, 25000 cP]]
    range: [0 degC, 80 degC]
    rough: yes
    ask: Which NLGI grade is it?
    instead:
      - {liquid: raw_sewage, words: [trap, interceptor, scum], sectors: [wastewater]}
    source: "judgement: an apparent viscosity at the shear in a pump"
  - id: hot_oil
    name: heat-transfer oil
    names: [hot oil, thermal oil, thermic fluid, thermal fluid, thermo oil, diathermic oil, heat transfer fluid, htf,
      therminol, therminol 55, dowtherm, marlotherm, mobiltherm, paratherm, syltherm]
    group: oil
    gives: {temperature: 250 degC}
    flash_point: 190 degC
    density: [[20 degC, 868 kg/m3], [150 degC, 785 kg/m3], [300 degC, 680 kg/m3]]
    viscosity: [[40 degC, 28 cSt], [100 degC, 4.9 cSt], [300 degC, 0.62 cSt]]
    vapor_pressure: [[200 degC, 2 kPa], [300 degC, 30 kPa]]
    range: [0 degC, 320 degC]
    rough: yes
    ask: Which fluid is it, and how cold at the start?
    source: "judgement: typical of a mineral heat-transfer oil"
  - id: therminol_66
    name: Therminol 66
    names: [hydrogenated terphenyl]
    group: oil
    gives: {temperature: 280 degC}
    flash_point: 170 degC
    density: [[10 degC, 1015 kg/m3], [20 degC, 1008 kg/m3], [40 degC, 995 kg/m3], [70 degC, 975 kg/m3],
      [100 degC, 955 kg/m3], [150 degC, 921 kg/m3], [200 degC, 885 kg/m3], [280 degC, 825 kg/m3], [345 degC, 770 kg/m3]]
    viscosity: [[10 degC, 343 cP], [20 degC, 129 cP], [40 degC, 31.8 cP], [70 degC, 8.34 cP], [100 degC, 3.54 cP],
      [150 degC, 1.44 cP], [200 degC, 0.818 cP], [280 degC, 0.465 cP], [345 degC, 0.346 cP]]
    vapor_pressure: [[150 degC, 0.402 kPa], [250 degC, 9.25 kPa], [345 degC, 77.8 kPa]]
    range: [10 degC, 345 degC]
    source: "coolprop: T66"
  - id: dowtherm_a
    name: Dowtherm A
    names: [therminol vp-1, diphyl, biphenyl/diphenyl oxide]
    group: oil
    nature: [solvent]
    gives: {temperature: 300 degC}
    flash_point: 113 degC
    density: [[20 degC, 1064 kg/m3], [100 degC, 999 kg/m3], [200 degC, 913 kg/m3], [300 degC, 817 kg/m3],
      [390 degC, 709 kg/m3]]
    viscosity: [[20 degC, 4.14 cP], [100 degC, 1 cP], [200 degC, 0.387 cP], [300 degC, 0.22 cP], [390 degC, 0.156 cP]]
    vapor_pressure: [[100 degC, 0.477 kPa], [200 degC, 23.9 kPa], [300 degC, 239 kPa], [390 degC, 959 kPa]]
    freezes: 12 degC
    range: [15 degC, 395 degC]
    source: "coolprop: TVP1, the same eutectic"

  # Amines
  - id: mea
    name: MEA
    names: [monoethanolamine, ethanolamine]
    group: amine
    grades:
      - at: 0 %
        density: [[5 degC, 1000 kg/m3], [40 degC, 992 kg/m3], [100 degC, 958 kg/m3]]
        viscosity: [[5 degC, 1.52 cP], [40 degC, 0.653 cP], [100 degC, 0.282 cP]]
        vapor_pressure: [[20 degC, 2.34 kPa], [100 degC, 101 kPa]]
      - at: 30 %
        density: [[20 degC, 1013 kg/m3], [120 degC, 950 kg/m3]]
        viscosity: [[20 degC, 2.9 cP], [40 degC, 1.65 cP], [80 degC, 0.77 cP]]
        vapor_pressure: [[20 degC, 2.05 kPa], [103 degC, 101 kPa]]
      - at: 70 %
        density: [[20 degC, 1030 kg/m3], [120 degC, 955 kg/m3]]
        viscosity: [[20 degC, 15 cP], [40 degC, 7 cP], [80 degC, 2.2 cP]]
        vapor_pressure: [[20 degC, 1.1 kPa], [115 degC, 101 kPa]]
      - at: 100 %
        density: [[20 degC, 1016 kg/m3], [120 degC, 935 kg/m3]]
        viscosity: [[20 degC, 24 cP], [40 degC, 10 cP], [80 degC, 2.9 cP]]
        vapor_pressure: [[20 degC, 0.05 kPa], [170 degC, 101 kPa]]
    usual_grade: 30 %
    range: [10 degC, 130 degC]
    ask: What is its strength, and is it lean or rich?
    source: "judgement: typical of lean solutions"
  - id: dea
    name: DEA
    names: [diethanolamine]
    group: amine
    grades:
      - at: 0 %
        density: [[5 degC, 1000 kg/m3], [40 degC, 992 kg/m3], [100 degC, 958 kg/m3]]
        viscosity: [[5 degC, 1.52 cP], [40 degC, 0.653 cP], [100 degC, 0.282 cP]]
        vapor_pressure: [[20 degC, 2.34 kPa], [100 degC, 101 kPa]]
      - at: 30 %
        density: [[20 degC, 1035 kg/m3], [120 degC, 975 kg/m3]]
        viscosity: [[20 degC, 3.4 cP], [40 degC, 1.95 cP], [80 degC, 0.87 cP]]
        vapor_pressure: [[20 degC, 2.2 kPa], [102 degC, 101 kPa]]
      - at: 50 %
        density: [[20 degC, 1060 kg/m3], [120 degC, 995 kg/m3]]
        viscosity: [[20 degC, 9.5 cP], [40 degC, 4.6 cP], [80 degC, 1.7 cP]]
        vapor_pressure: [[20 degC, 1.95 kPa], [104 degC, 101 kPa]]
      - at: 85 %
        density: [[20 degC, 1093 kg/m3], [120 degC, 1025 kg/m3]]
        viscosity: [[20 degC, 160 cP], [40 degC, 50 cP], [80 degC, 9.5 cP]]
        vapor_pressure: [[20 degC, 1 kPa], [119 degC, 101 kPa]]
      - at: 100 %
        density: [[30 degC, 1091 kg/m3], [120 degC, 1030 kg/m3]]
        viscosity: [[30 degC, 380 cP], [40 degC, 195 cP], [80 degC, 25 cP]]
        vapor_pressure: [[100 degC, 0.08 kPa], [268 degC, 101 kPa]]
    usual_grade: 30 %
    range: [10 degC, 130 degC]
    ask: What is its strength, and is it lean or rich?
    source: "judgement: typical of lean solutions"
  - id: mdea
    name: MDEA
    names: [methyldiethanolamine, amdea, activated mdea, ucarsol]
    group: amine
    grades:
      - at: 0 %
        density: [[5 degC, 1000 kg/m3], [40 degC, 992 kg/m3], [100 degC, 958 kg/m3]]
        viscosity: [[5 degC, 1.52 cP], [40 degC, 0.653 cP], [100 degC, 0.282 cP]]
        vapor_pressure: [[20 degC, 2.34 kPa], [100 degC, 101 kPa]]
      - at: 40 %
        density: [[20 degC, 1035 kg/m3], [120 degC, 970 kg/m3]]
        viscosity: [[20 degC, 6.1 cP], [40 degC, 3.1 cP], [80 degC, 1 cP]]
        vapor_pressure: [[20 degC, 2.1 kPa], [103 degC, 101 kPa]]
      - at: 45 %
        density: [[20 degC, 1040 kg/m3], [120 degC, 972 kg/m3]]
        viscosity: [[20 degC, 8 cP], [40 degC, 3.9 cP], [80 degC, 1.2 cP]]
        vapor_pressure: [[20 degC, 2.05 kPa], [103.5 degC, 101 kPa]]
      - at: 50 %
        density: [[20 degC, 1045 kg/m3], [120 degC, 974 kg/m3]]
        viscosity: [[20 degC, 10.6 cP], [40 degC, 4.9 cP], [80 degC, 1.4 cP]]
        vapor_pressure: [[20 degC, 2 kPa], [104 degC, 101 kPa]]
      - at: 80 %
        density: [[20 degC, 1056 kg/m3], [120 degC, 975 kg/m3]]
        viscosity: [[20 degC, 70 cP], [40 degC, 24 cP], [80 degC, 5.3 cP]]
        vapor_pressure: [[20 degC, 1.4 kPa], [113 degC, 101 kPa]]
      - at: 100 %
        density: [[20 degC, 1040 kg/m3], [120 degC, 962 kg/m3]]
        viscosity: [[20 degC, 101 cP], [40 degC, 34 cP], [80 degC, 7.3 cP]]
        vapor_pressure: [[100 degC, 0.3 kPa], [247 degC, 101 kPa]]
    usual_grade: 45 %
    range: [10 degC, 130 degC]
    ask: What is its strength, and is it lean or rich?
    source: "judgement: typical of lean solutions"
  - id: dga
    name: DGA
    names: [diglycolamine, aminoethoxyethanol]
    group: amine
    grades:
      - at: 0 %
        density: [[5 degC, 1000 kg/m3], [40 degC, 992 kg/m3], [100 degC, 958 kg/m3]]
        viscosity: [[5 degC, 1.52 cP], [40 degC, 0.653 cP], [100 degC, 0.282 cP]]
        vapor_pressure: [[20 degC, 2.34 kPa], [100 degC, 101 kPa]]
      - at: 50 %
        density: [[20 degC, 1050 kg/m3], [120 degC, 980 kg/m3]]
        viscosity: [[20 degC, 8 cP], [40 degC, 4 cP], [80 degC, 1.5 cP]]
        vapor_pressure: [[20 degC, 1.95 kPa], [104 degC, 101 kPa]]
      - at: 100 %
        density: [[20 degC, 1056 kg/m3], [120 degC, 975 kg/m3]]
        viscosity: [[20 degC, 35 cP], [40 degC, 14 cP], [80 degC, 3.8 cP]]
        vapor_pressure: [[100 degC, 1 kPa], [221 degC, 101 kPa]]
    usual_grade: 50 %
    range: [10 degC, 130 degC]
    ask: What is its strength, and is it lean or rich?
    source: "judgement: typical of lean solutions"
  - id: amine
    name: amine solution
    names: [amine, alkanolamine, amine solvent, lean solvent, dipa, diisopropanolamine, sulfinol, piperazine]
    group: amine
    density: [[20 degC, 1035 kg/m3], [120 degC, 970 kg/m3]]
    viscosity: [[20 degC, 6 cP], [40 degC, 3.1 cP], [80 degC, 1.1 cP]]
    vapor_pressure: [[20 degC, 2.1 kPa], [103 degC, 101 kPa]]
    range: [10 degC, 130 degC]
    rough: yes
    vague: yes
    covers: [amine]
    ask: Which amine is it, and how strong?
    source: "judgement: typical of lean solutions"
  - id: rich_amine
    name: rich amine
    names: [rich mea, rich dea, rich mdea, rich amdea, rich dga, loaded amine, sour amine, fat amine]
    group: amine
    nature: [hazardous, sour, gives_off_gas]
    density: [[20 degC, 1085 kg/m3], [120 degC, 1020 kg/m3]]
    viscosity: [[20 degC, 7.5 cP], [40 degC, 3.8 cP], [80 degC, 1.4 cP]]
    range: [10 degC, 125 degC]
    rough: yes
    ask: Is it loaded with H2S or only CO2, and at what pressure was it last flashed?
    source: "judgement: typical of loaded solutions"

  # Glycols
  - id: meg
    name: ethylene glycol
    names: [meg, eg, monoethylene glycol, ethanediol]
    group: glycol
    grades: &meg
      - at: 0 %
        density: [[5 degC, 1000 kg/m3], [40 degC, 992 kg/m3], [100 degC, 958 kg/m3]]
        viscosity: [[5 degC, 1.52 cP], [40 degC, 0.653 cP], [100 degC, 0.282 cP]]
        vapor_pressure: [[20 degC, 2.34 kPa], [100 degC, 101 kPa]]
        freezes: 0 degC
      - at: 20 %
        density: [[-5 degC, 1030 kg/m3], [20 degC, 1024 kg/m3], [60 degC, 1006 kg/m3], [100 degC, 979 kg/m3]]
        viscosity: [[-5 degC, 3.84 cP], [20 degC, 1.66 cP], [60 degC, 0.697 cP], [100 degC, 0.417 cP]]
        vapor_pressure: [[20 degC, 2.18 kPa], [102 degC, 101 kPa]]
        freezes: -8 degC
      - at: 30 %
        density: [[-10 degC, 1047 kg/m3], [20 degC, 1038 kg/m3], [60 degC, 1017 kg/m3], [100 degC, 989 kg/m3]]
        viscosity: [[-10 degC, 6.51 cP], [20 degC, 2.17 cP], [60 degC, 0.866 cP], [100 degC, 0.498 cP]]
        vapor_pressure: [[20 degC, 2.07 kPa], [103 degC, 101 kPa]]
        freezes: -15 degC
      - at: 40 %
        density: [[-20 degC, 1067 kg/m3], [0 degC, 1060 kg/m3], [40 degC, 1041 kg/m3], [100 degC, 1000 kg/m3]]
        viscosity: [[-20 degC, 15 cP], [0 degC, 5.81 cP], [40 degC, 1.64 cP], [100 degC, 0.584 cP]]
        vapor_pressure: [[20 degC, 1.94 kPa], [105 degC, 101 kPa]]
        freezes: -24 degC
      - at: 50 %
        density: [[-30 degC, 1085 kg/m3], [0 degC, 1075 kg/m3], [40 degC, 1053 kg/m3], [100 degC, 1012 kg/m3]]
        viscosity: [[-30 degC, 41.8 cP], [0 degC, 7.93 cP], [40 degC, 2.1 cP], [100 degC, 0.69 cP]]
        vapor_pressure: [[20 degC, 1.78 kPa], [107 degC, 101 kPa]]
        freezes: -36 degC
      - at: 60 %
        density: [[-30 degC, 1100 kg/m3], [0 degC, 1088 kg/m3], [40 degC, 1065 kg/m3], [100 degC, 1021 kg/m3]]
        viscosity: [[-30 degC, 68.2 cP], [0 degC, 10.9 cP], [40 degC, 2.73 cP], [100 degC, 0.829 cP]]
        vapor_pressure: [[20 degC, 1.58 kPa], [110 degC, 101 kPa]]
        freezes: -51 degC
      - at: 80 %
        density: [[0 degC, 1111 kg/m3], [60 degC, 1072 kg/m3], [150 degC, 1003 kg/m3]]
        viscosity: [[0 degC, 21 cP], [20 degC, 9 cP], [60 degC, 2.6 cP], [150 degC, 0.6 cP]]
        vapor_pressure: [[20 degC, 1.02 kPa], [124 degC, 101 kPa]]
        freezes: -46 degC
      - at: 100 %
        density: [[0 degC, 1128 kg/m3], [20 degC, 1114 kg/m3], [60 degC, 1085 kg/m3], [110 degC, 1047 kg/m3],
          [180 degC, 987 kg/m3]]
        viscosity: [[0 degC, 57.4 cP], [20 degC, 20.7 cP], [60 degC, 5.13 cP], [110 degC, 1.71 cP],
          [180 degC, 0.655 cP]]
        vapor_pressure: [[0 degC, 0.000987 kPa], [20 degC, 0.00745 kPa], [60 degC, 0.186 kPa], [110 degC, 3.5 kPa],
          [180 degC, 59.4 kPa]]
        freezes: -13 degC
    usual_grade: 80 %
    range: [-30 degC, 150 degC]
    ask: What is its strength, and how cold can it be?
    instead:
      - liquid: antifreeze
        words: [chiller, chilled, cooling, coolant, heating, hvac, snow melt, heat recovery, tempered]
        sectors: [building]
    source: ["coolprop: 20 to 60 %", "perry: the pure glycol",
      "judgement: the other grades and the vapour pressure of solutions"]
  - id: antifreeze
    name: glycol and water
    names: [antifreeze, glycol/water, water/glycol, water and glycol, ethylene glycol/water, water/ethylene glycol,
      meg/water, water/meg, egw, glycol coolant, engine coolant, glycol brine, dowtherm sr-1]
    group: glycol
    grades: *meg
    usual_grade: 40 %
    range: [-30 degC, 120 degC]
    ask: What is its strength, and how cold can it be?
    source: ["coolprop: 20 to 60 %", "perry: the pure glycol",
      "judgement: the other grades and the vapour pressure of solutions"]
  - id: glycol
    name: glycol
    group: glycol
    grades: *meg
    usual_grade: 50 %
    range: [-30 degC, 150 degC]
    rough: yes
    vague: yes
    covers: [glycol]
    ask: Which glycol is it, and how strong?
    instead:
      - {liquid: teg, words: [dehydration, contactor]}
    source: ["coolprop: 20 to 60 %", "perry: the pure glycol",
      "judgement: the other grades and the vapour pressure of solutions"]
  - id: propylene_glycol
    name: propylene glycol
    names: [mpg, pg, monopropylene glycol, propanediol, propylene glycol/water, water/propylene glycol, pgw, dowfrost]
    group: glycol
    grades:
      - at: 0 %
        density: [[5 degC, 1000 kg/m3], [40 degC, 992 kg/m3], [100 degC, 958 kg/m3]]
        viscosity: [[5 degC, 1.52 cP], [40 degC, 0.653 cP], [100 degC, 0.282 cP]]
        vapor_pressure: [[20 degC, 2.34 kPa], [100 degC, 101 kPa]]
        freezes: 0 degC
      - at: 20 %
        density: [[-5 degC, 1021 kg/m3], [20 degC, 1015 kg/m3], [60 degC, 996 kg/m3], [100 degC, 970 kg/m3]]
        viscosity: [[-5 degC, 5.41 cP], [20 degC, 2.03 cP], [60 degC, 0.778 cP], [100 degC, 0.42 cP]]
        vapor_pressure: [[20 degC, 2.2 kPa], [101 degC, 101 kPa]]
        freezes: -7 degC
      - at: 30 %
        density: [[-10 degC, 1034 kg/m3], [20 degC, 1024 kg/m3], [60 degC, 1001 kg/m3], [100 degC, 973 kg/m3]]
        viscosity: [[-10 degC, 12.3 cP], [20 degC, 2.96 cP], [60 degC, 0.995 cP], [100 degC, 0.515 cP]]
        vapor_pressure: [[20 degC, 2.12 kPa], [102 degC, 101 kPa]]
        freezes: -13 degC
      - at: 40 %
        density: [[-15 degC, 1048 kg/m3], [0 degC, 1042 kg/m3], [40 degC, 1020 kg/m3], [100 degC, 977 kg/m3]]
        viscosity: [[-15 degC, 31.6 cP], [0 degC, 11.9 cP], [40 degC, 2.14 cP], [100 degC, 0.628 cP]]
        vapor_pressure: [[20 degC, 2.02 kPa], [104 degC, 101 kPa]]
        freezes: -21 degC
      - at: 50 %
        density: [[-30 degC, 1064 kg/m3], [0 degC, 1051 kg/m3], [40 degC, 1025 kg/m3], [100 degC, 979 kg/m3]]
        viscosity: [[-30 degC, 212 cP], [0 degC, 19.1 cP], [40 degC, 2.91 cP], [100 degC, 0.752 cP]]
        vapor_pressure: [[20 degC, 1.89 kPa], [106 degC, 101 kPa]]
        freezes: -32 degC
      - at: 60 %
        density: [[-30 degC, 1071 kg/m3], [0 degC, 1056 kg/m3], [40 degC, 1028 kg/m3], [100 degC, 981 kg/m3]]
        viscosity: [[-30 degC, 366 cP], [0 degC, 29.2 cP], [40 degC, 4.07 cP], [100 degC, 0.909 cP]]
        vapor_pressure: [[20 degC, 1.72 kPa], [108 degC, 101 kPa]]
        freezes: -50 degC
      - at: 80 %
        density: [[0 degC, 1058 kg/m3], [60 degC, 1012 kg/m3], [120 degC, 960 kg/m3]]
        viscosity: [[0 degC, 70 cP], [20 degC, 20 cP], [60 degC, 4 cP], [120 degC, 1 cP]]
        vapor_pressure: [[20 degC, 1.2 kPa], [118 degC, 101 kPa]]
        freezes: -55 degC
      - at: 100 %
        density: [[0 degC, 1051 kg/m3], [20 degC, 1036 kg/m3], [60 degC, 1005 kg/m3], [110 degC, 963 kg/m3],
          [160 degC, 915 kg/m3]]
        viscosity: [[0 degC, 249 cP], [20 degC, 57.6 cP], [60 degC, 8.3 cP], [110 degC, 2.09 cP], [160 degC, 0.88 cP]]
        vapor_pressure: [[0 degC, 0.0013 kPa], [20 degC, 0.0107 kPa], [60 degC, 0.28 kPa], [110 degC, 4.99 kPa],
          [160 degC, 39.9 kPa]]
        freezes: -60 degC
    usual_grade: 40 %
    range: [-30 degC, 120 degC]
    ask: What is its strength, and how cold can it be?
    source: ["coolprop: 20 to 60 %", "perry: the pure glycol",
      "judgement: the other grades and the vapour pressure of solutions"]
  - id: deg
    name: diethylene glycol
    names: [diglycol, deg]
    group: glycol
    flash_point: 140 degC
    density: [[20 degC, 1117 kg/m3], [160 degC, 1010 kg/m3]]
    viscosity: [[0 degC, 110 cP], [20 degC, 36 cP], [60 degC, 7.5 cP], [160 degC, 1 cP]]
    vapor_pressure: [[100 degC, 0.5 kPa], [245 degC, 101 kPa]]
    range: [0 degC, 180 degC]
    source: "judgement: typical values"
  - id: teg
    name: triethylene glycol
    names: [teg, triglycol]
    group: glycol
    flash_point: 170 degC
    density: [[20 degC, 1125 kg/m3], [200 degC, 975 kg/m3]]
    viscosity: [[0 degC, 160 cP], [20 degC, 48 cP], [40 degC, 19 cP], [80 degC, 5.5 cP], [200 degC, 0.75 cP]]
    vapor_pressure: [[100 degC, 0.1 kPa], [287 degC, 101 kPa]]
    range: [0 degC, 210 degC]
    source: "judgement: typical of the dry glycol"
  - id: polyglycol
    name: polyethylene glycol
    names: [peg, polyglycol, polypropylene glycol, dipropylene glycol, tetraethylene glycol]
    group: glycol
    flash_point: 140 degC
    density: [[20 degC, 1100 kg/m3], [100 degC, 1035 kg/m3]]
    viscosity: [[20 degC, 105 cP], [100 degC, 7 cP]]
    range: [10 degC, 150 degC]
    rough: yes
    ask: Which grade is it?
    source: "judgement: typical values"

  # Sulphur and oilfield additives
  - id: sulphur
    name: molten sulphur
    names: [sulphur, liquid sulphur, elemental sulphur, brimstone]
    group: sulphur
    nature: [hazardous, solidifies]
    gives: {temperature: 140 degC}
    flash_point: 168 degC
    density: [[120 degC, 1798 kg/m3], [135 degC, 1785 kg/m3], [155 degC, 1769 kg/m3]]
    viscosity: [[120 degC, 11 cP], [135 degC, 9 cP], [155 degC, 7 cP]]
    vapor_pressure: [[120 degC, 0.004 kPa], [155 degC, 0.035 kPa]]
    freezes: 112 degC
    range: [120 degC, 158 degC]
    ask: Is it degassed, and is it held below 160 C, where it thickens?
    source: ["published: density and viscosity at 135 C", "judgement: the other rows"]
  - id: corrosion_inhibitor
    name: corrosion inhibitor
    names: [filming amine, film-forming inhibitor]
    group: chemical
    nature: [hazardous]
    density: [[20 degC, 970 kg/m3], [60 degC, 942 kg/m3]]
    viscosity: [[20 degC, 20 cP], [50 degC, 7 cP]]
    range: [0 degC, 60 degC]
    rough: yes
    ask: What does its data sheet give for the carrier, density and viscosity?
    source: "judgement: such products differ widely"
  - id: scale_inhibitor
    name: scale inhibitor
    group: chemical
    nature: [corrosive]
    density: [[20 degC, 1150 kg/m3], [60 degC, 1122 kg/m3]]
    viscosity: [[20 degC, 10 cP], [50 degC, 4 cP]]
    range: [0 degC, 60 degC]
    rough: yes
    ask: What does its data sheet give for the carrier, density and viscosity?
    source: "judgement: such products differ widely"
  - id: demulsifier
    name: demulsifier
    names: [emulsion breaker, de-emulsifier, reverse demulsifier, deoiler]
    group: chemical
    nature: [flammable, hazardous, solvent]
    density: [[20 degC, 950 kg/m3], [60 degC, 922 kg/m3]]
    viscosity: [[20 degC, 50 cP], [50 degC, 15 cP]]
    range: [0 degC, 60 degC]
    rough: yes
    ask: What does its data sheet give for the carrier, density and viscosity?
    source: "judgement: such products differ widely"
  - id: antifoam
    name: antifoam
    names: [defoamer, antifoaming agent, defoaming agent, foam inhibitor]
    group: chemical
    density: [[20 degC, 970 kg/m3], [60 degC, 942 kg/m3]]
    viscosity: [[20 degC, 300 cP], [50 degC, 120 cP]]
    range: [0 degC, 60 degC]
    rough: yes
    ask: What does its data sheet give for the carrier, density and viscosity?
    source: "judgement: such products differ widely"
  - id: wax_inhibitor
    name: wax inhibitor
    names: [paraffin inhibitor, pour point depressant, asphaltene inhibitor, cold flow improver]
    group: chemical
    nature: [flammable, solvent]
    density: [[20 degC, 900 kg/m3], [60 degC, 872 kg/m3]]
    viscosity: [[20 degC, 60 cP], [50 degC, 15 cP]]
    range: [0 degC, 60 degC]
    rough: yes
    ask: What does its data sheet give for the carrier, density and viscosity?
    source: "judgement: such products differ widely"
  - id: hydrate_inhibitor
    name: hydrate inhibitor
    names: [khi, ldhi, kinetic hydrate inhibitor]
    group: chemical
    nature: [flammable, hazardous]
    density: [[20 degC, 1000 kg/m3], [60 degC, 972 kg/m3]]
    viscosity: [[20 degC, 40 cP], [50 degC, 13 cP]]
    range: [0 degC, 60 degC]
    rough: yes
    ask: What does its data sheet give for the carrier, density and viscosity?
    source: "judgement: such products differ widely"
  - id: h2s_scavenger
    name: H2S scavenger
    names: [triazine, hydrogen sulphide scavenger, sulphide scavenger]
    group: chemical
    nature: [hazardous]
    density: [[20 degC, 1080 kg/m3], [60 degC, 1052 kg/m3]]
    viscosity: [[20 degC, 12 cP], [50 degC, 4.5 cP]]
    range: [0 degC, 60 degC]
    rough: yes
    ask: What does its data sheet give for the carrier, density and viscosity?
    source: "judgement: such products differ widely"
  - id: drag_reducer
    name: drag reducer
    names: [drag reducing agent, dra]
    group: chemical
    nature: [shear_sensitive, non_newtonian]
    density: [[20 degC, 920 kg/m3], [60 degC, 892 kg/m3]]
    viscosity: [[20 degC, 800 cP], [50 degC, 400 cP]]
    range: [0 degC, 60 degC]
    rough: yes
    ask: What does its data sheet give for the carrier, density and viscosity?
    source: "judgement: such products differ widely"
  - id: fuel_additive
    name: fuel additive
    names: [cetane improver, lubricity improver, antistatic additive, dye marker]
    group: chemical
    nature: [flammable, solvent]
    density: [[20 degC, 930 kg/m3], [60 degC, 902 kg/m3]]
    viscosity: [[20 degC, 15 cP], [50 degC, 6 cP]]
    range: [0 degC, 60 degC]
    rough: yes
    ask: What does its data sheet give for the carrier, density and viscosity?
    source: "judgement: such products differ widely"
  - id: odorant
    name: mercaptan odorant
    names: [odorant, odourant, ethyl mercaptan, ethanethiol, butyl mercaptan, tetrahydrothiophene, tht]
    group: chemical
    nature: [flammable, hazardous, solvent]
    cas: 75-08-1
    molar_mass: 62.13
    rough: yes
    source: "perry: ethyl mercaptan, by CAS number"
  - id: dmds
    name: dimethyl disulphide
    names: [dmds]
    group: chemical
    nature: [flammable, hazardous, solvent]
    cas: 624-92-0
    molar_mass: 94.20
    source: "perry: by CAS number"
  - id: disulphide_oil
    name: disulphide oil
    names: [dso]
    group: hydrocarbon
    nature: [flammable, hazardous, solvent]
    density: [[20 degC, 1000 kg/m3], [80 degC, 940 kg/m3]]
    viscosity: [[20 degC, 0.8 cP], [80 degC, 0.42 cP]]
    range: [0 degC, 90 degC]
    rough: yes
    source: "judgement: typical values"

  # General words
  - id: hydrocarbon
    name: hydrocarbon
    names: [hc, hydrocarbon liquid, hc liquid, hydrocarbon mixture, mixed hydrocarbon, hc oil, hydrocarbon oil]
    group: hydrocarbon
    nature: [flammable]
    density: [[15 degC, 760 kg/m3], [150 degC, 650 kg/m3], [350 degC, 560 kg/m3]]
    viscosity: [[20 degC, 1.1 cSt], [100 degC, 0.55 cSt], [300 degC, 0.28 cSt]]
    range: [-20 degC, 350 degC]
    rough: yes
    vague: yes
    covers: [liquefied_gas, hydrocarbon, oil]
    ask: Which cut is it, and what are its density and vapour pressure?
    instead:
      - {liquid: lng, temperature_below: -130 degC}
      - {liquid: c1_cut, words: [demethanizer reflux, demethanizer overhead]}
      - {liquid: c2_plus, words: [demethanizer]}
      - {liquid: c2_cut, words: [c2 splitter, ethylene splitter, ethylene fractionator]}
      - {liquid: c2_minus, words: [deethanizer reflux, deethanizer overhead]}
      - {liquid: c3_plus, words: [deethanizer bottom, deethanizer reboiler]}
      - {liquid: c2_plus, words: [deethanizer], temperature_below: -45 degC}
      - {liquid: c3_cut, words: [depropanizer reflux, depropanizer overhead, c3 splitter, propylene splitter]}
      - {liquid: c4_plus, words: [depropanizer bottom, depropanizer reboiler]}
      - {liquid: c3_plus, words: [depropanizer]}
      - liquid: c4_cut
        words: [debutanizer reflux, debutanizer overhead, deisobutanizer, c4 splitter, butane splitter]
      - {liquid: c5_plus, words: [debutanizer bottom, debutanizer reboiler, depentanizer]}
      - {liquid: c4_plus, words: [debutanizer]}
      - {liquid: lpg, words: [stabiliser reflux, stabiliser overhead]}
      - {liquid: light_ends, temperature_below: -20 degC, density_below: 580 kg/m3}
      - {liquid: heavy_gas_oil, temperature_above: 260 degC}
    source: "judgement: the middle of process plant streams"
  - id: oil
    name: oil
    group: oil
    flash_point: 60 degC
    density: [[15 degC, 880 kg/m3], [150 degC, 783 kg/m3], [300 degC, 674 kg/m3]]
    viscosity: [[40 degC, 25 cSt], [100 degC, 4.6 cSt], [300 degC, 0.65 cSt]]
    range: [0 degC, 320 degC]
    rough: yes
    vague: yes
    covers: [oil, hydrocarbon, food]
    ask: Which oil is it, and what is its viscosity when coldest?
    instead:
      - {liquid: lube_oil, words: [lubrication, lubricating, bearing, gearbox, prelube]}
      - {liquid: hydraulic_oil, words: [hydraulic, power pack, hpu]}
      - {liquid: slop_oil, words: [slop, recovered, skimmed, skimmer, closed drain, flare]}
      - {liquid: crude, words: [export, pipeline, wellhead, shipping, desalter, lact, production separator]}
      - {liquid: vegetable_oil, words: [fryer, frying, edible], sectors: [food]}
    source: "judgement: between a fuel and a lubricating oil"
  - id: fuel
    name: fuel
    names: [liquid fuel, motor fuel]
    group: hydrocarbon
    nature: [flammable]
    density: [[15 degC, 835 kg/m3], [100 degC, 771 kg/m3]]
    viscosity: [[40 degC, 2.5 cSt], [100 degC, 1.15 cSt]]
    range: [-10 degC, 100 degC]
    rough: yes
    vague: yes
    covers: [hydrocarbon, oil, liquefied_gas]
    ask: Which fuel is it?
    instead:
      - {liquid: kerosene, words: [aircraft, aviation, helicopter, airport]}
      - {liquid: gasoline, density_below: 770 kg/m3}
      - {liquid: heavy_fuel_oil, density_above: 940 kg/m3}
    source: "judgement: taken as near diesel"
  - id: condensate
    name: condensate
    group: hydrocarbon
    nature: [flammable]
    density: [[15 degC, 740 kg/m3], [100 degC, 661 kg/m3], [200 degC, 566 kg/m3]]
    viscosity: [[20 degC, 0.85 cSt], [100 degC, 0.45 cSt], [200 degC, 0.28 cSt]]
    range: [-20 degC, 200 degC]
    rough: yes
    vague: yes
    covers: [hydrocarbon, liquefied_gas, water, sour_water]
    ask: Is it hydrocarbon condensate or condensed steam?
    instead:
      - {liquid: steam_condensate, density_above: 900 kg/m3}
      - liquid: gas_condensate
        words: [hydrocarbon, hc, stabiliser, stabilisation, stabilised, unstabilised, flare, export, slug catcher,
          raw gas, feed gas, natural gas, wellhead, pipeline, ngl, lpg]
        density_below: 780 kg/m3
      - liquid: steam_condensate
        words: [steam, hotwell, condenser, turbine, deaerator, return, polisher, polishing, polished, extraction,
          boiler, reboiler, heater, evaporator, feedwater, receiver, recovery, flash tank, lp, mp, vacuum, hvac,
          air conditioning, cooling coil]
        sectors: [power, building, marine, food, water, wastewater, mining]
        temperature_above: 95 degC
    source: "judgement: taken as a light hydrocarbon, the safer reading"
