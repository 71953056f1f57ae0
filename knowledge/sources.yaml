# What a citation may name. `judgement` needs no entry: its place is its reason.
format: 1
sources:
  stewart:
    short: Stewart 2019
    full: M. Stewart, Surface Production Operations, vol. IV, 2019, ch. 2
  neerken:
    short: Neerken 1978
    full: R. F. Neerken, Selecting the right pump, Chemical Engineering, 3 April 1978
  pumps-selection:
    short: Pumps Selection
    full: Pumps Selection (technical note, no author given)
  pipe-flo:
    short: PIPE-FLO
    full: PIPE-FLO, Pump Selection Method of Solution
  lecture:
    short: Pump lecture notes
    full: Pump (lecture notes, no author given)
  api-610:
    short: after API 610
    full: API 610, as reported in public sources; the standard's own text was not opened
  hi:
    short: after ANSI/HI 9.6.7
    full: ANSI/HI 9.6.7, as reported in public sources; the standard's own text was not opened
  eu:
    short: after Regulation (EU) 547/2012
    full: Regulation (EU) 547/2012 on water pumps, as reported in public sources
  astm:
    short: after ASTM D341
    full: ASTM D341, viscosity against temperature; the standard's own text was not opened
  warman:
    short: Warman/Cave
    full: The Warman/Cave slurry derating and limits of head, read second-hand in one source
  seider:
    short: Seider et al.
    full: Seider et al., purchase cost correlations in 2013 dollars, read second-hand
  vendor:
    short: published vendor range
    full: Ranges published on makers' and trade pages
  purchased:
    short: calibrated on the purchased pumps
    full: >-
      182 pumps bought for oil, gas and petrochemical projects, from the pump-selection-toolkit
      database of aminrezagh (MIT licence), with the types that its compilers gave them
  perry:
    short: Perry's Handbook
    full: Perry's Chemical Engineers' Handbook, 8th edition, Tables 2-8, 2-32 and 2-313, by the chemicals library
  iapws:
    short: IAPWS
    full: The IAPWS formulations for water, by the chemicals library
  laliberte:
    short: Laliberté's model
    full: Laliberté's model of aqueous solutions, by the chemicals library
  coolprop:
    short: CoolProp
    full: The CoolProp library of fluid properties
  noaa:
    short: NOAA oil database
    full: The oil database of the US National Oceanic and Atmospheric Administration
  published:
    short: published practice
    full: Figures and practice reported in public sources, read second-hand
  api-682:
    short: after API 682
    full: API Standard 682 on shaft seals, as public sources report it; the standard itself was not opened
  asme:
    short: after ASME B16.5
    full: The pressure and temperature ratings of flanges, as public sources report them
