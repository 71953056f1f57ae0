# Food, drink, and other products that are handled hygienically. The format is in docs/names.md.
# The viscosity of a non-Newtonian product is an apparent one, at the shear in a pump's suction.
liquids:
  # Dairy
  - id: milk
    name: milk
    names: [whole milk, raw milk, skim milk, skimmed milk, pasteurised milk, uht milk, buttermilk, chocolate milk,
      flavoured milk, flavored milk, soy milk, soya milk, oat milk, almond milk, coconut milk]
    group: food
    nature: [hygienic]
    basis: water
    density: [[4 degC, 1033 kg/m3], [20 degC, 1030 kg/m3], [70 degC, 1008 kg/m3]]
    viscosity: [[4 degC, 3.3 cP], [20 degC, 2.0 cP], [70 degC, 0.7 cP]]
    range: [0 degC, 140 degC]
    source: "judgement: whole milk"
  - id: whey
    name: whey
    names: [sweet whey, acid whey, whey permeate, milk permeate]
    group: food
    nature: [hygienic]
    basis: water
    density: [[20 degC, 1025 kg/m3]]
    viscosity: [[20 degC, 1.3 cP]]
    range: &usual [0 degC, 100 degC]
    source: &typical "judgement: typical of the product"
  - id: milk_concentrate
    name: milk concentrate
    names: [concentrated milk, evaporated milk, whey concentrate, whey protein concentrate]
    group: food
    nature: [hygienic]
    basis: water
    density: [[20 degC, 1150 kg/m3]]
    viscosity: [[20 degC, 60 cP]]
    range: *usual
    rough: yes
    ask: What are its total solids?
    source: *typical
  - id: condensed_milk
    name: condensed milk
    names: [sweetened condensed milk]
    group: food
    nature: [hygienic, non_newtonian]
    basis: water
    density: [[20 degC, 1300 kg/m3]]
    viscosity: [[20 degC, 4000 cP]]
    range: *usual
    rough: yes
    ask: &viscosity What is its viscosity at the pumping temperature?
    source: *typical
  - id: cream
    name: cream
    names: [dairy cream, milk cream, whipping cream, double cream, single cream]
    group: food
    nature: [hygienic, shear_sensitive]
    basis: water
    density: [[20 degC, 1000 kg/m3]]
    viscosity: [[5 degC, 60 cP], [20 degC, 20 cP], [60 degC, 5 cP]]
    instead:
      - {liquid: cosmetic_cream, words: [cosmetic, skin, pharmaceutical], sectors: [chemical]}
    range: *usual
    rough: yes
    ask: How much fat does it hold?
    source: "judgement: 40% fat"
  - id: yoghurt
    name: yoghurt
    names: [yogurt, yoghourt, sour cream, creme fraiche, cultured milk, kefir, quark, fromage frais, custard, pudding,
      dairy dessert]
    group: food
    nature: [hygienic, shear_sensitive, non_newtonian]
    basis: water
    density: [[20 degC, 1050 kg/m3]]
    viscosity: [[10 degC, 1500 cP]]
    range: *usual
    rough: yes
    ask: *viscosity
    source: *typical
  - id: curd
    name: curd
    names: [cheese curd, curds and whey, cottage cheese]
    group: food
    nature: [hygienic, shear_sensitive, non_newtonian]
    basis: water
    density: [[20 degC, 1050 kg/m3]]
    viscosity: [[20 degC, 500 cP]]
    range: *usual
    rough: yes
    ask: How large is the curd, and how much whey goes with it?
    source: *typical
  - id: soft_cheese
    name: soft cheese
    names: [cream cheese, processed cheese, melted cheese]
    fluid_only: [cheese]
    group: food
    nature: [hygienic, non_newtonian]
    basis: water
    density: [[20 degC, 1100 kg/m3]]
    viscosity: [[70 degC, 10000 cP]]
    range: *usual
    rough: yes
    ask: *viscosity
    source: *typical
  - id: ice_cream_mix
    name: ice-cream mix
    names: [ice cream]
    group: food
    nature: [hygienic]
    basis: water
    density: [[20 degC, 1100 kg/m3]]
    viscosity: [[5 degC, 200 cP]]
    range: [-6 degC, 90 degC]
    rough: yes
    ask: Is it pumped before or after the freezer?
    source: *typical

  # Fats and oils
  - id: butter
    name: butter
    names: [margarine, shortening]
    group: food
    nature: [hygienic, shear_sensitive, non_newtonian]
    basis: water
    density: [[15 degC, 945 kg/m3], [40 degC, 920 kg/m3]]
    viscosity: [[15 degC, 50000 cP], [25 degC, 10000 cP], [40 degC, 50 cP]]
    range: [10 degC, 60 degC]
    rough: yes
    ask: Is it soft or melted?
    source: *typical
  - id: fat
    name: melted fat
    names: [animal fat, tallow, lard, ghee, butter oil, butterfat, milk fat, cocoa butter, palm oil, crude palm oil,
      palm kernel oil, palm stearin, coconut oil, vegetable fat, poultry fat]
    fluid_only: [fat, cpo]
    group: food
    nature: [hygienic, lubricating, solidifies]
    gives: {temperature: 55 degC}
    density: [[50 degC, 892 kg/m3], [100 degC, 860 kg/m3]]
    viscosity: [[50 degC, 28 cP], [100 degC, 8 cP]]
    vapor_pressure: &none [[20 degC, 0.001 kPa], [200 degC, 0.1 kPa]]
    range: [35 degC, 200 degC]
    rough: yes
    ask: At what temperature does it set?
    source: *typical
  - id: vegetable_oil
    name: vegetable oil
    names: [edible oil, cooking oil, frying oil, salad oil, seed oil, soybean oil, soya oil, soy oil, soya bean oil,
      sunflower oil, rapeseed oil, canola oil, olive oil, corn oil, maize oil, peanut oil, groundnut oil,
      cottonseed oil, sesame oil, linseed oil, rice bran oil, palm olein, fish oil]
    group: food
    nature: [hygienic, lubricating]
    density: [[20 degC, 918 kg/m3], [100 degC, 866 kg/m3]]
    viscosity: [[20 degC, 68 cP], [40 degC, 32 cP], [100 degC, 7.5 cP], [180 degC, 2.4 cP]]
    vapor_pressure: *none
    range: [5 degC, 260 degC]
    source: "judgement: the common seed oils are within a quarter of this viscosity"

  # Drinks
  - id: beer
    name: beer
    names: [lager, cider, green beer, bright beer]
    fluid_only: [ale, stout]
    group: food
    nature: [hygienic]
    basis: water
    density: [[20 degC, 1008 kg/m3]]
    viscosity: [[5 degC, 2.4 cP]]
    range: [-2 degC, 80 degC]
    ask: Is it carbonated, and at what pressure?
    source: *typical
  - id: brewing_liquor
    name: brewing liquor
    names: [brewing water, sparge water]
    group: water
    nature: [hygienic]
    basis: water
    source: "judgement: it is water"
  - id: wort
    name: wort
    names: [hopped wort, sweet wort]
    group: food
    nature: [hygienic]
    basis: water
    density: [[20 degC, 1050 kg/m3]]
    viscosity: [[20 degC, 1.8 cP]]
    range: [0 degC, 105 degC]
    source: "judgement: 12 degrees Plato"
  - id: mash
    name: mash
    names: [brewers mash, grain mash, corn mash, stillage, spent wash, vinasse, pot ale, trub]
    group: food
    nature: [hygienic]
    basis: water
    density: [[20 degC, 1080 kg/m3]]
    viscosity: [[65 degC, 50 cP]]
    range: [0 degC, 110 degC]
    rough: yes
    ask: How thick is it?
    source: *typical
  - id: spent_grain
    name: spent grain
    names: [draff, pomace, grape marc]
    group: food
    nature: [non_newtonian]
    basis: water
    density: [[20 degC, 1100 kg/m3]]
    viscosity: [[20 degC, 20000 cP]]
    range: *usual
    rough: yes
    ask: How wet is it, and how is it fed into the pump?
    source: *typical
  - id: yeast
    name: yeast
    names: [yeast slurry, yeast cream, cream yeast, lees, wine lees]
    group: food
    nature: [hygienic, shear_sensitive, non_newtonian]
    basis: water
    density: [[20 degC, 1070 kg/m3]]
    viscosity: [[5 degC, 300 cP]]
    range: *usual
    rough: yes
    ask: *viscosity
    source: *typical
  - id: wine
    name: wine
    names: [red wine, white wine]
    group: food
    nature: [hygienic]
    basis: water
    density: [[20 degC, 992 kg/m3]]
    viscosity: [[20 degC, 1.5 cP]]
    range: *usual
    source: *typical
  - id: vinegar
    name: vinegar
    names: [soy sauce]
    group: food
    nature: [hygienic, corrosive]
    basis: water
    density: [[20 degC, 1050 kg/m3]]
    viscosity: [[20 degC, 1.8 cP]]
    range: *usual
    rough: yes
    ask: How much acid and salt does it hold?
    source: *typical
  - id: must
    name: grape must
    names: [crushed grapes, wine must]
    fluid_only: [must]
    group: food
    nature: [hygienic, shear_sensitive]
    basis: water
    density: [[20 degC, 1090 kg/m3]]
    viscosity: [[20 degC, 50 cP]]
    range: *usual
    rough: yes
    ask: Does it still hold skins and seeds?
    source: *typical
  - id: juice
    name: juice
    names: [fruit juice, orange juice, apple juice, grape juice, tomato juice, lime juice, lemon juice, nectar,
      thin juice, raw juice, cane juice, beet juice]
    group: food
    nature: [hygienic]
    basis: water
    density: [[20 degC, 1050 kg/m3]]
    viscosity: [[20 degC, 2.5 cP]]
    range: *usual
    rough: yes
    ask: Is it clear, or does it carry pulp?
    source: *typical
  - id: juice_concentrate
    name: juice concentrate
    names: [fruit concentrate, concentrated juice, orange concentrate, orange juice concentrate, apple concentrate,
      apple juice concentrate, coffee extract, coffee concentrate]
    group: food
    nature: [hygienic, non_newtonian]
    basis: water
    density: [[20 degC, 1320 kg/m3]]
    viscosity: [[20 degC, 1000 cP]]
    range: [-10 degC, 90 degC]
    rough: yes
    ask: *viscosity
    source: "judgement: about 65 Brix"
  - id: soft_drink
    name: soft drink
    names: [beverage, carbonated drink, lemonade, cola, energy drink, iced tea]
    fluid_only: [tea, coffee]
    group: food
    nature: [hygienic]
    basis: water
    density: [[20 degC, 1040 kg/m3]]
    viscosity: [[20 degC, 1.4 cP]]
    range: *usual
    source: *typical

  # Sugar and confectionery
  - id: sugar_syrup
    name: sugar syrup
    names: [sugar solution, liquid sugar, sucrose, sugar liquor, simple syrup, invert syrup, invert sugar, thick juice]
    fluid_only: [sugar]
    group: food
    nature: [hygienic]
    basis: water
    grades:
      - {at: 1 %, density: &d1 [[20 degC, 1002 kg/m3]],
         viscosity: &v1 [[20 degC, 1.03 cP], [60 degC, 0.48 cP]]}
      - {at: 30 %, density: &d30 [[20 degC, 1127 kg/m3]],
         viscosity: &v30 [[20 degC, 3.2 cP], [60 degC, 1.27 cP]]}
      - {at: 50 %, density: &d50 [[20 degC, 1230 kg/m3]],
         viscosity: &v50 [[20 degC, 15.7 cP], [40 degC, 7.3 cP], [60 degC, 4.1 cP]]}
      - {at: 60 %, density: &d60 [[20 degC, 1286 kg/m3]],
         viscosity: &v60 [[20 degC, 58 cP], [40 degC, 21 cP], [80 degC, 5.2 cP]]}
      - {at: 70 %, density: &d70 [[20 degC, 1347 kg/m3]],
         viscosity: &v70 [[20 degC, 480 cP], [40 degC, 114 cP], [80 degC, 17 cP]]}
      - {at: 75 %, density: &d75 [[20 degC, 1379 kg/m3]],
         viscosity: &v75 [[20 degC, 2300 cP], [40 degC, 410 cP], [80 degC, 40 cP]]}
    usual_grade: 66 %
    vague: yes
    range: [5 degC, 100 degC]
    ask: What is its Brix?
    source: &sucrose ["laliberte: sucrose from 30 to 50%", "judgement: the other strengths"]
  - id: brix_syrup
    name: syrup of stated Brix
    names: ["# brix", "brix #", "# bx", "# deg brix", "# degrees brix"]
    group: food
    nature: [hygienic]
    basis: water
    grades:
      - {at: 1, density: *d1, viscosity: *v1}
      - {at: 30, density: *d30, viscosity: *v30}
      - {at: 50, density: *d50, viscosity: *v50}
      - {at: 60, density: *d60, viscosity: *v60}
      - {at: 70, density: *d70, viscosity: *v70}
      - {at: 75, density: *d75, viscosity: *v75}
    usual_grade: 66
    range: [5 degC, 100 degC]
    source: *sucrose
  - id: syrup
    name: syrup
    names: [sirup]
    group: food
    nature: [hygienic]
    basis: water
    density: [[20 degC, 1330 kg/m3]]
    viscosity: [[20 degC, 300 cP], [60 degC, 30 cP]]
    vague: yes
    covers: [food]
    range: *usual
    rough: yes
    ask: What syrup is it, and what is its Brix?
    source: *typical
  - id: fructose_syrup
    name: fructose syrup
    names: [fructose, high-fructose corn syrup, hfcs, isoglucose, dextrose, sorbitol, maple syrup]
    group: food
    nature: [hygienic]
    basis: water
    density: [[20 degC, 1350 kg/m3]]
    viscosity: [[25 degC, 400 cP], [50 degC, 70 cP]]
    range: *usual
    rough: yes
    ask: *viscosity
    source: *typical
  - id: glucose
    name: glucose syrup
    names: [glucose, corn syrup, starch syrup, maltose syrup, malt extract, golden syrup]
    group: food
    nature: [hygienic]
    basis: water
    density: [[20 degC, 1420 kg/m3]]
    viscosity: [[25 degC, 80000 cP], [40 degC, 14000 cP], [60 degC, 2000 cP]]
    range: *usual
    rough: yes
    ask: What are its dry solids and its temperature?
    source: "judgement: 42 DE at 80% solids"
  - id: molasses
    name: molasses
    names: [treacle, blackstrap, cane molasses, beet molasses]
    group: food
    basis: water
    density: [[20 degC, 1420 kg/m3]]
    viscosity: [[20 degC, 10000 cP], [40 degC, 2000 cP], [60 degC, 500 cP]]
    range: *usual
    rough: yes
    ask: *viscosity
    source: "judgement: it varies tenfold with the crop"
  - id: massecuite
    name: massecuite
    names: [sugar magma, fillmass]
    group: food
    nature: [shear_sensitive, non_newtonian, crystallising]
    basis: water
    gives: {temperature: 60 degC}
    density: [[60 degC, 1480 kg/m3]]
    viscosity: [[50 degC, 200000 cP], [70 degC, 40000 cP]]
    range: [35 degC, 85 degC]
    rough: yes
    ask: Which strike is it from?
    source: *typical
  - id: honey
    name: honey
    group: food
    nature: [hygienic]
    basis: water
    density: [[20 degC, 1420 kg/m3]]
    viscosity: [[20 degC, 12000 cP], [40 degC, 1400 cP], [60 degC, 300 cP]]
    range: *usual
    rough: yes
    ask: *viscosity
    source: *typical
  - id: chocolate
    name: chocolate
    names: [chocolate mass, cocoa mass, cocoa liquor, chocolate liquor, couverture, compound coating]
    group: food
    nature: [hygienic, shear_sensitive, non_newtonian, solidifies]
    gives: {temperature: 45 degC}
    density: [[40 degC, 1270 kg/m3], [60 degC, 1255 kg/m3]]
    viscosity: [[40 degC, 8000 cP], [60 degC, 3500 cP]]
    vapor_pressure: *none
    range: [28 degC, 90 degC]
    rough: yes
    ask: *viscosity
    source: *typical
  - id: caramel
    name: caramel
    names: [toffee, fondant, fudge]
    group: food
    nature: [hygienic, non_newtonian, solidifies]
    basis: water
    gives: {temperature: 70 degC}
    density: [[70 degC, 1350 kg/m3]]
    viscosity: [[60 degC, 20000 cP], [90 degC, 2500 cP]]
    range: [40 degC, 130 degC]
    rough: yes
    ask: *viscosity
    source: *typical
  - id: jam
    name: fruit jam
    names: [marmalade, fruit preserve, fruit preparation, fruit filling, pie filling]
    fluid_only: [jam, jelly]
    group: food
    nature: [hygienic, shear_sensitive, non_newtonian]
    basis: water
    density: [[20 degC, 1300 kg/m3]]
    viscosity: [[20 degC, 8000 cP]]
    range: *usual
    rough: yes
    ask: Does it hold pieces of fruit, and how large?
    source: *typical

  # Prepared foods
  - id: tomato_paste
    name: tomato paste
    names: [tomato concentrate]
    group: food
    nature: [hygienic, non_newtonian]
    basis: water
    density: [[20 degC, 1130 kg/m3]]
    viscosity: [[20 degC, 20000 cP]]
    range: *usual
    rough: yes
    ask: *viscosity
    source: "judgement: about 30 Brix"
  - id: food_paste
    name: food paste
    names: [peanut butter, nut paste, nut butter, tahini, hummus, fruit paste, mashed potato]
    group: food
    nature: [hygienic, non_newtonian]
    basis: water
    density: [[20 degC, 1150 kg/m3]]
    viscosity: [[20 degC, 40000 cP]]
    range: *usual
    rough: yes
    ask: *viscosity
    source: *typical
  - id: sauce
    name: sauce
    names: [ketchup, catsup, tomato ketchup, tomato sauce, mustard, gravy]
    group: food
    nature: [hygienic, non_newtonian]
    basis: water
    density: [[20 degC, 1120 kg/m3]]
    viscosity: [[20 degC, 2000 cP]]
    range: *usual
    rough: yes
    ask: *viscosity
    source: *typical
  - id: mayonnaise
    name: mayonnaise
    names: [mayo, salad dressing, salad cream]
    group: food
    nature: [hygienic, shear_sensitive, non_newtonian]
    basis: water
    density: [[20 degC, 950 kg/m3]]
    viscosity: [[20 degC, 10000 cP]]
    range: *usual
    rough: yes
    ask: *viscosity
    source: *typical
  - id: food_pieces
    name: fruit or vegetable pieces
    names: [fruit pieces, vegetable pieces, tomato pieces, diced fruit, diced vegetables, diced tomato, diced tomatoes,
      chopped tomatoes, whole tomatoes, whole fruit, sliced fruit, berries, strawberries, baked beans, salsa, stew]
    fluid_only: [diced]
    group: food
    nature: [hygienic, shear_sensitive, non_newtonian]
    basis: water
    gives: {solids: 40 vol%, solids_specific_gravity: 1.05, particle_size: 15 mm}
    density: [[20 degC, 1030 kg/m3]]
    viscosity: [[20 degC, 500 cP]]
    range: *usual
    rough: yes
    ask: How large are the pieces, and how much damage is allowed?
    source: *typical
  - id: puree
    name: puree
    names: [fruit puree, vegetable puree, tomato puree, fruit pulp, tomato pulp, mango pulp, passata, apple sauce,
      baby food]
    group: food
    nature: [hygienic, non_newtonian]
    basis: water
    density: [[20 degC, 1060 kg/m3]]
    viscosity: [[20 degC, 1000 cP]]
    range: *usual
    rough: yes
    ask: *viscosity
    source: *typical
  - id: soup
    name: soup
    group: food
    nature: [hygienic, shear_sensitive]
    basis: water
    density: [[20 degC, 1040 kg/m3]]
    viscosity: [[20 degC, 300 cP]]
    range: *usual
    rough: yes
    ask: Does it hold pieces, and how large?
    source: *typical
  - id: batter
    name: batter
    names: [cake batter, cake mix, wafer batter]
    group: food
    nature: [hygienic, shear_sensitive, non_newtonian]
    basis: water
    density: [[20 degC, 1100 kg/m3]]
    viscosity: [[20 degC, 3000 cP]]
    range: *usual
    rough: yes
    ask: *viscosity
    source: *typical
  - id: dough
    name: dough
    names: [sourdough]
    group: food
    nature: [hygienic, shear_sensitive, non_newtonian]
    basis: water
    density: [[20 degC, 1200 kg/m3]]
    viscosity: [[20 degC, 100000 cP]]
    range: *usual
    rough: yes
    ask: *viscosity
    source: *typical
  - id: starch_slurry
    name: starch slurry
    names: [starch milk, starch suspension]
    fluid_only: [starch]
    group: food
    nature: [hygienic]
    basis: water
    gives: {solids: 35 wt%, solids_specific_gravity: 1.5, particle_size: 0.015 mm}
    viscosity: [[20 degC, 10 cP]]
    strength_is_solids: yes
    instead:
      - {liquid: cooked_starch, temperature_above: 60 degC}
    range: [0 degC, 55 degC]
    rough: yes
    ask: Is it raw or cooked?
    source: *typical
  - id: cooked_starch
    name: cooked starch
    names: [starch paste, starch solution, starch glue]
    group: food
    nature: [non_newtonian]
    basis: water
    density: [[20 degC, 1040 kg/m3]]
    viscosity: [[70 degC, 500 cP]]
    range: *usual
    rough: yes
    ask: *viscosity
    source: *typical
  - id: gelatine
    name: gelatine
    names: [gelatin, pectin]
    group: food
    nature: [hygienic, solidifies]
    basis: water
    gives: {temperature: 60 degC}
    density: [[60 degC, 1060 kg/m3]]
    viscosity: [[60 degC, 100 cP]]
    range: [35 degC, 100 degC]
    rough: yes
    ask: *viscosity
    source: *typical
  - id: egg
    name: liquid egg
    names: [egg, whole egg, egg white, egg yolk]
    group: food
    nature: [hygienic, shear_sensitive]
    basis: water
    density: [[20 degC, 1035 kg/m3]]
    viscosity: [[5 degC, 30 cP]]
    range: [0 degC, 70 degC]
    rough: yes
    ask: Is it whole egg, white or yolk?
    source: *typical
  - id: meat
    name: meat emulsion
    names: [minced meat, ground meat, sausage meat, meat paste, meat slurry, pet food, surimi]
    fluid_only: [meat]
    group: food
    nature: [hygienic, non_newtonian]
    basis: water
    density: [[20 degC, 1050 kg/m3]]
    viscosity: [[5 degC, 50000 cP]]
    range: *usual
    rough: yes
    ask: Does it hold bone, and how is it fed into the pump?
    source: *typical
  - id: offal
    name: offal
    names: [animal by-products, fish waste, viscera, slaughterhouse waste, abattoir waste, meat and bone]
    group: food
    nature: [fibrous, non_newtonian]
    basis: water
    density: [[20 degC, 1050 kg/m3]]
    viscosity: [[20 degC, 3000 cP]]
    range: *usual
    rough: yes
    ask: How large are the pieces, and is there bone?
    source: *typical

  # Cleaning, fermentation and personal care
  - id: cip_solution
    name: CIP solution
    names: [cip liquid, cip fluid, clean-in-place solution]
    fluid_only: [cip]
    group: food
    nature: [hygienic, corrosive]
    basis: water
    density: [[20 degC, 1015 kg/m3]]
    viscosity: [[20 degC, 1.1 cP]]
    instead:
      - {liquid: ore_slurry, sectors: [mining], words: [gold, carbon, leach]}
    range: *usual
    rough: yes
    ask: Which cleaning chemicals are used, and how hot?
    source: "judgement: about 2% of caustic or acid"
  - id: broth
    name: fermentation broth
    names: [broth, fermenter broth, culture medium, growth medium]
    group: food
    nature: [hygienic]
    basis: water
    density: [[20 degC, 1030 kg/m3]]
    viscosity: [[20 degC, 10 cP]]
    range: *usual
    rough: yes
    ask: How viscous is it, and how much gas does it hold?
    source: *typical
  - id: cell_culture
    name: cell culture
    names: [cell suspension, blood, blood plasma, protein solution, vaccine]
    group: food
    nature: [hygienic, shear_sensitive]
    basis: water
    density: [[20 degC, 1030 kg/m3]]
    viscosity: [[20 degC, 3 cP]]
    range: *usual
    rough: yes
    ask: How much shear can it bear?
    source: *typical
  - id: cosmetic_cream
    name: cosmetic cream
    names: [lotion, ointment, skin cream, face cream, hand cream, body cream, sun cream, hair conditioner, hair gel]
    group: food
    nature: [hygienic, shear_sensitive, non_newtonian]
    basis: water
    density: [[20 degC, 990 kg/m3]]
    viscosity: [[20 degC, 20000 cP]]
    range: *usual
    rough: yes
    ask: *viscosity
    source: *typical
  - id: shampoo
    name: shampoo
    names: [shower gel, body wash]
    group: food
    nature: [hygienic, non_newtonian]
    basis: water
    density: [[20 degC, 1030 kg/m3]]
    viscosity: [[20 degC, 5000 cP]]
    range: *usual
    rough: yes
    ask: *viscosity
    source: *typical
  - id: toothpaste
    name: toothpaste
    names: [dentifrice]
    group: food
    nature: [hygienic, non_newtonian, abrasive]
    basis: water
    density: [[20 degC, 1350 kg/m3]]
    viscosity: [[20 degC, 80000 cP]]
    range: *usual
    rough: yes
    ask: *viscosity
    source: *typical
