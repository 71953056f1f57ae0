# Figures to check the waters, slurries and foods against. None is a row of the knowledge base.
- {liquid: water, fluid: "Water", temperature: 25 degC,
   density: 997.0 kg/m3, viscosity: 0.89 cP, vapor_pressure: 3.17 kPa, from: CoolProp}
- {liquid: water, fluid: "H2O", temperature: 180 degC,
   density: 887.0 kg/m3, viscosity: 0.15 cP, vapor_pressure: 1003 kPa, from: CoolProp}
- {liquid: fresh_water, fluid: "Service water", temperature: 30 degC,
   density: 995.6 kg/m3, viscosity: 0.797 cP, vapor_pressure: 4.247 kPa, from: CoolProp}
- {liquid: drinking_water, fluid: "Potable water", temperature: 10 degC,
   density: 999.7 kg/m3, viscosity: 1.31 cP, vapor_pressure: 1.228 kPa, from: CoolProp}
- {liquid: raw_water, fluid: "River water", temperature: 15 degC,
   density: 999.1 kg/m3, viscosity: 1.14 cP, vapor_pressure: 1.706 kPa, from: CoolProp}
- {liquid: fire_water, fluid: "Firewater", temperature: 20 degC,
   density: 998.2 kg/m3, viscosity: 1 cP, vapor_pressure: 2.339 kPa, from: CoolProp}
- {liquid: cooling_water, fluid: "Chilled water", temperature: 7 degC,
   density: 999.9 kg/m3, viscosity: 1.43 cP, vapor_pressure: 1.002 kPa, from: CoolProp}
- {liquid: hot_water, fluid: "LTHW", temperature: 80 degC,
   density: 971.8 kg/m3, viscosity: 0.354 cP, vapor_pressure: 47.41 kPa, from: CoolProp}
- {liquid: demineralised_water, fluid: "DI water", temperature: 40 degC,
   density: 992.2 kg/m3, viscosity: 0.653 cP, vapor_pressure: 7.385 kPa, from: CoolProp}
- {liquid: purified_water, fluid: "WFI", temperature: 85 degC,
   density: 968.6 kg/m3, viscosity: 0.333 cP, vapor_pressure: 57.87 kPa, from: CoolProp}
- {liquid: feed_water, fluid: "Feedwater", temperature: 45 degC,
   density: 990.2 kg/m3, viscosity: 0.596 cP, vapor_pressure: 9.595 kPa, from: CoolProp}
- {liquid: boiler_feed_water, fluid: "BFW", temperature: 150 degC,
   density: 917.0 kg/m3, viscosity: 0.183 cP, vapor_pressure: 476.2 kPa, from: CoolProp}
- {liquid: steam_condensate, fluid: "Steam condensate", temperature: 90 degC,
   density: 965.3 kg/m3, viscosity: 0.314 cP, vapor_pressure: 70.18 kPa, from: CoolProp}
- {liquid: blowdown, fluid: "Boiler blowdown", temperature: 120 degC,
   density: 943.1 kg/m3, viscosity: 0.232 cP, vapor_pressure: 198.7 kPa, from: CoolProp}
- {liquid: quench_water, fluid: "Quench water", temperature: 70 degC,
   density: 977.7 kg/m3, viscosity: 0.404 cP, vapor_pressure: 31.2 kPa, from: CoolProp}
- {liquid: heavy_water, fluid: "D2O", temperature: 40 degC,
   density: 1100.0 kg/m3, viscosity: 0.784 cP, vapor_pressure: 6.547 kPa, from: CoolProp}
- {liquid: heavy_water, fluid: "Heavy water", temperature: 150 degC,
   density: 1017.2 kg/m3, viscosity: 0.209 cP, vapor_pressure: 465.7 kPa, from: CoolProp}
- {liquid: sea_water, fluid: "Seawater", temperature: 30 degC,
   density: 1022.0 kg/m3, viscosity: 0.863 cP, vapor_pressure: 4.154 kPa, from: CoolProp}
- {liquid: sea_water, fluid: "Sea water", temperature: 80 degC,
   density: 997.5 kg/m3, viscosity: 0.388 cP, vapor_pressure: 46.45 kPa, from: CoolProp}
- {liquid: brackish_water, fluid: "Brackish water", temperature: 30 degC,
   density: 999.4 kg/m3, viscosity: 0.808 cP, vapor_pressure: 4.228 kPa, from: CoolProp}
- {liquid: ro_concentrate, fluid: "RO reject", temperature: 35 degC,
   density: 1042.8 kg/m3, viscosity: 0.837 cP, vapor_pressure: 5.41 kPa, from: CoolProp}
- {liquid: sodium_chloride, fluid: "NaCl 15%", temperature: 10 degC,
   density: 1112.5 kg/m3, viscosity: 1.73 cP, from: CoolProp}
- {liquid: sodium_chloride, fluid: "Sodium chloride brine 20%", temperature: -10 degC,
   density: 1160.7 kg/m3, viscosity: 3.83 cP, from: CoolProp}
- {liquid: calcium_chloride, fluid: "CaCl2 25%", temperature: -10 degC,
   density: 1240.2 kg/m3, viscosity: 5.53 cP, from: CoolProp}
- {liquid: calcium_chloride, fluid: "Calcium chloride 15%", temperature: 30 degC,
   density: 1130.4 kg/m3, viscosity: 1.24 cP, from: CoolProp}
- {liquid: solar_salt, fluid: "Solar salt", temperature: 565 degC,
   density: 1730.7 kg/m3, viscosity: 1.14 cP, from: CoolProp}
- {liquid: liquid_sodium, fluid: "Molten sodium", temperature: 300 degC,
   density: 880.4 kg/m3, viscosity: 0.347 cP, from: CoolProp}
- {liquid: sugar_syrup, fluid: "Sucrose 40%", temperature: 20 degC,
   density: 1176.5 kg/m3, viscosity: 6.16 cP, from: a handbook value from memory}
- {liquid: brix_syrup, fluid: "Syrup 65 Brix", temperature: 20 degC,
   density: 1316.3 kg/m3, viscosity: 147 cP, from: a handbook value from memory}
