# Solvents, acids, alkalis, liquefied gases and other chemicals. The format is in docs/names.md.
# Pressures are absolute and strengths are by weight. The nature of each liquid is a judgement.
liquids:
  # Aromatics
  - id: benzene
    name: benzene
    names: [benzol, c6h6]
    group: hydrocarbon
    nature: [flammable, hazardous, solvent]
    cas: 71-43-2
    molar_mass: 78.11
    source: "perry: by CAS number"
  - id: toluene
    name: toluene
    names: [toluol, methylbenzene, c7h8]
    group: hydrocarbon
    nature: [flammable, hazardous, solvent]
    cas: 108-88-3
    molar_mass: 92.14
    source: "perry: by CAS number"
  - id: xylene
    name: xylene
    names: [mixed xylene, xylol, m-xylene, metaxylene, dimethylbenzene]
    group: hydrocarbon
    nature: [flammable, hazardous, solvent]
    cas: 108-38-3
    molar_mass: 106.17
    source: "perry: by CAS number"
  - id: paraxylene
    name: paraxylene
    names: [p-xylene, px]
    group: hydrocarbon
    nature: [flammable, hazardous, solvent]
    cas: 106-42-3
    molar_mass: 106.17
    source: "perry: by CAS number"
  - id: orthoxylene
    name: orthoxylene
    names: [o-xylene]
    group: hydrocarbon
    nature: [flammable, hazardous, solvent]
    cas: 95-47-6
    molar_mass: 106.17
    source: "perry: by CAS number"
  - id: ethylbenzene
    name: ethylbenzene
    names: [eb]
    group: hydrocarbon
    nature: [flammable, hazardous, solvent]
    cas: 100-41-4
    molar_mass: 106.17
    source: "perry: by CAS number"
  - id: styrene
    name: styrene
    names: [styrene monomer, vinylbenzene]
    group: hydrocarbon
    nature: [flammable, hazardous, solvent, polymerising]
    cas: 100-42-5
    molar_mass: 104.15
    source: "perry: by CAS number"
  - id: cumene
    name: cumene
    names: [isopropylbenzene]
    group: hydrocarbon
    nature: [flammable, hazardous, solvent]
    cas: 98-82-8
    molar_mass: 120.19
    source: "perry: by CAS number"
  - id: cyclohexane
    name: cyclohexane
    group: hydrocarbon
    nature: [flammable]
    cas: 110-82-7
    molar_mass: 84.16
    source: "perry: by CAS number"
  - id: naphthalene
    name: naphthalene
    group: hydrocarbon
    nature: [hazardous, solidifies, solvent]
    gives: {temperature: 95 degC}
    flash_point: 79 degC
    cas: 91-20-3
    molar_mass: 128.17
    source: "perry: by CAS number"
  - id: aromatics
    name: aromatics
    names: [btx, btex, aromatic hydrocarbon, aromatic solvent, aromatic extract]
    group: hydrocarbon
    nature: [flammable, hazardous, solvent]
    density: [[20 degC, 870 kg/m3], [120 degC, 772 kg/m3], [220 degC, 655 kg/m3]]
    viscosity: [[20 degC, 0.62 cP], [120 degC, 0.24 cP], [220 degC, 0.13 cP]]
    range: [5 degC, 230 degC]
    rough: yes
    vague: yes
    covers: [hydrocarbon]
    ask: How much of it is benzene?
    source: "judgement: taken as near toluene"
  - id: alkylbenzene
    name: linear alkylbenzene
    names: [alkylbenzene]
    group: hydrocarbon
    flash_point: 140 degC
    density: [[20 degC, 857 kg/m3], [100 degC, 802 kg/m3]]
    viscosity: [[40 degC, 4.3 cSt], [100 degC, 1.55 cSt]]
    range: [0 degC, 150 degC]
    source: "judgement: typical values"
  - id: turpentine
    name: turpentine
    names: [pinene, terpene, limonene]
    group: solvent
    nature: [flammable, solvent]
    density: [[20 degC, 862 kg/m3], [80 degC, 812 kg/m3]]
    viscosity: [[20 degC, 1.5 cP], [80 degC, 0.67 cP]]
    vapor_pressure: [[20 degC, 0.5 kPa], [157 degC, 101 kPa]]
    range: [0 degC, 120 degC]
    rough: yes
    source: "judgement: typical values"

  # Alcohols, ketones, esters and ethers
  - id: methanol
    name: methanol
    names: [meoh, ch3oh, methyl alcohol, wood alcohol]
    group: solvent
    nature: [flammable, hazardous, solvent]
    cas: 67-56-1
    molar_mass: 32.04
    source: "perry: by CAS number"
  - id: ethanol
    name: ethanol
    names: [etoh, c2h5oh, ethyl alcohol, bioethanol, denatured alcohol, methylated spirit, rectified spirit,
      neutral spirit, e85]
    group: solvent
    nature: [flammable]
    cas: 64-17-5
    molar_mass: 46.07
    source: "perry: by CAS number"
  - id: isopropanol
    name: isopropanol
    names: [ipa, isopropyl alcohol, 2-propanol, propan-2-ol]
    group: solvent
    nature: [flammable]
    cas: 67-63-0
    molar_mass: 60.10
    instead:
      - {liquid: beer, words: [beer, brewery, keg, ale]}
    source: "perry: by CAS number"
  - id: propanol
    name: propanol
    names: [n-propanol, 1-propanol, propyl alcohol]
    group: solvent
    nature: [flammable]
    cas: 71-23-8
    molar_mass: 60.10
    source: "perry: by CAS number"
  - id: butanol
    name: butanol
    names: [n-butanol, 1-butanol, butyl alcohol, buoh]
    group: solvent
    nature: [flammable]
    cas: 71-36-3
    molar_mass: 74.12
    source: "perry: by CAS number"
  - id: isobutanol
    name: isobutanol
    names: [isobutyl alcohol]
    group: solvent
    nature: [flammable]
    density: [[20 degC, 802 kg/m3], [80 degC, 751 kg/m3]]
    viscosity: [[20 degC, 4 cP], [80 degC, 0.78 cP]]
    vapor_pressure: [[20 degC, 1.1 kPa], [108 degC, 101 kPa]]
    range: [0 degC, 110 degC]
    source: "judgement: typical values"
  - id: octanol
    name: octanol
    names: [2-ethylhexanol, ethylhexanol, 2-eh, octyl alcohol, oxo alcohol]
    group: solvent
    flash_point: 75 degC
    density: [[20 degC, 832 kg/m3], [100 degC, 770 kg/m3]]
    viscosity: [[20 degC, 9.5 cP], [100 degC, 1.05 cP]]
    vapor_pressure: [[20 degC, 0.02 kPa], [185 degC, 101 kPa]]
    range: [0 degC, 150 degC]
    rough: yes
    source: "judgement: typical values"
  - id: acetone
    name: acetone
    names: [propanone, dimethyl ketone]
    group: solvent
    nature: [flammable, solvent]
    cas: 67-64-1
    molar_mass: 58.08
    source: "perry: by CAS number"
  - id: mek
    name: methyl ethyl ketone
    names: [mek, butanone, 2-butanone]
    group: solvent
    nature: [flammable, solvent]
    cas: 78-93-3
    molar_mass: 72.11
    source: "perry: by CAS number"
  - id: mibk
    name: methyl isobutyl ketone
    names: [mibk]
    group: solvent
    nature: [flammable, solvent]
    cas: 108-10-1
    molar_mass: 100.16
    source: "perry: by CAS number"
  - id: cyclohexanone
    name: cyclohexanone
    group: solvent
    nature: [flammable, solvent]
    cas: 108-94-1
    molar_mass: 98.14
    source: "perry: by CAS number"
  - id: methyl_acetate
    name: methyl acetate
    group: solvent
    nature: [flammable, solvent]
    cas: 79-20-9
    molar_mass: 74.08
    source: "perry: by CAS number"
  - id: ethyl_acetate
    name: ethyl acetate
    names: [etoac, etac, ethyl ethanoate]
    group: solvent
    nature: [flammable, solvent]
    cas: 141-78-6
    molar_mass: 88.11
    source: "perry: by CAS number"
  - id: butyl_acetate
    name: butyl acetate
    names: [n-butyl acetate, buac]
    group: solvent
    nature: [flammable, solvent]
    cas: 123-86-4
    molar_mass: 116.16
    source: "perry: by CAS number"
  - id: mtbe
    name: MTBE
    names: [methyl tert-butyl ether, methyl tertiary butyl ether]
    group: solvent
    nature: [flammable, solvent]
    cas: 1634-04-4
    molar_mass: 88.15
    source: "perry: by CAS number"
  - id: etbe
    name: ETBE
    names: [ethyl tert-butyl ether, tert-amyl methyl ether]
    group: solvent
    nature: [flammable, solvent]
    density: [[20 degC, 745 kg/m3], [70 degC, 695 kg/m3]]
    viscosity: [[20 degC, 0.42 cP], [70 degC, 0.26 cP]]
    vapor_pressure: [[20 degC, 13 kPa], [73 degC, 101 kPa]]
    range: [-10 degC, 100 degC]
    rough: yes
    source: "judgement: typical values"
  - id: diethyl_ether
    name: diethyl ether
    names: [ethyl ether]
    group: solvent
    nature: [flammable, solvent]
    cas: 60-29-7
    molar_mass: 74.12
    source: "perry: by CAS number"
  - id: dme
    name: dimethyl ether
    names: [dme]
    group: liquefied_gas
    nature: [flammable, solvent]
    cas: 115-10-6
    molar_mass: 46.07
    source: "perry: by CAS number"
  - id: thf
    name: tetrahydrofuran
    names: [thf]
    group: solvent
    nature: [flammable, solvent]
    cas: 109-99-9
    molar_mass: 72.11
    source: "perry: by CAS number"
  - id: dioxane
    name: dioxane
    names: ["1,4-dioxane"]
    group: solvent
    nature: [flammable, hazardous, solvent]
    cas: 123-91-1
    molar_mass: 88.11
    source: "perry: by CAS number"
  - id: glycol_ether
    name: glycol ether
    names: [butyl glycol, butoxyethanol, cellosolve, butyl cellosolve, methoxypropanol, pgme, pgmea]
    group: solvent
    nature: [flammable, solvent]
    density: [[20 degC, 920 kg/m3], [80 degC, 868 kg/m3]]
    viscosity: [[20 degC, 2.5 cP], [80 degC, 0.8 cP]]
    range: [0 degC, 100 degC]
    rough: yes
    source: "judgement: typical values"
  - id: glycerol
    name: glycerol
    names: [glycerine, glycerin]
    group: chemical
    grades:
      - at: 0 %
        density: [[5 degC, 1000 kg/m3], [40 degC, 992 kg/m3], [100 degC, 958 kg/m3]]
        viscosity: [[5 degC, 1.52 cP], [40 degC, 0.653 cP], [100 degC, 0.282 cP]]
        vapor_pressure: [[20 degC, 2.34 kPa], [100 degC, 101 kPa]]
      - at: 50 %
        density: [[20 degC, 1126 kg/m3], [80 degC, 1090 kg/m3]]
        viscosity: [[20 degC, 6 cP], [40 degC, 3.1 cP], [80 degC, 1.25 cP]]
        vapor_pressure: [[20 degC, 1.9 kPa], [106 degC, 101 kPa]]
      - at: 80 %
        density: [[20 degC, 1209 kg/m3], [80 degC, 1170 kg/m3]]
        viscosity: [[20 degC, 60 cP], [40 degC, 20.8 cP], [80 degC, 5.1 cP]]
        vapor_pressure: [[20 degC, 1.15 kPa], [121 degC, 101 kPa]]
      - at: 90 %
        density: [[20 degC, 1235 kg/m3], [80 degC, 1197 kg/m3]]
        viscosity: [[20 degC, 219 cP], [40 degC, 60 cP], [80 degC, 11 cP]]
        vapor_pressure: [[20 degC, 0.65 kPa], [138 degC, 101 kPa]]
      - at: 100 %
        density: [[20 degC, 1261 kg/m3], [80 degC, 1223 kg/m3]]
        viscosity: [[20 degC, 1410 cP], [40 degC, 284 cP], [80 degC, 32 cP]]
        vapor_pressure: [[100 degC, 0.025 kPa], [290 degC, 101 kPa]]
    usual_grade: 100 %
    range: [10 degC, 120 degC]
    ask: How much water does it hold, and how cold can it be?
    source: "judgement: handbook values from memory"

  # Other solvents
  - id: dmf
    name: dimethylformamide
    names: [dmf]
    group: solvent
    nature: [flammable, hazardous, solvent]
    cas: 68-12-2
    molar_mass: 73.09
    source: "perry: by CAS number"
  - id: dmso
    name: dimethyl sulphoxide
    names: [dmso]
    group: solvent
    nature: [solvent]
    flash_point: 88 degC
    cas: 67-68-5
    molar_mass: 78.13
    source: "perry: by CAS number"
  - id: acetonitrile
    name: acetonitrile
    names: [mecn, methyl cyanide]
    group: solvent
    nature: [flammable, hazardous, solvent]
    cas: 75-05-8
    molar_mass: 41.05
    source: "perry: by CAS number"
  - id: nmp
    name: N-methylpyrrolidone
    names: [nmp, methylpyrrolidone, n-methyl-2-pyrrolidone]
    group: solvent
    nature: [hazardous, solvent]
    flash_point: 91 degC
    density: [[25 degC, 1028 kg/m3], [100 degC, 960 kg/m3]]
    viscosity: [[25 degC, 1.66 cP], [100 degC, 0.7 cP]]
    vapor_pressure: [[20 degC, 0.032 kPa], [202 degC, 101 kPa]]
    range: [0 degC, 180 degC]
    source: "judgement: typical values"
  - id: sulfolane
    name: sulfolane
    group: solvent
    nature: [solidifies, solvent]
    gives: {temperature: 60 degC}
    flash_point: 165 degC
    density: [[30 degC, 1262 kg/m3], [180 degC, 1130 kg/m3]]
    viscosity: [[30 degC, 10.3 cP], [100 degC, 2.6 cP], [180 degC, 1.1 cP]]
    vapor_pressure: [[120 degC, 0.7 kPa], [285 degC, 101 kPa]]
    range: [30 degC, 200 degC]
    source: "judgement: typical values"
  - id: furfural
    name: furfural
    names: [furfuraldehyde]
    group: solvent
    nature: [flammable, hazardous, solvent]
    density: [[20 degC, 1160 kg/m3], [100 degC, 1074 kg/m3]]
    viscosity: [[25 degC, 1.55 cP], [100 degC, 0.6 cP]]
    vapor_pressure: [[20 degC, 0.22 kPa], [162 degC, 101 kPa]]
    range: [0 degC, 160 degC]
    source: "judgement: typical values"
  - id: pyridine
    name: pyridine
    group: solvent
    nature: [flammable, hazardous, solvent]
    density: [[20 degC, 982 kg/m3], [80 degC, 921 kg/m3]]
    viscosity: [[25 degC, 0.88 cP], [75 degC, 0.5 cP]]
    vapor_pressure: [[20 degC, 2.1 kPa], [115 degC, 101 kPa]]
    range: [0 degC, 115 degC]
    source: "judgement: typical values"
  - id: carbon_disulphide
    name: carbon disulphide
    names: [cs2]
    group: solvent
    nature: [flammable, hazardous, solvent]
    cas: 75-15-0
    molar_mass: 76.14
    source: "perry: by CAS number"
  - id: dichloromethane
    name: dichloromethane
    names: [methylene chloride, dcm, ch2cl2]
    group: solvent
    nature: [hazardous, solvent]
    cas: 75-09-2
    molar_mass: 84.93
    source: "perry: by CAS number"
  - id: chloroform
    name: chloroform
    names: [trichloromethane, chcl3]
    group: solvent
    nature: [hazardous, solvent]
    cas: 67-66-3
    molar_mass: 119.38
    source: "perry: by CAS number"
  - id: carbon_tetrachloride
    name: carbon tetrachloride
    names: [tetrachloromethane, ccl4]
    group: solvent
    nature: [hazardous, solvent]
    cas: 56-23-5
    molar_mass: 153.82
    source: "perry: by CAS number"
  - id: chlorobenzene
    name: chlorobenzene
    names: [monochlorobenzene]
    group: solvent
    nature: [flammable, hazardous, solvent]
    cas: 108-90-7
    molar_mass: 112.56
    source: "perry: by CAS number"
  - id: edc
    name: ethylene dichloride
    names: [edc, dichloroethane, "1,2-dichloroethane"]
    group: solvent
    nature: [flammable, hazardous, solvent]
    cas: 107-06-2
    molar_mass: 98.96
    source: "perry: by CAS number"
  - id: trichloroethylene
    name: trichloroethylene
    names: [tce, trichloroethene, chlorinated solvent, chlorinated hydrocarbon]
    group: solvent
    nature: [hazardous, solvent]
    density: [[20 degC, 1464 kg/m3], [80 degC, 1362 kg/m3]]
    viscosity: [[25 degC, 0.545 cP], [75 degC, 0.38 cP]]
    vapor_pressure: [[20 degC, 7.8 kPa], [87 degC, 101 kPa]]
    range: [-10 degC, 90 degC]
    rough: yes
    source: "judgement: typical values"
  - id: perchloroethylene
    name: perchloroethylene
    names: [tetrachloroethylene, tetrachloroethene, perc, pce]
    group: solvent
    nature: [hazardous, solvent]
    density: [[20 degC, 1623 kg/m3], [80 degC, 1522 kg/m3]]
    viscosity: [[25 degC, 0.844 cP], [75 degC, 0.535 cP]]
    vapor_pressure: [[20 degC, 1.9 kPa], [121 degC, 101 kPa]]
    range: [-10 degC, 120 degC]
    source: "judgement: typical values"

  # Monomers and intermediates
  - id: vcm
    name: vinyl chloride
    names: [vcm, vinyl chloride monomer, chloroethene]
    group: liquefied_gas
    nature: [flammable, hazardous, solvent, polymerising]
    cas: 75-01-4
    molar_mass: 62.50
    source: "perry: by CAS number"
  - id: methyl_chloride
    name: methyl chloride
    names: [chloromethane]
    group: liquefied_gas
    nature: [flammable, hazardous, solvent]
    cas: 74-87-3
    molar_mass: 50.49
    source: "perry: by CAS number"
  - id: ethylene_oxide
    name: ethylene oxide
    names: [eo, oxirane]
    group: liquefied_gas
    nature: [flammable, hazardous, acutely_toxic, solvent, polymerising]
    cas: 75-21-8
    molar_mass: 44.05
    source: "perry: by CAS number"
  - id: propylene_oxide
    name: propylene oxide
    names: [po, epoxypropane, methyloxirane]
    group: solvent
    nature: [flammable, hazardous, solvent]
    density: [[0 degC, 854 kg/m3], [20 degC, 830 kg/m3], [80 degC, 750 kg/m3]]
    viscosity: [[0 degC, 0.41 cP], [25 degC, 0.3 cP], [80 degC, 0.19 cP]]
    vapor_pressure: [[0 degC, 24 kPa], [34 degC, 101 kPa], [80 degC, 420 kPa]]
    range: [-20 degC, 100 degC]
    source: "judgement: typical values"
  - id: acrylonitrile
    name: acrylonitrile
    names: [vinyl cyanide]
    group: chemical
    nature: [flammable, hazardous, acutely_toxic, solvent, polymerising]
    cas: 107-13-1
    molar_mass: 53.06
    source: "perry: by CAS number"
  - id: vinyl_acetate
    name: vinyl acetate
    names: [vam, vinyl acetate monomer]
    group: chemical
    nature: [flammable, hazardous, solvent, polymerising]
    cas: 108-05-4
    molar_mass: 86.09
    source: "perry: by CAS number"
  - id: mma
    name: methyl methacrylate
    names: [mma]
    group: chemical
    nature: [flammable, hazardous, solvent, polymerising]
    cas: 80-62-6
    molar_mass: 100.12
    source: "perry: by CAS number"
  - id: acrylate
    name: acrylate ester
    names: [acrylate, butyl acrylate, ethyl acrylate, methyl acrylate, acrylic monomer]
    group: chemical
    nature: [flammable, hazardous, solvent, polymerising]
    density: [[20 degC, 915 kg/m3], [80 degC, 855 kg/m3]]
    viscosity: [[20 degC, 0.7 cP], [80 degC, 0.37 cP]]
    range: [0 degC, 90 degC]
    rough: yes
    source: "judgement: typical values"
  - id: acetaldehyde
    name: acetaldehyde
    names: [ethanal]
    group: chemical
    nature: [flammable, hazardous, solvent]
    cas: 75-07-0
    molar_mass: 44.05
    source: "perry: by CAS number"
  - id: phenol
    name: phenol
    names: [carbolic acid, c6h5oh]
    group: chemical
    nature: [hazardous, solidifies, solvent]
    gives: {temperature: 55 degC}
    flash_point: 79 degC
    cas: 108-95-2
    molar_mass: 94.11
    source: "perry: by CAS number"
  - id: cresol
    name: cresol
    names: [cresylic acid, m-cresol]
    group: chemical
    nature: [hazardous, solvent]
    flash_point: 86 degC
    cas: 108-39-4
    molar_mass: 108.14
    rough: yes
    source: "perry: by CAS number"
  - id: aniline
    name: aniline
    names: [aminobenzene, phenylamine]
    group: chemical
    nature: [hazardous, solvent]
    flash_point: 70 degC
    density: [[20 degC, 1022 kg/m3], [100 degC, 952 kg/m3]]
    viscosity: [[20 degC, 4.4 cP], [50 degC, 2 cP], [100 degC, 0.83 cP]]
    vapor_pressure: [[20 degC, 0.05 kPa], [100 degC, 6 kPa], [184 degC, 101 kPa]]
    range: [0 degC, 180 degC]
    source: "judgement: typical values"
  - id: nitrobenzene
    name: nitrobenzene
    names: [mononitrobenzene]
    group: chemical
    nature: [hazardous, solvent]
    flash_point: 88 degC
    density: [[20 degC, 1204 kg/m3], [100 degC, 1124 kg/m3]]
    viscosity: [[25 degC, 1.86 cP], [100 degC, 0.7 cP]]
    vapor_pressure: [[20 degC, 0.022 kPa], [100 degC, 2.8 kPa], [211 degC, 101 kPa]]
    freezes: 5 degC
    range: [6 degC, 180 degC]
    source: "judgement: typical values"
  - id: formalin
    name: formalin
    names: [formaldehyde, methanal, hcho, formol]
    group: chemical
    nature: [hazardous, corrosive, polymerising]
    flash_point: 60 degC
    basis: water
    density: [[20 degC, 1095 kg/m3]]
    viscosity: [[25 degC, 2.2 cP]]
    range: [10 degC, 80 degC]
    rough: yes
    source: "judgement: the usual 37 % solution"
  - id: epichlorohydrin
    name: epichlorohydrin
    names: [ech]
    group: chemical
    nature: [flammable, hazardous, solvent]
    density: [[20 degC, 1181 kg/m3], [80 degC, 1105 kg/m3]]
    viscosity: [[25 degC, 1.07 cP], [80 degC, 0.56 cP]]
    vapor_pressure: [[20 degC, 1.7 kPa], [117 degC, 101 kPa]]
    range: [0 degC, 110 degC]
    source: "judgement: typical values"
  - id: hydrogen_cyanide
    name: hydrogen cyanide
    names: [hcn, hydrocyanic acid, prussic acid]
    group: chemical
    nature: [flammable, hazardous, acutely_toxic, polymerising]
    cas: 74-90-8
    molar_mass: 27.03
    source: "perry: by CAS number"
  - id: phosgene
    name: phosgene
    names: [carbonyl chloride, cocl2]
    group: chemical
    nature: [hazardous, acutely_toxic, solvent]
    density: [[-20 degC, 1465 kg/m3], [20 degC, 1375 kg/m3], [60 degC, 1275 kg/m3]]
    viscosity: [[-20 degC, 0.62 cP], [20 degC, 0.44 cP]]
    vapor_pressure: [[-20 degC, 30 kPa], [8 degC, 101 kPa], [60 degC, 550 kPa]]
    range: [-30 degC, 70 degC]
    rough: yes
    source: "judgement: typical values"
  - id: methylamine
    name: methylamine
    names: [monomethylamine]
    group: liquefied_gas
    nature: [flammable, hazardous, corrosive]
    cas: 74-89-5
    molar_mass: 31.06
    source: "perry: by CAS number"
  - id: dimethylamine
    name: dimethylamine
    group: liquefied_gas
    nature: [flammable, hazardous, corrosive]
    cas: 124-40-3
    molar_mass: 45.08
    source: "perry: by CAS number"
  - id: triethylamine
    name: triethylamine
    group: chemical
    nature: [flammable, hazardous, solvent]
    cas: 121-44-8
    molar_mass: 101.19
    source: "perry: by CAS number"
  - id: ethylenediamine
    name: ethylenediamine
    names: [eda]
    group: chemical
    nature: [flammable, hazardous, corrosive]
    cas: 107-15-3
    molar_mass: 60.10
    source: "perry: by CAS number"
  - id: triethanolamine
    name: triethanolamine
    names: [teoa]
    group: amine
    flash_point: 180 degC
    density: [[20 degC, 1125 kg/m3], [100 degC, 1078 kg/m3]]
    viscosity: [[25 degC, 610 cP], [50 degC, 115 cP], [100 degC, 15 cP]]
    range: [20 degC, 120 degC]
    rough: yes
    source: "judgement: typical values"
  - id: mdi
    name: MDI
    names: [isocyanate, diisocyanate, polymeric mdi, pmdi, methylene diphenyl diisocyanate]
    group: chemical
    nature: [hazardous, crystallising, polymerising]
    flash_point: 200 degC
    density: [[25 degC, 1235 kg/m3], [80 degC, 1187 kg/m3]]
    viscosity: [[25 degC, 200 cP], [50 degC, 45 cP], [80 degC, 14 cP]]
    vapor_pressure: [[25 degC, 0.001 kPa], [150 degC, 0.02 kPa]]
    range: [15 degC, 100 degC]
    rough: yes
    ask: Which isocyanate is it, and how viscous when coldest?
    source: "judgement: typical of polymeric MDI"
  - id: tdi
    name: TDI
    names: [toluene diisocyanate]
    group: chemical
    nature: [hazardous, acutely_toxic, crystallising, polymerising]
    flash_point: 130 degC
    density: [[20 degC, 1221 kg/m3], [80 degC, 1168 kg/m3]]
    viscosity: [[25 degC, 3 cP], [80 degC, 1.2 cP]]
    vapor_pressure: [[25 degC, 0.003 kPa], [251 degC, 101 kPa]]
    range: [15 degC, 120 degC]
    source: "judgement: typical values"
  - id: polyol
    name: polyol
    names: [polyether polyol, polyester polyol]
    group: chemical
    flash_point: 180 degC
    density: [[25 degC, 1030 kg/m3], [80 degC, 990 kg/m3]]
    viscosity: [[25 degC, 900 cP], [50 degC, 220 cP], [80 degC, 65 cP]]
    range: [10 degC, 120 degC]
    rough: yes
    ask: What is its viscosity when pumped, and at the coldest start?
    source: "judgement: typical values"
  - id: caprolactam
    name: caprolactam
    names: [lactam]
    group: chemical
    nature: [solidifies]
    gives: {temperature: 85 degC}
    flash_point: 140 degC
    density: [[80 degC, 1014 kg/m3], [140 degC, 965 kg/m3]]
    viscosity: [[80 degC, 8.5 cP], [120 degC, 2.9 cP]]
    vapor_pressure: [[100 degC, 0.15 kPa], [270 degC, 101 kPa]]
    range: [70 degC, 180 degC]
    source: "judgement: typical values"
  - id: maleic_anhydride
    name: maleic anhydride
    group: chemical
    nature: [hazardous, corrosive, solidifies]
    gives: {temperature: 70 degC}
    flash_point: 102 degC
    density: [[60 degC, 1310 kg/m3], [150 degC, 1205 kg/m3]]
    viscosity: [[60 degC, 1.6 cP], [150 degC, 0.6 cP]]
    vapor_pressure: [[80 degC, 1.4 kPa], [202 degC, 101 kPa]]
    freezes: 52 degC
    range: [55 degC, 180 degC]
    source: "judgement: typical values"
  - id: phthalic_anhydride
    name: phthalic anhydride
    group: chemical
    nature: [hazardous, corrosive, solidifies]
    gives: {temperature: 155 degC}
    flash_point: 152 degC
    cas: 85-44-9
    molar_mass: 148.12
    source: "perry: by CAS number"
  - id: plasticiser
    name: plasticiser
    names: [dop, dehp, dinp, dotp, dioctyl phthalate, phthalate]
    group: chemical
    nature: [solvent]
    flash_point: 200 degC
    density: [[20 degC, 982 kg/m3], [100 degC, 924 kg/m3]]
    viscosity: [[20 degC, 80 cP], [50 degC, 17 cP], [100 degC, 4 cP]]
    range: [5 degC, 150 degC]
    rough: yes
    source: "judgement: typical values"
  - id: fatty_acid
    name: fatty acid
    names: [oleic acid, stearic acid, palmitic acid, pfad]
    group: chemical
    nature: [corrosive, solidifies]
    gives: {temperature: 75 degC}
    flash_point: 180 degC
    density: [[70 degC, 855 kg/m3], [200 degC, 765 kg/m3]]
    viscosity: [[70 degC, 9 cP], [150 degC, 2 cP]]
    range: [60 degC, 260 degC]
    rough: yes
    source: "judgement: typical values"

  # Acids
  - id: sulphuric_acid
    name: sulphuric acid
    names: [h2so4, sulphuric, oil of vitriol]
    group: sulphuric_acid
    nature: [hazardous, corrosive]
    grades: &sulphuric
      - at: 0 %
        density: [[5 degC, 1000 kg/m3], [40 degC, 992 kg/m3], [100 degC, 958 kg/m3]]
        viscosity: [[5 degC, 1.52 cP], [40 degC, 0.653 cP], [100 degC, 0.282 cP]]
        vapor_pressure: [[20 degC, 2.34 kPa], [100 degC, 101 kPa]]
      - at: 10 %
        density: [[0 degC, 1072 kg/m3], [70 degC, 1040 kg/m3]]
        viscosity: [[0 degC, 2.13 cP], [20 degC, 1.23 cP], [70 degC, 0.521 cP]]
        vapor_pressure: [[20 degC, 2.24 kPa], [102 degC, 101 kPa]]
      - at: 30 %
        density: [[0 degC, 1231 kg/m3], [70 degC, 1183 kg/m3]]
        viscosity: [[0 degC, 3.43 cP], [20 degC, 2.04 cP], [70 degC, 0.886 cP]]
        vapor_pressure: [[20 degC, 1.75 kPa], [108 degC, 101 kPa]]
      - at: 50 %
        density: [[0 degC, 1414 kg/m3], [70 degC, 1356 kg/m3]]
        viscosity: [[0 degC, 6.67 cP], [20 degC, 3.83 cP], [70 degC, 1.51 cP]]
        vapor_pressure: [[20 degC, 0.82 kPa], [124 degC, 101 kPa]]
      - at: 70 %
        density: [[0 degC, 1628 kg/m3], [70 degC, 1574 kg/m3]]
        viscosity: [[0 degC, 20.2 cP], [20 degC, 10.4 cP], [70 degC, 3.29 cP]]
        vapor_pressure: [[20 degC, 0.1 kPa], [165 degC, 101 kPa]]
      - at: 80 %
        density: [[20 degC, 1727 kg/m3], [60 degC, 1687 kg/m3]]
        viscosity: [[0 degC, 47 cP], [20 degC, 23 cP], [60 degC, 7 cP]]
        vapor_pressure: [[20 degC, 0.012 kPa], [202 degC, 101 kPa]]
      - at: 93 %
        density: [[20 degC, 1828 kg/m3], [60 degC, 1788 kg/m3]]
        viscosity: [[0 degC, 48 cP], [20 degC, 23 cP], [60 degC, 7.2 cP]]
        vapor_pressure: [[20 degC, 0.0002 kPa], [280 degC, 101 kPa]]
      - at: 98 %
        density: [[20 degC, 1836 kg/m3], [60 degC, 1797 kg/m3]]
        viscosity: [[20 degC, 26 cP], [48 degC, 11 cP], [80 degC, 5.6 cP]]
        vapor_pressure: [[20 degC, 0.00002 kPa], [327 degC, 101 kPa]]
      - at: 100 %
        density: [[20 degC, 1831 kg/m3], [60 degC, 1792 kg/m3]]
        viscosity: [[20 degC, 27.5 cP], [48 degC, 11.6 cP], [80 degC, 5.8 cP]]
        vapor_pressure: [[20 degC, 0.00005 kPa], [290 degC, 101 kPa]]
    usual_grade: 98 %
    range: [0 degC, 100 degC]
    ask: What is its strength?
    instead:
      - {liquid: dilute_sulphuric_acid, words: [dilute, diluted, weak]}
    source: ["laliberte: density and viscosity from 10 to 70 %", "judgement: the other figures"]
  - id: dilute_sulphuric_acid
    name: dilute sulphuric acid
    names: [weak sulphuric acid, battery acid]
    group: sulphuric_acid
    nature: [hazardous, corrosive]
    grades: *sulphuric
    usual_grade: 30 %
    range: [0 degC, 100 degC]
    ask: What is its strength?
    source: ["laliberte: density and viscosity from 10 to 70 %", "judgement: the other figures"]
  - id: oleum
    name: oleum
    names: [fuming sulphuric acid]
    group: sulphuric_acid
    nature: [hazardous, acutely_toxic, corrosive, oxidising]
    density: [[20 degC, 1915 kg/m3], [60 degC, 1870 kg/m3]]
    viscosity: [[20 degC, 42 cP], [60 degC, 11 cP]]
    vapor_pressure: [[20 degC, 0.15 kPa], [140 degC, 101 kPa]]
    range: [10 degC, 90 degC]
    rough: yes
    ask: How much free SO3 does it hold?
    source: "judgement: typical of 20 to 25 % free SO3"
  - id: sulphur_trioxide
    name: sulphur trioxide
    names: [so3]
    group: sulphuric_acid
    nature: [hazardous, acutely_toxic, corrosive, oxidising, solidifies]
    gives: {temperature: 35 degC}
    cas: 7446-11-9
    molar_mass: 80.06
    source: "perry: by CAS number"
  - id: hydrochloric_acid
    name: hydrochloric acid
    names: [hcl, hydrochloric, muriatic acid, spirit of salt]
    group: halide
    nature: [hazardous, corrosive]
    grades:
      - at: 0 %
        density: [[5 degC, 1000 kg/m3], [40 degC, 992 kg/m3], [100 degC, 958 kg/m3]]
        viscosity: [[5 degC, 1.52 cP], [40 degC, 0.653 cP], [100 degC, 0.282 cP]]
        vapor_pressure: [[20 degC, 2.34 kPa], [100 degC, 101 kPa]]
      - at: 10 %
        density: [[10 degC, 1050 kg/m3], [80 degC, 1021 kg/m3]]
        viscosity: [[10 degC, 1.48 cP], [40 degC, 0.788 cP]]
        vapor_pressure: [[20 degC, 2 kPa], [103 degC, 101 kPa]]
      - at: 20 %
        density: [[10 degC, 1101 kg/m3], [80 degC, 1069 kg/m3]]
        viscosity: [[10 degC, 1.7 cP], [40 degC, 0.96 cP]]
        vapor_pressure: [[20 degC, 1.3 kPa], [108 degC, 101 kPa]]
      - at: 28 %
        density: [[10 degC, 1144 kg/m3], [80 degC, 1106 kg/m3]]
        viscosity: [[10 degC, 1.96 cP], [40 degC, 1.16 cP]]
        vapor_pressure: [[20 degC, 1.5 kPa], [98 degC, 101 kPa]]
      - at: 32 %
        density: [[10 degC, 1165 kg/m3], [80 degC, 1124 kg/m3]]
        viscosity: [[10 degC, 2.15 cP], [40 degC, 1.3 cP]]
        vapor_pressure: [[20 degC, 3.73 kPa], [84 degC, 101 kPa]]
      - at: 36 %
        density: [[10 degC, 1187 kg/m3], [80 degC, 1142 kg/m3]]
        viscosity: [[10 degC, 2.41 cP], [40 degC, 1.48 cP]]
        vapor_pressure: [[20 degC, 14.5 kPa], [61 degC, 101 kPa]]
      - at: 38 %
        density: [[10 degC, 1195 kg/m3], [50 degC, 1173 kg/m3]]
        viscosity: [[20 degC, 2.1 cP], [40 degC, 1.5 cP]]
        vapor_pressure: [[20 degC, 28 kPa], [48 degC, 101 kPa]]
    usual_grade: 32 %
    range: [0 degC, 80 degC]
    ask: What is its strength?
    source: ["laliberte: density and viscosity to 36 %", "published: vapour pressure at 32 %",
      "judgement: the other figures"]
  - id: nitric_acid
    name: nitric acid
    names: [hno3, nitric, aqua fortis]
    group: acid
    nature: [hazardous, corrosive, oxidising]
    grades:
      - at: 0 %
        density: [[5 degC, 1000 kg/m3], [40 degC, 992 kg/m3], [100 degC, 958 kg/m3]]
        viscosity: [[5 degC, 1.52 cP], [40 degC, 0.653 cP], [100 degC, 0.282 cP]]
        vapor_pressure: [[20 degC, 2.34 kPa], [100 degC, 101 kPa]]
      - at: 30 %
        density: [[10 degC, 1187 kg/m3], [90 degC, 1119 kg/m3]]
        viscosity: [[20 degC, 1.35 cP], [60 degC, 0.72 cP]]
        vapor_pressure: [[20 degC, 1.8 kPa], [107 degC, 101 kPa]]
      - at: 60 %
        density: [[10 degC, 1381 kg/m3], [90 degC, 1292 kg/m3]]
        viscosity: [[20 degC, 2.2 cP], [60 degC, 1.1 cP]]
        vapor_pressure: [[20 degC, 0.8 kPa], [120 degC, 101 kPa]]
      - at: 68 %
        density: [[10 degC, 1419 kg/m3], [90 degC, 1335 kg/m3]]
        viscosity: [[20 degC, 2.2 cP], [60 degC, 1.1 cP]]
        vapor_pressure: [[20 degC, 0.9 kPa], [121 degC, 101 kPa]]
      - at: 98 %
        density: [[20 degC, 1501 kg/m3], [50 degC, 1450 kg/m3]]
        viscosity: [[20 degC, 0.95 cP], [50 degC, 0.66 cP]]
        vapor_pressure: [[20 degC, 6 kPa], [85 degC, 101 kPa]]
    usual_grade: 60 %
    range: [0 degC, 100 degC]
    ask: What is its strength?
    source: ["laliberte: density from 30 to 68 %", "judgement: the other figures"]
  - id: phosphoric_acid
    name: phosphoric acid
    names: [h3po4, phosphoric, orthophosphoric acid, phos acid]
    group: acid
    nature: [hazardous, corrosive]
    grades:
      - at: 0 %
        density: [[5 degC, 1000 kg/m3], [40 degC, 992 kg/m3], [100 degC, 958 kg/m3]]
        viscosity: [[5 degC, 1.52 cP], [40 degC, 0.653 cP], [100 degC, 0.282 cP]]
        vapor_pressure: [[20 degC, 2.34 kPa], [100 degC, 101 kPa]]
      - at: 30 %
        density: [[20 degC, 1181 kg/m3], [80 degC, 1148 kg/m3]]
        viscosity: [[20 degC, 2.6 cP], [80 degC, 0.85 cP]]
        vapor_pressure: [[20 degC, 2.1 kPa], [102 degC, 101 kPa]]
      - at: 50 %
        density: [[20 degC, 1336 kg/m3], [80 degC, 1297 kg/m3]]
        viscosity: [[20 degC, 5.7 cP], [80 degC, 1.7 cP]]
        vapor_pressure: [[20 degC, 1.73 kPa], [108 degC, 101 kPa]]
      - at: 75 %
        density: [[20 degC, 1576 kg/m3], [80 degC, 1531 kg/m3]]
        viscosity: [[20 degC, 23 cP], [40 degC, 11.5 cP], [80 degC, 4.6 cP]]
        vapor_pressure: [[20 degC, 0.75 kPa], [135 degC, 101 kPa]]
      - at: 85 %
        density: [[20 degC, 1689 kg/m3], [80 degC, 1642 kg/m3]]
        viscosity: [[20 degC, 47 cP], [40 degC, 22 cP], [80 degC, 7.5 cP]]
        vapor_pressure: [[20 degC, 0.29 kPa], [158 degC, 101 kPa]]
    usual_grade: 75 %
    range: [15 degC, 110 degC]
    ask: What is its strength, as H3PO4 or as P2O5, and does it carry gypsum?
    source: ["laliberte: density from 30 to 75 %", "judgement: the other figures"]
  - id: hydrofluoric_acid
    name: hydrofluoric acid
    names: [hf, hf acid, hydrofluoric, hydrogen fluoride, ahf]
    group: hydrofluoric_acid
    nature: [hazardous, acutely_toxic, corrosive]
    cas: 7664-39-3
    molar_mass: 20.01
    ask: Is it anhydrous or a solution?
    instead:
      - liquid: aqueous_hf
        strength_below: 80 %
        density_above: 1050 kg/m3
        words: [aqueous, solution, dilute, pickling, etching]
    source: "perry: by CAS number"
  - id: aqueous_hf
    name: aqueous hydrofluoric acid
    group: hydrofluoric_acid
    nature: [hazardous, acutely_toxic, corrosive]
    grades:
      - at: 0 %
        density: [[5 degC, 1000 kg/m3], [40 degC, 992 kg/m3], [100 degC, 958 kg/m3]]
        viscosity: [[5 degC, 1.52 cP], [40 degC, 0.653 cP], [100 degC, 0.282 cP]]
        vapor_pressure: [[20 degC, 2.34 kPa], [100 degC, 101 kPa]]
      - at: 49 %
        density: [[20 degC, 1160 kg/m3], [60 degC, 1135 kg/m3]]
        viscosity: [[20 degC, 1.1 cP], [60 degC, 0.6 cP]]
        vapor_pressure: [[20 degC, 3.3 kPa], [106 degC, 101 kPa]]
      - at: 70 %
        density: [[20 degC, 1230 kg/m3], [60 degC, 1190 kg/m3]]
        viscosity: [[20 degC, 0.8 cP], [60 degC, 0.48 cP]]
        vapor_pressure: [[20 degC, 17 kPa], [66 degC, 101 kPa]]
    usual_grade: 49 %
    range: [0 degC, 60 degC]
    rough: yes
    ask: What is its strength?
    source: "judgement: typical values"
  - id: hydrobromic_acid
    name: hydrobromic acid
    names: [hbr]
    group: halide
    nature: [hazardous, corrosive]
    basis: water
    density: [[20 degC, 1490 kg/m3]]
    viscosity: [[20 degC, 1.7 cP]]
    range: [0 degC, 80 degC]
    rough: yes
    source: "judgement: the usual 48 % solution"
  - id: acetic_acid
    name: acetic acid
    names: [ethanoic acid, glacial acetic acid, ch3cooh, acoh, hoac]
    group: acid
    nature: [flammable, hazardous, corrosive, solvent]
    cas: 64-19-7
    molar_mass: 60.05
    source: "perry: by CAS number"
  - id: acetic_anhydride
    name: acetic anhydride
    group: acid
    nature: [flammable, hazardous, corrosive, solvent]
    cas: 108-24-7
    molar_mass: 102.09
    source: "perry: by CAS number"
  - id: formic_acid
    name: formic acid
    names: [methanoic acid, hcooh]
    group: acid
    nature: [flammable, hazardous, corrosive]
    cas: 64-18-6
    molar_mass: 46.03
    source: "perry: by CAS number"
  - id: propionic_acid
    name: propionic acid
    names: [propanoic acid]
    group: acid
    nature: [flammable, hazardous, corrosive]
    cas: 79-09-4
    molar_mass: 74.08
    source: "perry: by CAS number"
  - id: acrylic_acid
    name: acrylic acid
    names: [glacial acrylic acid]
    group: acid
    nature: [flammable, hazardous, corrosive, polymerising]
    cas: 79-10-7
    molar_mass: 72.06
    source: "perry: by CAS number"
  - id: citric_acid
    name: citric acid
    names: [citric]
    group: acid
    nature: [corrosive, crystallising]
    basis: water
    grades:
      - at: 0 %
        density: [[20 degC, 998 kg/m3]]
        viscosity: [[20 degC, 1 cP]]
      - at: 30 %
        density: [[20 degC, 1132 kg/m3]]
        viscosity: [[20 degC, 2.8 cP]]
      - at: 50 %
        density: [[20 degC, 1240 kg/m3]]
        viscosity: [[20 degC, 9 cP]]
    usual_grade: 50 %
    range: [5 degC, 80 degC]
    ask: What is its strength?
    source: "judgement: typical values"
  - id: lactic_acid
    name: lactic acid
    group: acid
    nature: [corrosive]
    basis: water
    grades:
      - at: 0 %
        density: [[20 degC, 998 kg/m3]]
        viscosity: [[20 degC, 1 cP]]
      - at: 50 %
        density: [[20 degC, 1125 kg/m3]]
        viscosity: [[20 degC, 5.5 cP]]
      - at: 80 %
        density: [[20 degC, 1190 kg/m3]]
        viscosity: [[20 degC, 25 cP]]
      - at: 88 %
        density: [[20 degC, 1208 kg/m3]]
        viscosity: [[20 degC, 45 cP]]
    usual_grade: 80 %
    range: [5 degC, 80 degC]
    ask: What is its strength?
    source: "judgement: typical values"
  - id: chromic_acid
    name: chromic acid
    group: acid
    nature: [hazardous, corrosive, oxidising]
    basis: water
    density: [[20 degC, 1200 kg/m3]]
    viscosity: [[20 degC, 1.5 cP]]
    range: [10 degC, 70 degC]
    rough: yes
    ask: What is its strength?
    source: "judgement: typical values"
  - id: sulphonic_acid
    name: sulphonic acid
    names: [labsa, alkylbenzene sulphonic acid]
    group: acid
    nature: [hazardous, corrosive]
    density: [[20 degC, 1055 kg/m3], [60 degC, 1030 kg/m3]]
    viscosity: [[20 degC, 1800 cP], [50 degC, 280 cP]]
    range: [15 degC, 70 degC]
    rough: yes
    source: "judgement: typical values"
  - id: weak_acid
    name: weak acid solution
    names: [sulphamic acid, oxalic acid, organic acid, descaling acid, descaler]
    group: acid
    nature: [corrosive]
    basis: water
    density: [[20 degC, 1050 kg/m3]]
    viscosity: [[20 degC, 1.3 cP]]
    range: [5 degC, 80 degC]
    rough: yes
    ask: What is its strength?
    source: "judgement: typical values"
  - id: pickling_acid
    name: pickling acid
    names: [pickle liquor, pickling liquor, pickling solution, spent pickle liquor]
    group: halide
    nature: [hazardous, corrosive]
    basis: water
    density: [[20 degC, 1200 kg/m3]]
    viscosity: [[20 degC, 2 cP]]
    range: [10 degC, 90 degC]
    rough: yes
    ask: Which acid is it, and how much iron does it hold?
    source: "judgement: typical values"
  - id: acid
    name: acid
    names: [mineral acid, spent acid, waste acid, mixed acid, strong acid]
    group: acid
    nature: [hazardous, corrosive]
    basis: water
    density: [[20 degC, 1200 kg/m3]]
    viscosity: [[20 degC, 2 cP]]
    range: [5 degC, 90 degC]
    rough: yes
    vague: yes
    covers: [acid, sulphuric_acid, halide, hydrofluoric_acid]
    ask: Which acid is it, and how strong?
    instead:
      - {liquid: sulphuric_acid, density_above: 1750 kg/m3}
    source: "judgement: typical values"

  # Alkalis
  - id: caustic_soda
    name: caustic soda
    names: [caustic, naoh, sodium hydroxide, lye, soda lye, caustic lye, caustic soda lye]
    group: caustic
    nature: [corrosive, crystallising]
    grades: &caustic
      - at: 0 %
        density: [[5 degC, 1000 kg/m3], [40 degC, 992 kg/m3], [100 degC, 958 kg/m3]]
        viscosity: [[5 degC, 1.52 cP], [40 degC, 0.653 cP], [100 degC, 0.282 cP]]
        vapor_pressure: [[20 degC, 2.34 kPa], [100 degC, 101 kPa]]
        freezes: 0 degC
      - at: 10 %
        density: [[20 degC, 1109 kg/m3], [100 degC, 1062 kg/m3]]
        viscosity: [[15 degC, 2.07 cP], [40 degC, 1.08 cP], [70 degC, 0.633 cP]]
        vapor_pressure: [[20 degC, 2.1 kPa], [103 degC, 101 kPa]]
        freezes: -10 degC
      - at: 20 %
        density: [[20 degC, 1219 kg/m3], [100 degC, 1168 kg/m3]]
        viscosity: [[15 degC, 5.72 cP], [40 degC, 2.45 cP], [70 degC, 1.26 cP]]
        vapor_pressure: [[20 degC, 1.65 kPa], [108 degC, 101 kPa]]
        freezes: -26 degC
      - at: 25 %
        density: [[20 degC, 1273 kg/m3], [100 degC, 1222 kg/m3]]
        viscosity: [[15 degC, 9.94 cP], [40 degC, 3.79 cP], [70 degC, 1.81 cP]]
        vapor_pressure: [[20 degC, 1.35 kPa], [112 degC, 101 kPa]]
        freezes: -18 degC
      - at: 30 %
        density: [[20 degC, 1326 kg/m3], [100 degC, 1277 kg/m3]]
        viscosity: [[15 degC, 17.3 cP], [40 degC, 5.82 cP], [70 degC, 2.55 cP]]
        vapor_pressure: [[20 degC, 1 kPa], [117 degC, 101 kPa]]
        freezes: 0 degC
      - at: 40 %
        density: [[20 degC, 1426 kg/m3], [100 degC, 1385 kg/m3]]
        viscosity: [[15 degC, 48.5 cP], [40 degC, 12.6 cP], [70 degC, 4.62 cP]]
        vapor_pressure: [[20 degC, 0.4 kPa], [129 degC, 101 kPa]]
        freezes: 12 degC
      - at: 45 %
        density: [[20 degC, 1473 kg/m3], [100 degC, 1439 kg/m3]]
        viscosity: [[15 degC, 77.8 cP], [40 degC, 17.5 cP], [70 degC, 5.87 cP]]
        vapor_pressure: [[20 degC, 0.23 kPa], [136 degC, 101 kPa]]
        freezes: 8 degC
      - at: 50 %
        density: [[20 degC, 1516 kg/m3], [100 degC, 1492 kg/m3]]
        viscosity: [[15 degC, 122 cP], [40 degC, 23.7 cP], [70 degC, 7.22 cP]]
        vapor_pressure: [[20 degC, 0.12 kPa], [143 degC, 101 kPa]]
        freezes: 12 degC
    usual_grade: 25 %
    instead:
      - {liquid: dilute_caustic, words: [lean, wash, scrubber, scrubbing, circulation, recirculation, extractor, cip]}
    range: [10 degC, 110 degC]
    ask: What is its strength, and how cold can it be?
    source: ["laliberte: density and viscosity from 10 to 50 %", "judgement: the other figures"]
  - id: dilute_caustic
    name: dilute caustic
    names: [lean caustic, weak caustic, regenerated caustic, dilute caustic soda, dilute naoh, caustic wash]
    group: caustic
    nature: [corrosive, crystallising]
    grades: *caustic
    usual_grade: 10 %
    range: [10 degC, 110 degC]
    ask: What is its strength?
    source: ["laliberte: density and viscosity from 10 to 50 %", "judgement: the other figures"]
  - id: spent_caustic
    name: spent caustic
    names: [rich caustic, waste caustic, sulphidic caustic, spent caustic soda, spent naoh, used caustic]
    group: caustic
    nature: [hazardous, corrosive, sour, crystallising]
    basis: water
    density: [[20 degC, 1110 kg/m3]]
    viscosity: [[20 degC, 1.9 cP]]
    range: [5 degC, 110 degC]
    rough: yes
    ask: How much sulphide and oil does it carry?
    source: "judgement: typical of refinery streams"
  - id: caustic_potash
    name: caustic potash
    names: [koh, potassium hydroxide, potash lye]
    group: caustic
    nature: [corrosive, crystallising]
    grades:
      - at: 0 %
        density: [[5 degC, 1000 kg/m3], [40 degC, 992 kg/m3], [100 degC, 958 kg/m3]]
        viscosity: [[5 degC, 1.52 cP], [40 degC, 0.653 cP], [100 degC, 0.282 cP]]
        vapor_pressure: [[20 degC, 2.34 kPa], [100 degC, 101 kPa]]
      - at: 20 %
        density: [[10 degC, 1190 kg/m3], [90 degC, 1141 kg/m3]]
        viscosity: [[10 degC, 2.04 cP], [40 degC, 1.05 cP]]
        vapor_pressure: [[20 degC, 1.9 kPa], [106 degC, 101 kPa]]
      - at: 30 %
        density: [[10 degC, 1293 kg/m3], [90 degC, 1239 kg/m3]]
        viscosity: [[10 degC, 2.88 cP], [40 degC, 1.46 cP]]
        vapor_pressure: [[20 degC, 1.45 kPa], [113 degC, 101 kPa]]
      - at: 45 %
        density: [[10 degC, 1459 kg/m3], [90 degC, 1400 kg/m3]]
        viscosity: [[10 degC, 7.9 cP], [40 degC, 3.33 cP]]
        vapor_pressure: [[20 degC, 0.6 kPa], [133 degC, 101 kPa]]
      - at: 50 %
        density: [[10 degC, 1517 kg/m3], [90 degC, 1459 kg/m3]]
        viscosity: [[10 degC, 12.7 cP], [40 degC, 4.58 cP]]
        vapor_pressure: [[20 degC, 0.35 kPa], [145 degC, 101 kPa]]
    usual_grade: 45 %
    range: [5 degC, 90 degC]
    ask: What is its strength?
    source: ["laliberte: density and viscosity from 20 to 50 %", "judgement: the other figures"]
  - id: soda_ash
    name: soda ash solution
    names: [soda ash, sodium carbonate, na2co3, washing soda]
    group: caustic
    nature: [crystallising]
    basis: water
    grades:
      - at: 0 %
        density: [[5 degC, 1000 kg/m3], [40 degC, 992 kg/m3], [100 degC, 958 kg/m3]]
        viscosity: [[5 degC, 1.52 cP], [40 degC, 0.653 cP], [100 degC, 0.282 cP]]
        vapor_pressure: [[20 degC, 2.34 kPa], [100 degC, 101 kPa]]
      - at: 10 %
        density: [[20 degC, 1104 kg/m3], [90 degC, 1064 kg/m3]]
        viscosity: [[20 degC, 1.79 cP], [50 degC, 0.894 cP], [90 degC, 0.488 cP]]
        vapor_pressure: [[20 degC, 2.26 kPa], [101 degC, 101 kPa]]
      - at: 20 %
        density: [[20 degC, 1215 kg/m3], [90 degC, 1179 kg/m3]]
        viscosity: [[20 degC, 4.02 cP], [50 degC, 1.73 cP], [90 degC, 0.855 cP]]
        vapor_pressure: [[20 degC, 2.15 kPa], [102 degC, 101 kPa]]
    usual_grade: 10 %
    range: [15 degC, 95 degC]
    ask: What is its strength?
    source: ["laliberte: density and viscosity at 10 and 20 %", "judgement: the other figures"]
  - id: potassium_carbonate
    name: potassium carbonate solution
    names: [potassium carbonate, k2co3, benfield, catacarb, hot potash, hot carbonate]
    group: caustic
    nature: [corrosive, crystallising]
    grades:
      - at: 0 %
        density: [[5 degC, 1000 kg/m3], [40 degC, 992 kg/m3], [100 degC, 958 kg/m3]]
        viscosity: [[5 degC, 1.52 cP], [40 degC, 0.653 cP], [100 degC, 0.282 cP]]
        vapor_pressure: [[20 degC, 2.34 kPa], [100 degC, 101 kPa]]
      - at: 15 %
        density: [[20 degC, 1135 kg/m3], [95 degC, 1091 kg/m3]]
        viscosity: [[20 degC, 1.53 cP], [50 degC, 0.845 cP], [85 degC, 0.523 cP]]
        vapor_pressure: [[20 degC, 2.22 kPa], [102 degC, 101 kPa]]
      - at: 30 %
        density: [[20 degC, 1292 kg/m3], [95 degC, 1239 kg/m3]]
        viscosity: [[20 degC, 2.61 cP], [50 degC, 1.44 cP], [85 degC, 0.886 cP]]
        vapor_pressure: [[20 degC, 1.97 kPa], [105 degC, 101 kPa]]
      - at: 47 %
        density: [[20 degC, 1500 kg/m3], [95 degC, 1452 kg/m3]]
        viscosity: [[20 degC, 8 cP], [85 degC, 2 cP]]
        vapor_pressure: [[20 degC, 1.3 kPa], [113 degC, 101 kPa]]
    usual_grade: 30 %
    range: [10 degC, 125 degC]
    ask: What is its strength?
    source: ["laliberte: density and viscosity at 15 and 30 %", "judgement: the other figures"]
  - id: sodium_silicate
    name: sodium silicate
    names: [water glass, silicate of soda, potassium silicate]
    group: caustic
    nature: [crystallising]
    basis: water
    density: [[20 degC, 1390 kg/m3]]
    viscosity: [[20 degC, 180 cP]]
    range: [5 degC, 80 degC]
    rough: yes
    ask: What is its strength?
    source: "judgement: typical of a 38 % solution"
  - id: sodium_sulphide
    name: sodium sulphide
    names: [na2s, sodium hydrosulphide, nahs]
    group: caustic
    nature: [hazardous, corrosive, sour, crystallising]
    basis: water
    density: [[20 degC, 1220 kg/m3]]
    viscosity: [[20 degC, 5 cP]]
    range: [5 degC, 80 degC]
    rough: yes
    ask: What is its strength?
    source: "judgement: typical of a 30 % solution"
  - id: sodium_methylate
    name: sodium methylate
    names: [sodium methoxide]
    group: caustic
    nature: [flammable, hazardous, corrosive, crystallising]
    density: [[20 degC, 970 kg/m3], [50 degC, 945 kg/m3]]
    viscosity: [[20 degC, 60 cP], [50 degC, 16 cP]]
    range: [7 degC, 60 degC]
    rough: yes
    source: "judgement: the usual 30 % solution in methanol"
  - id: alkali
    name: alkali
    names: [alkaline solution, alkaline cleaner]
    group: caustic
    nature: [corrosive]
    basis: water
    density: [[20 degC, 1120 kg/m3]]
    viscosity: [[20 degC, 2.2 cP]]
    range: [5 degC, 80 degC]
    rough: yes
    vague: yes
    covers: [caustic]
    ask: Which alkali is it, and how strong?
    source: "judgement: taken as near dilute caustic"

  # Ammonia and fertilisers
  - id: ammonia
    name: ammonia
    names: [nh3, anhydrous ammonia, r717, lnh3]
    group: ammonia
    nature: [hazardous, acutely_toxic]
    cas: 7664-41-7
    molar_mass: 17.03
    instead:
      - liquid: aqueous_ammonia
        strength_below: 60 %
        density_above: 780 kg/m3
        words: [aqueous, aqua, solution, dilute, dosing]
    source: "perry: by CAS number"
  - id: aqueous_ammonia
    name: aqueous ammonia
    names: [ammonia solution, ammonia water, aqua ammonia, ammonium hydroxide, nh4oh, ammonia liquor, ammoniacal liquor,
      liquor ammonia]
    group: ammonia
    nature: [hazardous, gives_off_gas]
    grades:
      - at: 0 %
        density: [[5 degC, 1000 kg/m3], [40 degC, 992 kg/m3], [100 degC, 958 kg/m3]]
        viscosity: [[5 degC, 1.52 cP], [40 degC, 0.653 cP], [100 degC, 0.282 cP]]
        vapor_pressure: [[20 degC, 2.34 kPa], [100 degC, 101 kPa]]
      - at: 10 %
        density: [[20 degC, 959 kg/m3], [80 degC, 935 kg/m3]]
        viscosity: [[20 degC, 1.13 cP], [60 degC, 0.52 cP]]
        vapor_pressure: [[20 degC, 12 kPa], [70 degC, 101 kPa]]
      - at: 19 %
        density: [[20 degC, 927 kg/m3], [80 degC, 899 kg/m3]]
        viscosity: [[20 degC, 1.25 cP], [60 degC, 0.55 cP]]
        vapor_pressure: [[20 degC, 30 kPa], [50 degC, 101 kPa]]
      - at: 25 %
        density: [[20 degC, 907 kg/m3], [80 degC, 874 kg/m3]]
        viscosity: [[20 degC, 1.3 cP], [60 degC, 0.56 cP]]
        vapor_pressure: [[20 degC, 48 kPa], [38 degC, 101 kPa]]
      - at: 30 %
        density: [[20 degC, 891 kg/m3], [80 degC, 853 kg/m3]]
        viscosity: [[20 degC, 1.3 cP], [60 degC, 0.56 cP]]
        vapor_pressure: [[20 degC, 74 kPa], [28 degC, 101 kPa]]
    usual_grade: 25 %
    range: [0 degC, 70 degC]
    ask: What is its strength?
    source: ["laliberte: density from 10 to 30 %", "judgement: the other figures"]
  - id: urea_solution
    name: urea solution
    names: [urea, aqueous urea, urea liquor]
    group: chemical
    nature: [corrosive, crystallising]
    grades:
      - at: 0 %
        density: [[5 degC, 1000 kg/m3], [40 degC, 992 kg/m3], [100 degC, 958 kg/m3]]
        viscosity: [[5 degC, 1.52 cP], [40 degC, 0.653 cP], [100 degC, 0.282 cP]]
        vapor_pressure: [[20 degC, 2.34 kPa], [100 degC, 101 kPa]]
      - at: 32.5 %
        density: [[20 degC, 1090 kg/m3], [80 degC, 1057 kg/m3]]
        viscosity: [[20 degC, 1.5 cP], [80 degC, 0.58 cP]]
        vapor_pressure: [[20 degC, 2.05 kPa], [103 degC, 101 kPa]]
      - at: 40 %
        density: [[20 degC, 1112 kg/m3], [80 degC, 1078 kg/m3]]
        viscosity: [[20 degC, 1.75 cP], [80 degC, 0.68 cP]]
        vapor_pressure: [[20 degC, 1.95 kPa], [104 degC, 101 kPa]]
      - at: 50 %
        density: [[20 degC, 1141 kg/m3], [80 degC, 1105 kg/m3]]
        viscosity: [[20 degC, 2.2 cP], [80 degC, 0.85 cP]]
        vapor_pressure: [[20 degC, 1.8 kPa], [106 degC, 101 kPa]]
      - at: 75 %
        density: [[70 degC, 1185 kg/m3], [120 degC, 1152 kg/m3]]
        viscosity: [[70 degC, 2.1 cP], [120 degC, 1 cP]]
        vapor_pressure: [[70 degC, 18 kPa], [117 degC, 101 kPa]]
      - at: 100 %
        density: [[135 degC, 1225 kg/m3], [150 degC, 1212 kg/m3]]
        viscosity: [[135 degC, 2.7 cP], [150 degC, 2.1 cP]]
        vapor_pressure: [[135 degC, 2 kPa], [150 degC, 5 kPa]]
    usual_grade: 40 %
    range: [0 degC, 140 degC]
    ask: What is its strength?
    instead:
      - {liquid: urea_melt, temperature_above: 130 degC}
    source: "judgement: typical values"
  - id: adblue
    name: AdBlue
    names: [diesel exhaust fluid, def, aus 32, arla 32]
    group: chemical
    nature: [corrosive, crystallising]
    basis: water
    density: [[20 degC, 1090 kg/m3]]
    viscosity: [[20 degC, 1.5 cP]]
    freezes: -11 degC
    range: [-10 degC, 50 degC]
    rough: yes
    ask: Is it the usual 32.5 % solution?
    source: "judgement: 32.5 % urea"
  - id: urea_melt
    name: molten urea
    names: [urea melt]
    group: chemical
    nature: [corrosive, solidifies]
    gives: {temperature: 138 degC}
    density: [[135 degC, 1225 kg/m3], [150 degC, 1212 kg/m3]]
    viscosity: [[135 degC, 2.7 cP], [150 degC, 2.1 cP]]
    range: [130 degC, 155 degC]
    source: "judgement: typical values"
  - id: carbamate
    name: ammonium carbamate
    names: [carbamate]
    group: chemical
    nature: [hazardous, corrosive, crystallising, gives_off_gas]
    gives: {temperature: 80 degC}
    density: [[70 degC, 1160 kg/m3], [170 degC, 1020 kg/m3]]
    viscosity: [[70 degC, 2.5 cP], [170 degC, 0.6 cP]]
    range: [50 degC, 185 degC]
    rough: yes
    ask: What are its crystallising temperature and vapour pressure?
    source: "judgement: typical of a urea plant"
  - id: uan
    name: urea ammonium nitrate
    names: [uan, uan 28, uan 30, uan 32, liquid fertiliser, fertiliser]
    group: chemical
    nature: [corrosive, crystallising]
    basis: water
    density: [[20 degC, 1310 kg/m3]]
    viscosity: [[20 degC, 5 cP]]
    range: [0 degC, 60 degC]
    rough: yes
    ask: What is its strength?
    source: "judgement: typical of 28 to 32 % nitrogen"
  - id: ammonium_nitrate
    name: ammonium nitrate solution
    names: [ammonium nitrate, nh4no3, ansol]
    group: chemical
    nature: [hazardous, corrosive, oxidising, crystallising]
    grades:
      - at: 0 %
        density: [[5 degC, 1000 kg/m3], [40 degC, 992 kg/m3], [100 degC, 958 kg/m3]]
        viscosity: [[5 degC, 1.52 cP], [40 degC, 0.653 cP], [100 degC, 0.282 cP]]
        vapor_pressure: [[20 degC, 2.34 kPa], [100 degC, 101 kPa]]
      - at: 30 %
        density: [[25 degC, 1126 kg/m3], [95 degC, 1082 kg/m3]]
        viscosity: [[20 degC, 1.01 cP], [60 degC, 0.557 cP]]
        vapor_pressure: [[20 degC, 2.1 kPa], [104 degC, 101 kPa]]
      - at: 60 %
        density: [[25 degC, 1277 kg/m3], [95 degC, 1232 kg/m3]]
        viscosity: [[20 degC, 1.67 cP], [60 degC, 0.996 cP]]
        vapor_pressure: [[20 degC, 1.65 kPa], [113 degC, 101 kPa]]
      - at: 83 %
        density: [[80 degC, 1365 kg/m3], [130 degC, 1332 kg/m3]]
        viscosity: [[80 degC, 2.6 cP], [130 degC, 1.4 cP]]
        vapor_pressure: [[80 degC, 20 kPa], [131 degC, 101 kPa]]
      - at: 95 %
        density: [[130 degC, 1405 kg/m3], [170 degC, 1378 kg/m3]]
        viscosity: [[130 degC, 4 cP], [170 degC, 2.4 cP]]
        vapor_pressure: [[130 degC, 33 kPa], [175 degC, 101 kPa]]
    usual_grade: 60 %
    range: [15 degC, 170 degC]
    ask: What is its strength? A strong, hot solution can explode in a pump that runs dry or shut in.
    source: ["laliberte: density and viscosity at 30 and 60 %", "judgement: the other figures"]

  # Oxidisers and other reactive chemicals
  - id: chlorine
    name: chlorine
    names: [cl2, liquid chlorine]
    group: chlorine
    nature: [hazardous, acutely_toxic, corrosive, oxidising]
    cas: 7782-50-5
    molar_mass: 70.91
    ask: Is it dry liquefied chlorine or a solution?
    instead:
      - liquid: sodium_hypochlorite
        strength_below: 20 %
        words: [solution, aqueous, dosing, disinfection, chlorination, pool]
        sectors: [water, wastewater, building, food]
    source: "perry: by CAS number"
  - id: bromine
    name: bromine
    names: [br2]
    group: chlorine
    nature: [hazardous, acutely_toxic, corrosive, oxidising]
    cas: 7726-95-6
    molar_mass: 159.81
    source: "perry: by CAS number"
  - id: sulphur_dioxide
    name: sulphur dioxide
    names: [so2]
    group: chemical
    nature: [hazardous, acutely_toxic, corrosive]
    cas: 7446-09-5
    molar_mass: 64.06
    source: "perry: by CAS number"
  - id: hydrogen_sulphide
    name: hydrogen sulphide
    names: [h2s]
    group: liquefied_gas
    nature: [flammable, hazardous, acutely_toxic, sour]
    cas: 7783-06-4
    molar_mass: 34.08
    rough: yes
    vague: yes
    ask: Is it liquefied H2S, or a liquid that holds some?
    source: "perry: by CAS number"
  - id: hydrogen_peroxide
    name: hydrogen peroxide
    names: [h2o2, peroxide]
    group: chemical
    nature: [hazardous, corrosive, oxidising, gives_off_gas]
    grades:
      - at: 0 %
        density: [[5 degC, 1000 kg/m3], [40 degC, 992 kg/m3], [100 degC, 958 kg/m3]]
        viscosity: [[5 degC, 1.52 cP], [40 degC, 0.653 cP], [100 degC, 0.282 cP]]
        vapor_pressure: [[20 degC, 2.34 kPa], [100 degC, 101 kPa]]
      - at: 35 %
        density: [[20 degC, 1132 kg/m3], [60 degC, 1103 kg/m3]]
        viscosity: [[20 degC, 1.11 cP], [60 degC, 0.56 cP]]
        vapor_pressure: [[20 degC, 1.75 kPa], [108 degC, 101 kPa]]
      - at: 50 %
        density: [[20 degC, 1196 kg/m3], [60 degC, 1163 kg/m3]]
        viscosity: [[20 degC, 1.17 cP], [60 degC, 0.61 cP]]
        vapor_pressure: [[20 degC, 1.35 kPa], [114 degC, 101 kPa]]
      - at: 70 %
        density: [[20 degC, 1289 kg/m3], [60 degC, 1250 kg/m3]]
        viscosity: [[20 degC, 1.24 cP], [60 degC, 0.67 cP]]
        vapor_pressure: [[20 degC, 0.8 kPa], [126 degC, 101 kPa]]
    usual_grade: 50 %
    range: [0 degC, 60 degC]
    ask: What is its strength?
    source: "judgement: handbook values from memory"
  - id: sodium_hypochlorite
    name: sodium hypochlorite
    names: [hypochlorite, hypo, sodium hypo, naocl, naclo, bleach, chlorine bleach, javel water, calcium hypochlorite,
      available chlorine, active chlorine]
    group: halide
    nature: [hazardous, corrosive, oxidising, gives_off_gas]
    basis: water
    grades:
      - at: 0 %
        density: [[20 degC, 998 kg/m3]]
        viscosity: [[20 degC, 1 cP]]
      - at: 5 %
        density: [[20 degC, 1080 kg/m3]]
        viscosity: [[20 degC, 1.4 cP]]
      - at: 12.5 %
        density: [[20 degC, 1196 kg/m3]]
        viscosity: [[20 degC, 2.6 cP]]
      - at: 15 %
        density: [[20 degC, 1240 kg/m3]]
        viscosity: [[20 degC, 3.2 cP]]
    usual_grade: 12.5 %
    range: [0 degC, 45 degC]
    source: ["published: density at 12.5 %", "judgement: the other figures"]
  - id: sodium_chlorate
    name: sodium chlorate
    names: [naclo3, chlorate, sodium chlorite, naclo2]
    group: halide
    nature: [hazardous, corrosive, oxidising, crystallising]
    basis: water
    density: [[20 degC, 1300 kg/m3]]
    viscosity: [[20 degC, 2.3 cP]]
    range: [5 degC, 80 degC]
    rough: yes
    ask: What is its strength?
    source: "judgement: typical of a delivered solution"
  - id: sodium_bisulphite
    name: sodium bisulphite
    names: [bisulphite, nahso3, sodium metabisulphite, metabisulphite, smbs, sodium hydrogen sulphite]
    group: chemical
    nature: [corrosive, crystallising, gives_off_gas]
    basis: water
    density: [[20 degC, 1320 kg/m3]]
    viscosity: [[20 degC, 4 cP]]
    range: [5 degC, 50 degC]
    rough: yes
    ask: What is its strength?
    source: "judgement: typical of a 38 % solution"
  - id: hydrazine
    name: hydrazine
    names: [hydrazine hydrate, n2h4]
    group: chemical
    nature: [hazardous]
    basis: water
    density: [[20 degC, 1020 kg/m3]]
    viscosity: [[20 degC, 1.4 cP]]
    range: [5 degC, 60 degC]
    rough: yes
    ask: What is its strength?
    source: "judgement: typical of a 35 % solution"
  - id: organic_peroxide
    name: organic peroxide
    names: [peroxide initiator, mekp, cumene hydroperoxide]
    group: chemical
    nature: [flammable, hazardous, oxidising, solvent, gives_off_gas]
    density: [[20 degC, 950 kg/m3], [50 degC, 925 kg/m3]]
    viscosity: [[20 degC, 6 cP], [50 degC, 2.7 cP]]
    range: [-10 degC, 50 degC]
    rough: yes
    ask: At what temperature does it start to decompose?
    source: "judgement: typical values"
  - id: titanium_tetrachloride
    name: titanium tetrachloride
    names: [ticl4]
    group: halide
    nature: [hazardous, acutely_toxic, corrosive]
    density: [[20 degC, 1728 kg/m3], [100 degC, 1590 kg/m3]]
    viscosity: [[20 degC, 0.83 cP], [100 degC, 0.44 cP]]
    vapor_pressure: [[20 degC, 1.3 kPa], [136 degC, 101 kPa]]
    range: [0 degC, 136 degC]
    source: "judgement: typical values"
  - id: chlorosilane
    name: chlorosilane
    names: [trichlorosilane, silicon tetrachloride, sicl4]
    group: chemical
    nature: [flammable, hazardous, acutely_toxic, corrosive]
    density: [[20 degC, 1400 kg/m3], [60 degC, 1315 kg/m3]]
    viscosity: [[20 degC, 0.4 cP], [60 degC, 0.29 cP]]
    range: [-20 degC, 80 degC]
    rough: yes
    source: "judgement: typical values"
  - id: aluminium_alkyl
    name: aluminium alkyl
    names: [triethylaluminium, triethylaluminum, aluminum alkyl]
    group: chemical
    nature: [flammable, hazardous, acutely_toxic]
    density: [[25 degC, 835 kg/m3], [70 degC, 804 kg/m3]]
    viscosity: [[25 degC, 2.6 cP], [70 degC, 1.2 cP]]
    range: [0 degC, 80 degC]
    rough: yes
    source: "judgement: typical values"

  # Cryogens and refrigerants
  - id: carbon_dioxide
    name: carbon dioxide
    names: [co2, lco2, r744, supercritical co2, sco2]
    group: inert_gas
    gives: {temperature: -20 degC}
    cas: 124-38-9
    molar_mass: 44.01
    dense_phase: yes
    source: "perry: by CAS number"
  - id: nitrogen
    name: liquid nitrogen
    names: [nitrogen, ln2, lin, n2]
    group: inert_gas
    gives: {temperature: -196 degC}
    cas: 7727-37-9
    molar_mass: 28.01
    source: "perry: by CAS number"
  - id: oxygen
    name: liquid oxygen
    names: [oxygen, lox, lo2, o2]
    group: oxygen
    nature: [oxidising]
    gives: {temperature: -183 degC}
    cas: 7782-44-7
    molar_mass: 32.00
    source: "perry: by CAS number"
  - id: argon
    name: liquid argon
    names: [argon, lar]
    group: inert_gas
    gives: {temperature: -186 degC}
    cas: 7440-37-1
    molar_mass: 39.95
    source: "perry: by CAS number"
  - id: hydrogen
    name: liquid hydrogen
    names: [hydrogen, lh2]
    group: liquefied_gas
    nature: [flammable]
    gives: {temperature: -253 degC}
    cas: 1333-74-0
    molar_mass: 2.02
    source: "perry: by CAS number"
  - id: helium
    name: liquid helium
    names: [helium, lhe]
    group: inert_gas
    gives: {temperature: -269 degC}
    cas: 7440-59-7
    molar_mass: 4.00
    source: "perry: by CAS number"
  - id: nitrous_oxide
    name: nitrous oxide
    names: [n2o]
    group: oxygen
    nature: [oxidising]
    gives: {temperature: -20 degC}
    cas: 10024-97-2
    molar_mass: 44.01
    source: "perry: by CAS number"
  - id: r134a
    name: R134a
    names: [hfc-134a, tetrafluoroethane]
    group: inert_gas
    density: [[-40 degC, 1418 kg/m3], [-5 degC, 1311 kg/m3], [25 degC, 1207 kg/m3], [50 degC, 1102 kg/m3]]
    viscosity: [[-40 degC, 0.467 cP], [-5 degC, 0.284 cP], [25 degC, 0.195 cP], [50 degC, 0.142 cP]]
    vapor_pressure: [[-40 degC, 51.2 kPa], [-5 degC, 243 kPa], [25 degC, 665 kPa], [50 degC, 1318 kPa]]
    range: [-40 degC, 50 degC]
    source: "coolprop: R134a at its bubble point"
  - id: r22
    name: R22
    names: [hcfc-22, chlorodifluoromethane]
    group: inert_gas
    density: [[-40 degC, 1407 kg/m3], [-5 degC, 1298 kg/m3], [25 degC, 1191 kg/m3], [50 degC, 1082 kg/m3]]
    viscosity: [[-40 degC, 0.284 cP], [-5 degC, 0.182 cP], [25 degC, 0.127 cP], [50 degC, 0.0946 cP]]
    vapor_pressure: [[-40 degC, 105 kPa], [-5 degC, 422 kPa], [25 degC, 1044 kPa], [50 degC, 1943 kPa]]
    range: [-40 degC, 50 degC]
    source: "coolprop: R22 at its bubble point"
  - id: r404a
    name: R404A
    names: [r507, r507a]
    group: inert_gas
    density: [[-40 degC, 1287 kg/m3], [-5 degC, 1169 kg/m3], [25 degC, 1044 kg/m3], [50 degC, 899 kg/m3]]
    viscosity: [[-40 degC, 0.301 cP], [-5 degC, 0.189 cP], [25 degC, 0.126 cP], [50 degC, 0.0879 cP]]
    vapor_pressure: [[-40 degC, 135 kPa], [-5 degC, 519 kPa], [25 degC, 1255 kPa], [50 degC, 2311 kPa]]
    range: [-40 degC, 50 degC]
    source: "coolprop: R404A at its bubble point"
  - id: r407c
    name: R407C
    group: inert_gas
    density: [[-40 degC, 1369 kg/m3], [-5 degC, 1254 kg/m3], [25 degC, 1138 kg/m3], [50 degC, 1014 kg/m3]]
    viscosity: [[-40 degC, 0.344 cP], [-5 degC, 0.22 cP], [25 degC, 0.151 cP], [50 degC, 0.11 cP]]
    vapor_pressure: [[-40 degC, 120 kPa], [-5 degC, 481 kPa], [25 degC, 1190 kPa], [50 degC, 2216 kPa]]
    range: [-40 degC, 50 degC]
    source: "coolprop: R407C at its bubble point"
  - id: r410a
    name: R410A
    group: inert_gas
    density: [[-40 degC, 1313 kg/m3], [-5 degC, 1190 kg/m3], [25 degC, 1059 kg/m3], [50 degC, 907 kg/m3]]
    viscosity: [[-40 degC, 0.267 cP], [-5 degC, 0.175 cP], [25 degC, 0.119 cP], [50 degC, 0.0833 cP]]
    vapor_pressure: [[-40 degC, 175 kPa], [-5 degC, 681 kPa], [25 degC, 1657 kPa], [50 degC, 3071 kPa]]
    range: [-40 degC, 50 degC]
    source: "coolprop: R410A at its bubble point"
  - id: r32
    name: R32
    names: [difluoromethane]
    group: liquefied_gas
    nature: [flammable]
    density: [[-40 degC, 1180 kg/m3], [-5 degC, 1072 kg/m3], [25 degC, 961 kg/m3], [50 degC, 839 kg/m3]]
    viscosity: [[-40 degC, 0.24 cP], [-5 degC, 0.164 cP], [25 degC, 0.116 cP], [50 degC, 0.0833 cP]]
    vapor_pressure: [[-40 degC, 177 kPa], [-5 degC, 691 kPa], [25 degC, 1690 kPa], [50 degC, 3141 kPa]]
    range: [-40 degC, 50 degC]
    source: "coolprop: R32 at its bubble point"
  - id: r1234yf
    name: R1234yf
    names: [hfo-1234yf]
    group: liquefied_gas
    nature: [flammable]
    density: [[-40 degC, 1292 kg/m3], [-5 degC, 1192 kg/m3], [25 degC, 1092 kg/m3], [50 degC, 990 kg/m3]]
    viscosity: [[-40 degC, 0.327 cP], [-5 degC, 0.217 cP], [25 degC, 0.153 cP], [50 degC, 0.112 cP]]
    vapor_pressure: [[-40 degC, 62.2 kPa], [-5 degC, 266 kPa], [25 degC, 683 kPa], [50 degC, 1302 kPa]]
    range: [-40 degC, 50 degC]
    source: "coolprop: R1234yf at its bubble point"
  - id: r1234ze
    name: R1234ze
    names: [hfo-1234ze]
    group: inert_gas
    density: [[-40 degC, 1350 kg/m3], [-5 degC, 1255 kg/m3], [25 degC, 1163 kg/m3], [50 degC, 1074 kg/m3]]
    viscosity: [[-40 degC, 0.449 cP], [-5 degC, 0.28 cP], [25 degC, 0.19 cP], [50 degC, 0.139 cP]]
    vapor_pressure: [[-40 degC, 36.7 kPa], [-5 degC, 179 kPa], [25 degC, 499 kPa], [50 degC, 997 kPa]]
    range: [-40 degC, 50 degC]
    source: "coolprop: R1234ze(E) at its bubble point"
  - id: r245fa
    name: R245fa
    names: [hfc-245fa, pentafluoropropane]
    group: inert_gas
    density: [[0 degC, 1404 kg/m3], [40 degC, 1297 kg/m3], [80 degC, 1170 kg/m3], [120 degC, 999 kg/m3]]
    viscosity: [[0 degC, 0.579 cP], [40 degC, 0.329 cP], [80 degC, 0.201 cP], [120 degC, 0.114 cP]]
    vapor_pressure: [[0 degC, 53.3 kPa], [40 degC, 251 kPa], [80 degC, 789 kPa], [120 degC, 1930 kPa]]
    range: [0 degC, 120 degC]
    source: "coolprop: R245fa at its bubble point"
  - id: refrigerant
    name: refrigerant
    names: [freon, halocarbon, hcfc, cfc]
    group: inert_gas
    density: [[-40 degC, 1400 kg/m3], [0 degC, 1280 kg/m3], [50 degC, 1090 kg/m3]]
    viscosity: [[-40 degC, 0.4 cP], [0 degC, 0.24 cP], [50 degC, 0.13 cP]]
    range: [-45 degC, 55 degC]
    rough: yes
    vague: yes
    covers: [inert_gas, liquefied_gas, ammonia]
    ask: Which refrigerant is it?
    instead:
      - {liquid: light_ends, density_below: 590 kg/m3}
    source: "judgement: typical of halocarbons"

  # Polymers, coatings and other products
  - id: latex
    name: latex
    names: [rubber latex, sbr latex, polymer dispersion, acrylic emulsion, acrylic dispersion, pva emulsion]
    group: chemical
    nature: [shear_sensitive, non_newtonian]
    basis: water
    density: [[20 degC, 1020 kg/m3], [60 degC, 994 kg/m3]]
    viscosity: [[20 degC, 200 cP], [60 degC, 80 cP]]
    range: [5 degC, 60 degC]
    rough: yes
    ask: What is its viscosity at the shear in a pump?
    source: "judgement: such products differ widely"
  - id: wax_emulsion
    name: wax emulsion
    names: [paraffin emulsion, paraffin wax emulsion, wax dispersion]
    group: chemical
    nature: [shear_sensitive]
    basis: water
    density: [[20 degC, 960 kg/m3]]
    viscosity: [[20 degC, 100 cP]]
    range: [5 degC, 45 degC]
    rough: yes
    ask: What is its viscosity at the shear in a pump?
    source: "judgement: such products differ widely"
  - id: paint
    name: paint
    names: [lacquer, varnish, enamel paint, primer paint, solvent-based paint, clearcoat, basecoat]
    group: chemical
    nature: [flammable, non_newtonian, solvent, abrasive]
    density: [[20 degC, 1150 kg/m3], [60 degC, 1121 kg/m3]]
    viscosity: [[20 degC, 600 cP], [50 degC, 200 cP]]
    range: [5 degC, 60 degC]
    rough: yes
    ask: Is it solvent-borne or water-borne, and how viscous?
    source: "judgement: such products differ widely"
  - id: water_paint
    name: water-based paint
    names: [waterborne paint, emulsion paint, latex paint, acrylic paint, e-coat]
    group: chemical
    nature: [shear_sensitive, non_newtonian, abrasive]
    basis: water
    density: [[20 degC, 1300 kg/m3], [60 degC, 1268 kg/m3]]
    viscosity: [[20 degC, 1500 cP], [50 degC, 700 cP]]
    range: [5 degC, 60 degC]
    rough: yes
    ask: What is its viscosity at the shear in a pump?
    source: "judgement: such products differ widely"
  - id: ink
    name: ink
    names: [printing ink, flexo ink, gravure ink]
    group: chemical
    nature: [flammable, non_newtonian, solvent]
    density: [[20 degC, 1020 kg/m3], [60 degC, 994 kg/m3]]
    viscosity: [[20 degC, 150 cP], [50 degC, 60 cP]]
    range: [5 degC, 60 degC]
    rough: yes
    ask: Is it solvent-borne or water-borne, and how viscous?
    source: "judgement: such products differ widely"
  - id: dye
    name: dye solution
    names: [dye, dyestuff, dye liquor]
    group: chemical
    basis: water
    density: [[20 degC, 1050 kg/m3], [60 degC, 1024 kg/m3]]
    viscosity: [[20 degC, 2 cP], [60 degC, 0.9 cP]]
    range: [5 degC, 130 degC]
    rough: yes
    ask: What is its strength?
    source: "judgement: such products differ widely"
  - id: resin
    name: resin
    names: [synthetic resin, polyester resin, alkyd resin, alkyd, vinyl ester resin, phenolic resin, acrylic resin,
      gelcoat]
    group: chemical
    nature: [flammable, solvent, polymerising]
    density: [[20 degC, 1120 kg/m3], [60 degC, 1092 kg/m3]]
    viscosity: [[20 degC, 1500 cP], [60 degC, 150 cP]]
    range: [10 degC, 120 degC]
    rough: yes
    ask: What is its viscosity when pumped, and at the coldest start?
    source: "judgement: such products differ widely"
  - id: amino_resin
    name: amino resin
    names: [urea formaldehyde, urea formaldehyde resin, uf resin, melamine resin]
    group: chemical
    nature: [polymerising]
    basis: water
    density: [[20 degC, 1280 kg/m3], [60 degC, 1248 kg/m3]]
    viscosity: [[20 degC, 400 cP], [50 degC, 90 cP]]
    range: [5 degC, 60 degC]
    rough: yes
    ask: What is its viscosity when pumped, and at the coldest start?
    source: "judgement: such products differ widely"
  - id: epoxy
    name: epoxy resin
    names: [epoxy]
    group: chemical
    nature: [polymerising]
    density: [[20 degC, 1160 kg/m3], [60 degC, 1131 kg/m3]]
    viscosity: [[25 degC, 12000 cP], [50 degC, 600 cP], [80 degC, 65 cP]]
    range: [15 degC, 120 degC]
    rough: yes
    ask: What is its viscosity when pumped, and at the coldest start?
    source: "judgement: such products differ widely"
  - id: adhesive
    name: adhesive
    names: [glue, pva glue]
    group: chemical
    nature: [shear_sensitive, non_newtonian]
    density: [[20 degC, 1080 kg/m3], [60 degC, 1053 kg/m3]]
    viscosity: [[20 degC, 5000 cP], [60 degC, 1200 cP]]
    range: [5 degC, 60 degC]
    rough: yes
    ask: What is its viscosity at the shear in a pump?
    source: "judgement: such products differ widely"
  - id: sealant
    name: sealant
    names: [mastic, silicone sealant, putty, plastisol]
    group: chemical
    nature: [non_newtonian]
    density: [[20 degC, 1250 kg/m3], [60 degC, 1219 kg/m3]]
    viscosity: [[20 degC, 100000 cP], [60 degC, 35000 cP]]
    range: [5 degC, 60 degC]
    rough: yes
    ask: What is its viscosity at the shear in a pump?
    source: "judgement: such products differ widely"
  - id: hot_melt
    name: hot-melt adhesive
    names: [hot melt, hot melt glue]
    group: chemical
    nature: [non_newtonian, solidifies]
    gives: {temperature: 170 degC}
    density: [[150 degC, 900 kg/m3], [200 degC, 870 kg/m3]]
    viscosity: [[150 degC, 6000 cP], [180 degC, 2000 cP]]
    range: [130 degC, 210 degC]
    rough: yes
    ask: What is its viscosity at the shear in a pump?
    source: "judgement: typical values"
  - id: polymer_melt
    name: polymer melt
    names: [molten polymer, molten plastic, plastic melt, polyester melt, pet melt, nylon melt, polyethylene melt,
      polypropylene melt, polystyrene melt]
    group: chemical
    nature: [non_newtonian, solidifies]
    gives: {temperature: 250 degC}
    density: [[200 degC, 980 kg/m3], [300 degC, 920 kg/m3]]
    viscosity: [[200 degC, 800000 cP], [290 degC, 200000 cP]]
    range: [170 degC, 310 degC]
    rough: yes
    ask: What is its viscosity at the shear in a pump?
    source: "judgement: typical values"
  - id: spinning_dope
    name: spinning dope
    names: [viscose, rubber cement]
    group: chemical
    nature: [non_newtonian]
    density: [[20 degC, 1100 kg/m3], [60 degC, 1072 kg/m3]]
    viscosity: [[20 degC, 10000 cP], [60 degC, 2500 cP]]
    range: [5 degC, 60 degC]
    rough: yes
    ask: What is its viscosity at the shear in a pump?
    source: "judgement: such products differ widely"
  - id: surfactant
    name: surfactant
    names: [detergent, liquid soap, soap, wetting agent, emulsifier, ethoxylate, fabric softener]
    group: chemical
    nature: [shear_sensitive]
    density: [[20 degC, 1040 kg/m3], [60 degC, 1014 kg/m3]]
    viscosity: [[20 degC, 300 cP], [60 degC, 60 cP]]
    range: [5 degC, 60 degC]
    rough: yes
    ask: What is its viscosity when pumped, and at the coldest start?
    source: "judgement: such products differ widely"
  - id: sles
    name: sodium laureth sulphate
    names: [sles, sodium lauryl ether sulphate]
    group: chemical
    nature: [shear_sensitive, non_newtonian]
    density: [[20 degC, 1070 kg/m3], [60 degC, 1043 kg/m3]]
    viscosity: [[20 degC, 10000 cP], [60 degC, 4000 cP]]
    range: [5 degC, 60 degC]
    rough: yes
    ask: What is its viscosity at the shear in a pump?
    source: "judgement: such products differ widely"

  # General words
  - id: solvent
    name: solvent
    names: [organic solvent, mixed solvent, waste solvent, thinner, paint thinner, ketone, ester, ether, organic liquid]
    group: solvent
    nature: [flammable, solvent]
    density: [[20 degC, 840 kg/m3], [100 degC, 758 kg/m3]]
    viscosity: [[20 degC, 0.7 cP], [100 degC, 0.3 cP]]
    range: [-10 degC, 130 degC]
    rough: yes
    vague: yes
    covers: [solvent, hydrocarbon, amine, glycol]
    ask: Which solvent is it?
    source: "judgement: typical of common solvents"
  - id: alcohol
    name: alcohol
    group: solvent
    nature: [flammable]
    density: [[20 degC, 800 kg/m3], [80 degC, 745 kg/m3]]
    viscosity: [[20 degC, 1.3 cP], [80 degC, 0.45 cP]]
    range: [-10 degC, 110 degC]
    rough: yes
    vague: yes
    covers: [solvent]
    ask: Which alcohol is it, and how strong?
    source: "judgement: taken as near ethanol"
  - id: monomer
    name: monomer
    group: chemical
    nature: [flammable, hazardous, solvent, polymerising]
    density: [[20 degC, 910 kg/m3], [80 degC, 850 kg/m3]]
    viscosity: [[20 degC, 0.65 cP], [80 degC, 0.35 cP]]
    range: [-10 degC, 100 degC]
    rough: yes
    vague: yes
    covers: [chemical, hydrocarbon, liquefied_gas]
    ask: Which monomer is it, and is it inhibited?
    source: "judgement: typical of liquid monomers"
  - id: cryogen
    name: cryogenic liquid
    names: [cryogen, cryogenic fluid, liquid air, liquefied air]
    group: inert_gas
    gives: {temperature: -190 degC}
    density: [[-196 degC, 850 kg/m3], [-170 degC, 725 kg/m3]]
    viscosity: [[-196 degC, 0.17 cP], [-170 degC, 0.085 cP]]
    range: [-200 degC, -160 degC]
    rough: yes
    vague: yes
    covers: [inert_gas, oxygen, liquefied_gas]
    ask: Which gas is it? Oxygen needs a pump built and cleaned for it.
    source: "judgement: between nitrogen and air"

  # Gases, which no pump for liquids takes. Each gives way to a liquid named beside it.
  - id: steam
    name: steam
    names: [saturated steam, superheated steam, water vapour, water vapor]
    group: gas
    vague: yes
    source: "judgement: a gas wherever it is so named"
  - id: air
    name: air
    names: [compressed air, instrument air, plant air]
    group: gas
    vague: yes
    source: "judgement: a gas wherever it is so named"
  - id: natural_gas
    name: natural gas
    names: [cng, sales gas, associated gas, boil-off gas]
    group: gas
    nature: [flammable]
    vague: yes
    source: "judgement: a gas wherever it is so named"
  - id: fuel_gas
    name: fuel gas
    names: [flare gas, refinery gas, syngas, synthesis gas, coke oven gas, town gas]
    group: gas
    nature: [flammable]
    vague: yes
    source: "judgement: a gas wherever it is so named"
  - id: flue_gas
    name: flue gas
    names: [exhaust gas, stack gas, off-gas, vent gas, tail gas]
    group: gas
    vague: yes
    source: "judgement: a gas wherever it is so named"
  - id: acid_gas
    name: acid gas
    names: [sour gas]
    group: gas
    nature: [hazardous, acutely_toxic, sour]
    vague: yes
    source: "judgement: a gas wherever it is so named"
  - id: biogas
    name: biogas
    names: [digester gas, landfill gas]
    group: gas
    nature: [flammable]
    vague: yes
    source: "judgement: a gas wherever it is so named"
  - id: chlorine_gas
    name: chlorine gas
    names: [gaseous chlorine, hydrogen chloride gas, hcl gas]
    group: gas
    nature: [hazardous, acutely_toxic, corrosive]
    vague: yes
    source: "judgement: a gas wherever it is so named"
  - id: gas
    name: gas
    names: [vapour, vapor, process gas, inert gas, nitrogen gas, gaseous nitrogen, oxygen gas, gaseous oxygen,
      hydrogen gas, co2 gas, ammonia gas, ammonia vapour, ammonia vapor, non-condensables]
    group: gas
    vague: yes
    source: "judgement: a gas wherever it is so named"
