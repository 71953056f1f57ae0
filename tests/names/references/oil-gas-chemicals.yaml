# Check figures for knowledge/liquids/1-oil-and-gas.yaml and 2-chemicals.yaml. None is a row of those files.
# A figure from the source of the rows checks only the interpolation. Those from memory were not looked up.
- {liquid: methane, fluid: "methane", temperature: -160 degC, density: 420.2 kg/m3, viscosity: 0.113 cP,
   vapor_pressure: 114.3 kPa, from: CoolProp}
- {liquid: ethane, fluid: "ethane", temperature: -30 degC, density: 460 kg/m3, viscosity: 0.0847 cP,
   vapor_pressure: 1064 kPa, from: CoolProp}
- {liquid: ethylene, fluid: "ethylene", temperature: -100 degC, density: 562.2 kg/m3, viscosity: 0.158 cP,
   vapor_pressure: 125.9 kPa, from: CoolProp}
- {liquid: propane, fluid: "C3H8", temperature: 20 degC, density: 500.1 kg/m3, viscosity: 0.102 cP,
   vapor_pressure: 836.5 kPa, from: CoolProp}
- {liquid: propylene, fluid: "propylene", temperature: 20 degC, density: 514.8 kg/m3, viscosity: 0.0996 cP,
   vapor_pressure: 1017 kPa, from: CoolProp}
- {liquid: butane, fluid: "butane", temperature: 20 degC, density: 578.6 kg/m3, viscosity: 0.166 cP,
   vapor_pressure: 207.6 kPa, from: CoolProp}
- {liquid: isobutane, fluid: "isobutane", temperature: 20 degC, density: 556.9 kg/m3, viscosity: 0.159 cP,
   vapor_pressure: 302.2 kPa, from: CoolProp}
- {liquid: butene, fluid: "butene", temperature: 20 degC, density: 594.4 kg/m3, vapor_pressure: 254.6 kPa,
   from: CoolProp}
- {liquid: isobutene, fluid: "isobutene", temperature: 20 degC, density: 594.6 kg/m3, vapor_pressure: 261.3 kPa,
   from: CoolProp}
- {liquid: butadiene, fluid: "butadiene", temperature: 20 degC, density: 621 kg/m3, vapor_pressure: 240 kPa,
   from: handbook value from memory}
- {liquid: pentane, fluid: "pentane", temperature: 25 degC, density: 621 kg/m3, viscosity: 0.224 cP,
   vapor_pressure: 68.3 kPa, from: handbook value from memory}
- {liquid: isopentane, fluid: "isopentane", temperature: 20 degC, density: 620 kg/m3, viscosity: 0.202 cP,
   vapor_pressure: 76.7 kPa, from: CoolProp}
- {liquid: cyclopentane, fluid: "cyclopentane", temperature: 25 degC, density: 740 kg/m3, viscosity: 0.413 cP,
   vapor_pressure: 42.3 kPa, from: handbook value from memory}
- {liquid: hexane, fluid: "hexane", temperature: 20 degC, density: 659.3 kg/m3, viscosity: 0.313 cP,
   vapor_pressure: 16.2 kPa, from: CoolProp}
- {liquid: hexene, fluid: "hexene", temperature: 25 degC, density: 669 kg/m3, viscosity: 0.252 cP,
   vapor_pressure: 24.8 kPa, from: handbook value from memory}
- {liquid: heptane, fluid: "heptane", temperature: 20 degC, density: 683.7 kg/m3, viscosity: 0.412 cP,
   vapor_pressure: 4.72 kPa, from: CoolProp}
- {liquid: octane, fluid: "octane", temperature: 20 degC, density: 702.5 kg/m3, viscosity: 0.544 cP,
   vapor_pressure: 1.41 kPa, from: CoolProp}
- {liquid: isooctane, fluid: "isooctane", temperature: 20 degC, density: 692 kg/m3, viscosity: 0.5 cP,
   vapor_pressure: 5.1 kPa, from: handbook value from memory}
- {liquid: octene, fluid: "octene", temperature: 25 degC, density: 711 kg/m3, viscosity: 0.447 cP,
   vapor_pressure: 2.3 kPa, from: handbook value from memory}
- {liquid: nonane, fluid: "nonane", temperature: 40 degC, density: 702.1 kg/m3, viscosity: 0.546 cP,
   vapor_pressure: 1.41 kPa, from: CoolProp}
- {liquid: decane, fluid: "decane", temperature: 40 degC, density: 714.8 kg/m3, viscosity: 0.69 cP,
   vapor_pressure: 0.487 kPa, from: CoolProp}
- {liquid: dodecane, fluid: "dodecane", temperature: 60 degC, density: 719.8 kg/m3, viscosity: 0.799 cP,
   vapor_pressure: 0.227 kPa, from: CoolProp}
- {liquid: lng, fluid: "LNG", temperature: -155 degC, density: 437.8 kg/m3, vapor_pressure: 156.3 kPa, from: CoolProp}
- {liquid: lpg, fluid: "LPG", temperature: 20 degC, density: 539.1 kg/m3, viscosity: 0.135 cP,
   vapor_pressure: 549.9 kPa, from: CoolProp}
- {liquid: ngl, fluid: "NGL", temperature: 10 degC, density: 535 kg/m3, viscosity: 0.157 cP, vapor_pressure: 1010 kPa,
   from: CoolProp}
- {liquid: c1_cut, fluid: "C1 cut", temperature: -110 degC, density: 367.1 kg/m3, vapor_pressure: 1583 kPa,
   from: CoolProp}
- {liquid: c2_minus, fluid: "C2 and lighter", temperature: -40 degC, density: 457.1 kg/m3, viscosity: 0.0858 cP,
   vapor_pressure: 1623 kPa, from: CoolProp}
- {liquid: c2_cut, fluid: "C2 cut", temperature: -40 degC, density: 468.7 kg/m3, viscosity: 0.0841 cP,
   vapor_pressure: 1126 kPa, from: CoolProp}
- {liquid: c2_plus, fluid: "C2 and heavier", temperature: -10 degC, density: 509.8 kg/m3, viscosity: 0.131 cP,
   vapor_pressure: 1041 kPa, from: CoolProp}
- {liquid: c3_cut, fluid: "C3 cut", temperature: 20 degC, density: 505.7 kg/m3, viscosity: 0.101 cP,
   vapor_pressure: 945.8 kPa, from: CoolProp}
- {liquid: c3_plus, fluid: "C3 and heavier", temperature: 35 degC, density: 538.2 kg/m3, viscosity: 0.138 cP,
   vapor_pressure: 703.7 kPa, from: CoolProp}
- {liquid: c4_cut, fluid: "C4 cut", temperature: 45 degC, density: 539.1 kg/m3, viscosity: 0.128 cP,
   vapor_pressure: 501 kPa, from: CoolProp}
- {liquid: c4_plus, fluid: "C4 and heavier", temperature: 60 degC, density: 558.4 kg/m3, viscosity: 0.137 cP,
   vapor_pressure: 416.2 kPa, from: CoolProp}
- {liquid: light_ends, fluid: "light ends", temperature: 35 degC, density: 547.9 kg/m3, viscosity: 0.143 cP,
   vapor_pressure: 572.9 kPa, from: CoolProp}
- {liquid: c5_cut, fluid: "C5 cut", temperature: 30 degC, density: 621.2 kg/m3, viscosity: 0.183 cP,
   vapor_pressure: 79.1 kPa, from: CoolProp}
- {liquid: c6_plus, fluid: "C6 and heavier", temperature: 30 degC, density: 666.4 kg/m3, viscosity: 0.383 cP,
   vapor_pressure: 15.6 kPa, from: CoolProp}
- {liquid: gas_condensate, fluid: "gas condensate", temperature: 40 degC, density: 738 kg/m3,
   from: "54.5 API oil in the petroleum measurement tables, from memory"}
- {liquid: gasoline, fluid: "petrol", temperature: 40 degC, density: 706 kg/m3,
   from: "62.5 API gasoline in the petroleum measurement tables, from memory"}
- {liquid: kerosene, fluid: "Jet A-1", temperature: 17.5 degC, viscosity: 2 cSt, from: NOAA median at 15 to 20 C}
- {liquid: diesel, fluid: "diesel oil", temperature: 17.5 degC, viscosity: 4.3 cSt, from: NOAA median at 15 to 20 C}
- {liquid: light_crude, fluid: "light crude", temperature: 17.5 degC, viscosity: 7 cSt,
   from: NOAA median at 15 to 20 C}
- {liquid: medium_crude, fluid: "medium crude", temperature: 17.5 degC, viscosity: 33 cSt,
   from: NOAA median at 15 to 20 C}
- {liquid: heavy_fuel_oil, fluid: "IFO 380", temperature: 130 degC, viscosity: 14 cSt,
   from: fuel heating chart from memory}
- {liquid: therminol_66, fluid: "Therminol 66", temperature: 300 degC, density: 809 kg/m3, viscosity: 0.42 cP,
   vapor_pressure: 31 kPa, from: CoolProp}
- {liquid: dowtherm_a, fluid: "Dowtherm A", temperature: 257 degC, density: 852 kg/m3, viscosity: 0.27 cP,
   vapor_pressure: 101.3 kPa, from: handbook value from memory}
- {liquid: meg, fluid: "MEG 30%", temperature: 0 degC, density: 1045 kg/m3, viscosity: 4.3 cP, from: CoolProp}
- {liquid: meg, fluid: "50% ethylene glycol", temperature: 20 degC, density: 1065 kg/m3, viscosity: 3.69 cP,
   from: CoolProp}
- {liquid: meg, fluid: "MEG 100%", temperature: 25 degC, density: 1110 kg/m3, viscosity: 16.1 cP,
   from: handbook value from memory}
- {liquid: antifreeze, fluid: "35% glycol/water", temperature: 10 degC, density: 1049 kg/m3, viscosity: 3.43 cP,
   from: CoolProp}
- {liquid: glycol, fluid: "25% glycol", temperature: 5 degC, density: 1036 kg/m3, viscosity: 3.08 cP, from: CoolProp}
- {liquid: propylene_glycol, fluid: "35% propylene glycol", temperature: 5 degC, density: 1035 kg/m3,
   viscosity: 7.08 cP, from: CoolProp}
- {liquid: propylene_glycol, fluid: "propylene glycol 100%", temperature: 25 degC, density: 1033 kg/m3,
   viscosity: 40.4 cP, from: handbook value from memory}
- {liquid: sulphur, fluid: "liquid sulfur", temperature: 150 degC, density: 1778 kg/m3, viscosity: 7.1 cP,
   from: handbook value from memory}
- {liquid: odorant, fluid: "ethyl mercaptan", temperature: 20 degC, density: 839 kg/m3, viscosity: 0.3 cP,
   vapor_pressure: 58 kPa, from: handbook value from memory}
- {liquid: dmds, fluid: "dimethyl disulphide", temperature: 20 degC, density: 1063 kg/m3, viscosity: 0.62 cP,
   vapor_pressure: 3 kPa, from: handbook value from memory}
- {liquid: benzene, fluid: "benzene", temperature: 25 degC, density: 873.4 kg/m3, viscosity: 0.602 cP,
   vapor_pressure: 12.7 kPa, from: CoolProp}
- {liquid: toluene, fluid: "toluene", temperature: 20 degC, density: 866.8 kg/m3, viscosity: 0.587 cP,
   vapor_pressure: 2.92 kPa, from: CoolProp}
- {liquid: xylene, fluid: "xylene", temperature: 25 degC, density: 859.8 kg/m3, viscosity: 0.582 cP,
   vapor_pressure: 1.12 kPa, from: CoolProp}
- {liquid: paraxylene, fluid: "paraxylene", temperature: 30 degC, density: 852.3 kg/m3, viscosity: 0.571 cP,
   vapor_pressure: 1.56 kPa, from: CoolProp}
- {liquid: orthoxylene, fluid: "orthoxylene", temperature: 25 degC, density: 876 kg/m3, viscosity: 0.756 cP,
   vapor_pressure: 0.896 kPa, from: CoolProp}
- {liquid: ethylbenzene, fluid: "ethylbenzene", temperature: 25 degC, density: 862.5 kg/m3, viscosity: 0.63 cP,
   vapor_pressure: 1.28 kPa, from: CoolProp}
- {liquid: styrene, fluid: "styrene", temperature: 25 degC, density: 902 kg/m3, viscosity: 0.7 cP,
   vapor_pressure: 0.85 kPa, from: handbook value from memory}
- {liquid: cumene, fluid: "cumene", temperature: 25 degC, density: 858 kg/m3, viscosity: 0.737 cP,
   vapor_pressure: 0.61 kPa, from: handbook value from memory}
- {liquid: cyclohexane, fluid: "cyclohexane", temperature: 25 degC, density: 773.9 kg/m3, viscosity: 0.89 cP,
   vapor_pressure: 13 kPa, from: CoolProp}
- {liquid: naphthalene, fluid: "naphthalene", temperature: 100 degC, density: 963 kg/m3, viscosity: 0.78 cP,
   vapor_pressure: 2.5 kPa, from: handbook value from memory}
- {liquid: methanol, fluid: "methanol", temperature: 20 degC, density: 790.9 kg/m3, viscosity: 0.585 cP,
   vapor_pressure: 13 kPa, from: CoolProp}
- {liquid: ethanol, fluid: "ethanol", temperature: 20 degC, density: 789.3 kg/m3, viscosity: 1.19 cP,
   vapor_pressure: 5.88 kPa, from: CoolProp}
- {liquid: isopropanol, fluid: "isopropanol", temperature: 25 degC, density: 781 kg/m3, viscosity: 2.04 cP,
   vapor_pressure: 6 kPa, from: handbook value from memory}
- {liquid: propanol, fluid: "propanol", temperature: 25 degC, density: 800 kg/m3, viscosity: 1.95 cP,
   vapor_pressure: 2.8 kPa, from: handbook value from memory}
- {liquid: butanol, fluid: "butanol", temperature: 25 degC, density: 806 kg/m3, viscosity: 2.54 cP,
   vapor_pressure: 0.88 kPa, from: handbook value from memory}
- {liquid: acetone, fluid: "acetone", temperature: 25 degC, density: 785 kg/m3, viscosity: 0.306 cP,
   vapor_pressure: 30.8 kPa, from: handbook value from memory}
- {liquid: mek, fluid: "methyl ethyl ketone", temperature: 25 degC, density: 800 kg/m3, viscosity: 0.405 cP,
   vapor_pressure: 12.6 kPa, from: handbook value from memory}
- {liquid: mibk, fluid: "methyl isobutyl ketone", temperature: 25 degC, density: 796 kg/m3, viscosity: 0.545 cP,
   vapor_pressure: 2.64 kPa, from: handbook value from memory}
- {liquid: cyclohexanone, fluid: "cyclohexanone", temperature: 25 degC, density: 942 kg/m3, viscosity: 2.02 cP,
   vapor_pressure: 0.58 kPa, from: handbook value from memory}
- {liquid: methyl_acetate, fluid: "methyl acetate", temperature: 25 degC, density: 927 kg/m3, viscosity: 0.364 cP,
   vapor_pressure: 28.8 kPa, from: handbook value from memory}
- {liquid: ethyl_acetate, fluid: "ethyl acetate", temperature: 25 degC, density: 894 kg/m3, viscosity: 0.423 cP,
   vapor_pressure: 12.6 kPa, from: handbook value from memory}
- {liquid: butyl_acetate, fluid: "butyl acetate", temperature: 25 degC, density: 876 kg/m3, viscosity: 0.685 cP,
   vapor_pressure: 1.53 kPa, from: handbook value from memory}
- {liquid: mtbe, fluid: "MTBE", temperature: 25 degC, density: 735 kg/m3, viscosity: 0.34 cP, vapor_pressure: 33.4 kPa,
   from: handbook value from memory}
- {liquid: diethyl_ether, fluid: "diethyl ether", temperature: 25 degC, density: 708 kg/m3, viscosity: 0.224 cP,
   vapor_pressure: 71.7 kPa, from: handbook value from memory}
- {liquid: dme, fluid: "dimethyl ether", temperature: 20 degC, density: 669.4 kg/m3, viscosity: 0.134 cP,
   vapor_pressure: 509.6 kPa, from: CoolProp}
- {liquid: thf, fluid: "tetrahydrofuran", temperature: 25 degC, density: 882 kg/m3, viscosity: 0.456 cP,
   vapor_pressure: 21.6 kPa, from: handbook value from memory}
- {liquid: dioxane, fluid: "dioxane", temperature: 25 degC, density: 1028 kg/m3, viscosity: 1.18 cP,
   vapor_pressure: 4.95 kPa, from: handbook value from memory}
- {liquid: dmf, fluid: "dimethylformamide", temperature: 25 degC, density: 944 kg/m3, viscosity: 0.794 cP,
   vapor_pressure: 0.53 kPa, from: handbook value from memory}
- {liquid: dmso, fluid: "dimethyl sulphoxide", temperature: 25 degC, density: 1096 kg/m3, viscosity: 1.99 cP,
   vapor_pressure: 0.08 kPa, from: handbook value from memory}
- {liquid: acetonitrile, fluid: "acetonitrile", temperature: 25 degC, density: 777 kg/m3, viscosity: 0.35 cP,
   vapor_pressure: 11.9 kPa, from: handbook value from memory}
- {liquid: carbon_disulphide, fluid: "carbon disulphide", temperature: 25 degC, density: 1256 kg/m3,
   viscosity: 0.352 cP, vapor_pressure: 48.2 kPa, from: handbook value from memory}
- {liquid: dichloromethane, fluid: "dichloromethane", temperature: 25 degC, density: 1317 kg/m3, viscosity: 0.413 cP,
   vapor_pressure: 58.2 kPa, from: handbook value from memory}
- {liquid: chloroform, fluid: "chloroform", temperature: 25 degC, density: 1480 kg/m3, viscosity: 0.537 cP,
   vapor_pressure: 26.2 kPa, from: handbook value from memory}
- {liquid: carbon_tetrachloride, fluid: "carbon tetrachloride", temperature: 25 degC, density: 1584 kg/m3,
   viscosity: 0.908 cP, vapor_pressure: 15.2 kPa, from: handbook value from memory}
- {liquid: chlorobenzene, fluid: "chlorobenzene", temperature: 25 degC, density: 1101 kg/m3, viscosity: 0.753 cP,
   vapor_pressure: 1.6 kPa, from: handbook value from memory}
- {liquid: edc, fluid: "ethylene dichloride", temperature: 25 degC, density: 1246 kg/m3, viscosity: 0.779 cP,
   vapor_pressure: 10.6 kPa, from: handbook value from memory}
- {liquid: vcm, fluid: "vinyl chloride", temperature: 20 degC, density: 911 kg/m3, vapor_pressure: 340 kPa,
   from: handbook value from memory}
- {liquid: methyl_chloride, fluid: "methyl chloride", temperature: 20 degC, density: 921 kg/m3, vapor_pressure: 495 kPa,
   from: handbook value from memory}
- {liquid: ethylene_oxide, fluid: "ethylene oxide", temperature: 10 degC, density: 884.1 kg/m3,
   vapor_pressure: 99.3 kPa, from: CoolProp}
- {liquid: acrylonitrile, fluid: "acrylonitrile", temperature: 25 degC, density: 801 kg/m3, viscosity: 0.34 cP,
   vapor_pressure: 14.3 kPa, from: handbook value from memory}
- {liquid: vinyl_acetate, fluid: "vinyl acetate", temperature: 20 degC, density: 932 kg/m3, viscosity: 0.43 cP,
   vapor_pressure: 12 kPa, from: handbook value from memory}
- {liquid: mma, fluid: "methyl methacrylate", temperature: 20 degC, density: 943 kg/m3, viscosity: 0.58 cP,
   vapor_pressure: 3.9 kPa, from: handbook value from memory}
- {liquid: acetaldehyde, fluid: "acetaldehyde", temperature: 20 degC, density: 780 kg/m3, viscosity: 0.22 cP,
   vapor_pressure: 100 kPa, from: handbook value from memory}
- {liquid: phenol, fluid: "phenol", temperature: 50 degC, density: 1050 kg/m3, viscosity: 3.44 cP,
   from: handbook value from memory}
- {liquid: cresol, fluid: "cresol", temperature: 25 degC, density: 1030 kg/m3, viscosity: 12.9 cP,
   from: handbook value from memory}
- {liquid: hydrogen_cyanide, fluid: "hydrogen cyanide", temperature: 20 degC, density: 688 kg/m3, viscosity: 0.19 cP,
   vapor_pressure: 82 kPa, from: handbook value from memory}
- {liquid: methylamine, fluid: "methylamine", temperature: 25 degC, density: 656 kg/m3, vapor_pressure: 353 kPa,
   from: handbook value from memory}
- {liquid: dimethylamine, fluid: "dimethylamine", temperature: 20 degC, density: 655 kg/m3, vapor_pressure: 170 kPa,
   from: handbook value from memory}
- {liquid: triethylamine, fluid: "triethylamine", temperature: 25 degC, density: 723 kg/m3, viscosity: 0.347 cP,
   vapor_pressure: 9 kPa, from: handbook value from memory}
- {liquid: ethylenediamine, fluid: "ethylenediamine", temperature: 25 degC, density: 893 kg/m3, viscosity: 1.4 cP,
   vapor_pressure: 1.65 kPa, from: handbook value from memory}
- {liquid: phthalic_anhydride, fluid: "phthalic anhydride", temperature: 150 degC, density: 1197 kg/m3,
   viscosity: 1.05 cP, from: handbook value from memory}
- {liquid: sulphuric_acid, fluid: "H2SO4 40%", temperature: 20 degC, density: 1303 kg/m3, viscosity: 2.7 cP,
   from: handbook value from memory}
- {liquid: sulphuric_acid, fluid: "sulfuric acid 96%", temperature: 25 degC, density: 1831 kg/m3, viscosity: 20.5 cP,
   from: handbook value from memory}
- {liquid: dilute_sulphuric_acid, fluid: "dilute sulphuric acid 20%", temperature: 20 degC, density: 1139 kg/m3,
   viscosity: 1.55 cP, from: handbook value from memory}
- {liquid: sulphur_trioxide, fluid: "sulphur trioxide", temperature: 25 degC, density: 1900 kg/m3,
   vapor_pressure: 35 kPa, from: handbook value from memory}
- {liquid: hydrochloric_acid, fluid: "HCl 32%", temperature: 20 degC, density: 1159 kg/m3, viscosity: 1.8 cP,
   from: published property table}
- {liquid: hydrochloric_acid, fluid: "hydrochloric acid 15%", temperature: 20 degC, density: 1073 kg/m3,
   viscosity: 1.26 cP, from: handbook value from memory}
- {liquid: nitric_acid, fluid: "HNO3 65%", temperature: 20 degC, density: 1391 kg/m3, from: handbook value from memory}
- {liquid: phosphoric_acid, fluid: "H3PO4 40%", temperature: 20 degC, density: 1254 kg/m3, viscosity: 3.7 cP,
   from: handbook value from memory}
- {liquid: hydrofluoric_acid, fluid: "hydrogen fluoride", temperature: 0 degC, density: 1002 kg/m3, viscosity: 0.256 cP,
   vapor_pressure: 48 kPa, from: handbook value from memory}
- {liquid: acetic_acid, fluid: "acetic acid", temperature: 25 degC, density: 1044 kg/m3, viscosity: 1.06 cP,
   vapor_pressure: 2.07 kPa, from: handbook value from memory}
- {liquid: acetic_anhydride, fluid: "acetic anhydride", temperature: 25 degC, density: 1075 kg/m3, viscosity: 0.843 cP,
   vapor_pressure: 0.68 kPa, from: handbook value from memory}
- {liquid: formic_acid, fluid: "formic acid", temperature: 25 degC, density: 1214 kg/m3, viscosity: 1.61 cP,
   vapor_pressure: 5.7 kPa, from: handbook value from memory}
- {liquid: propionic_acid, fluid: "propionic acid", temperature: 25 degC, density: 988 kg/m3, viscosity: 1.03 cP,
   from: handbook value from memory}
- {liquid: acrylic_acid, fluid: "acrylic acid", temperature: 25 degC, density: 1046 kg/m3, viscosity: 1.15 cP,
   vapor_pressure: 0.53 kPa, from: handbook value from memory}
- {liquid: caustic_soda, fluid: "NaOH 50%", temperature: 20 degC, density: 1525 kg/m3, viscosity: 78 cP,
   from: handbook value from memory}
- {liquid: caustic_soda, fluid: "caustic soda 32%", temperature: 20 degC, density: 1349 kg/m3, viscosity: 17 cP,
   from: handbook value from memory}
- {liquid: caustic_soda, fluid: "sodium hydroxide 5%", temperature: 20 degC, density: 1054 kg/m3, viscosity: 1.3 cP,
   from: handbook value from memory}
- {liquid: dilute_caustic, fluid: "lean caustic 15%", temperature: 20 degC, density: 1164 kg/m3, viscosity: 2.8 cP,
   from: handbook value from memory}
- {liquid: caustic_potash, fluid: "KOH 40%", temperature: 20 degC, density: 1392 kg/m3, viscosity: 3.9 cP,
   from: handbook value from memory}
- {liquid: soda_ash, fluid: "sodium carbonate 14%", temperature: 20 degC, density: 1146 kg/m3, viscosity: 2.9 cP,
   from: handbook value from memory}
- {liquid: potassium_carbonate, fluid: "K2CO3 20%", temperature: 20 degC, density: 1190 kg/m3, viscosity: 1.75 cP,
   from: handbook value from memory}
- {liquid: ammonia, fluid: "ammonia", temperature: -33 degC, density: 681.2 kg/m3, viscosity: 0.25 cP,
   vapor_pressure: 102.9 kPa, from: CoolProp}
- {liquid: aqueous_ammonia, fluid: "ammonia solution 28%", temperature: 20 degC, density: 898 kg/m3,
   from: handbook value from memory}
- {liquid: ammonium_nitrate, fluid: "ammonium nitrate 50%", temperature: 20 degC, density: 1226 kg/m3,
   from: handbook value from memory}
- {liquid: chlorine, fluid: "chlorine", temperature: 0 degC, density: 1468 kg/m3, vapor_pressure: 368.1 kPa,
   from: CoolProp}
- {liquid: bromine, fluid: "bromine", temperature: 25 degC, density: 3103 kg/m3, viscosity: 0.944 cP,
   vapor_pressure: 28.2 kPa, from: handbook value from memory}
- {liquid: sulphur_dioxide, fluid: "sulphur dioxide", temperature: 0 degC, density: 1435 kg/m3,
   vapor_pressure: 155.5 kPa, from: CoolProp}
- {liquid: hydrogen_sulphide, fluid: "hydrogen sulphide", temperature: 0 degC, density: 833.1 kg/m3,
   viscosity: 0.156 cP, vapor_pressure: 1032 kPa, from: CoolProp}
- {liquid: sodium_hypochlorite, fluid: "NaOCl 10%", temperature: 20 degC, density: 1160 kg/m3,
   from: supplier value from memory}
- {liquid: carbon_dioxide, fluid: "carbon dioxide", temperature: -20 degC, density: 1032 kg/m3, viscosity: 0.14 cP,
   vapor_pressure: 1970 kPa, from: CoolProp}
- {liquid: nitrogen, fluid: "liquid nitrogen", temperature: -196 degC, density: 807 kg/m3, viscosity: 0.161 cP,
   vapor_pressure: 98.9 kPa, from: CoolProp}
- {liquid: oxygen, fluid: "liquid oxygen", temperature: -183 degC, density: 1141 kg/m3, viscosity: 0.195 cP,
   vapor_pressure: 100.9 kPa, from: CoolProp}
- {liquid: argon, fluid: "liquid argon", temperature: -186 degC, density: 1396 kg/m3, viscosity: 0.262 cP,
   vapor_pressure: 99.7 kPa, from: CoolProp}
- {liquid: hydrogen, fluid: "liquid hydrogen", temperature: -253 degC, density: 71.1 kg/m3, viscosity: 0.0137 cP,
   vapor_pressure: 94.9 kPa, from: CoolProp}
- {liquid: helium, fluid: "liquid helium", temperature: -269 degC, density: 126.1 kg/m3, viscosity: 0.00319 cP,
   vapor_pressure: 94.5 kPa, from: CoolProp}
- {liquid: nitrous_oxide, fluid: "nitrous oxide", temperature: -20 degC, density: 998.1 kg/m3, vapor_pressure: 1797 kPa,
   from: CoolProp}
- {liquid: r134a, fluid: "R134a", temperature: 10 degC, density: 1261 kg/m3, viscosity: 0.235 cP,
   vapor_pressure: 414.6 kPa, from: CoolProp}
- {liquid: r22, fluid: "R22", temperature: 10 degC, density: 1247 kg/m3, viscosity: 0.152 cP, vapor_pressure: 680.9 kPa,
   from: CoolProp}
- {liquid: r404a, fluid: "R404A", temperature: 10 degC, density: 1110 kg/m3, viscosity: 0.154 cP,
   vapor_pressure: 827.1 kPa, from: CoolProp}
- {liquid: r407c, fluid: "R407C", temperature: 10 degC, density: 1199 kg/m3, viscosity: 0.182 cP,
   vapor_pressure: 776.4 kPa, from: CoolProp}
- {liquid: r410a, fluid: "R410A", temperature: 10 degC, density: 1128 kg/m3, viscosity: 0.145 cP,
   vapor_pressure: 1088 kPa, from: CoolProp}
- {liquid: r32, fluid: "R32", temperature: 10 degC, density: 1020 kg/m3, viscosity: 0.139 cP, vapor_pressure: 1107 kPa,
   from: CoolProp}
- {liquid: r1234yf, fluid: "R1234yf", temperature: 10 degC, density: 1144 kg/m3, viscosity: 0.182 cP,
   vapor_pressure: 437.6 kPa, from: CoolProp}
- {liquid: r1234ze, fluid: "R1234ze", temperature: 10 degC, density: 1210 kg/m3, viscosity: 0.231 cP,
   vapor_pressure: 308.4 kPa, from: CoolProp}
- {liquid: r245fa, fluid: "R245fa", temperature: 10 degC, density: 1378 kg/m3, viscosity: 0.496 cP,
   vapor_pressure: 82.4 kPa, from: CoolProp}
