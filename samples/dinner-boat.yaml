# An invented 120 ft dinner boat with 450 passengers on three decks, which puts it under Subchapter K.
format: 1
units: us

package:
  document: SB-120-ST
  revision: A
  date: 2026-09-14
  preparer: Sample Boatworks
  contact: |
    1 Example Wharf, Sample Harbor
    design@example.com
  drawings:
    - {number: SB-120-100, title: General arrangement, revision: A}
    - {number: SB-120-110, title: Lines, revision: A}
    - {number: SB-120-120, title: Capacity plan and draft marks, revision: A}
    - {number: SB-120-IN, title: Inclining record, revision: A}

vessel:
  name: Harbor Belle
  official_number: "0000120"
  owner: Sample Harbor Cruises
  builder: Sample Boatworks, hull 120
  hull_form: monohull
  propulsion: power
  deck: flush
  material: steel
  keel_laid: 2025-06-02
  gross_tons: 97
  length: 120 ft
  length_over_deck: 120 ft
  lbp: 116 ft
  forward_perpendicular: 4 ft
  beam: 32 ft
  depth: 11 ft
  draft_marks: [16 ft, 104 ft]
  decks_above_bulkhead_deck: 2

service:
  route: lakes_bays_and_sounds
  waters: partially_protected
  water_density: 64 lb/ft3
  cold_water: no
  international: no
  daytime_only: no
  distance_from_shore: 2 nmi
  passengers: 450
  crew: 6
  other_persons: 24
  crew_at: [62 ft, 0 ft, 22.75 ft]

intact:
  method: calculation

hull:
  file: dinner-boat-offsets.csv
  units: ft
  aft: +x

passenger_decks:
  - {name: Main deck, from: 26 ft, to: 112 ft, width: 28 ft, level: 11.1 ft, passengers: 200, deck_area: 2050 ft2}
  - {name: Second deck, from: 28 ft, to: 110 ft, width: 28 ft, level: 19.5 ft, passengers: 170, deck_area: 1850 ft2}
  - {name: Sun deck, from: 44 ft, to: 100 ft, width: 24 ft, level: 28 ft, passengers: 100, deck_area: 1100 ft2}

lightship:
  basis: inclining
  reference: Inclining record SB-120-IN
  date: 2026-08-18
  test:
    witnessed: yes
    witness: a marine inspector of the local Sector
    place: Fitting-out basin, Sample Harbor
    weather: Wind under 5 knots, calm water, slack tide
    mooring: Bow and stern lines slack, 9 ft of water under the keel
    tanks: All tanks empty and bilges dry
    water_density: 63.8 lb/ft3
    freeboards:
      - {at: 16 ft, port: 87.375 in, starboard: 87.375 in}
      - {at: 44 ft, port: 79.625 in, starboard: 79.625 in}
      - {at: 60 ft, port: 79.5 in, starboard: 79.5 in}
      - {at: 84 ft, port: 80 in, starboard: 80 in}
      - {at: 104 ft, port: 80.5 in, starboard: 80.5 in}
    pendulums:
      - {name: Forward, length: 144 in}
      - {name: Midship, length: 156 in}
      - {name: Aft, length: 150 in}
    shifts:
      - {weight: 8000 lb, distance: 26 ft, deflections: [3.24 in, 3.51 in, 3.38 in]}
      - {weight: 8000 lb, distance: 26 ft, deflections: [6.50 in, 7.04 in, 6.77 in]}
      - {weight: 8000 lb, distance: -26 ft, deflections: [3.27 in, 3.52 in, 3.39 in]}
      - {weight: 8000 lb, distance: -26 ft, deflections: [0.03 in, 0.02 in, 0.03 in]}
      - {weight: 8000 lb, distance: -26 ft, deflections: [-3.23 in, -3.50 in, -3.37 in]}
      - {weight: 8000 lb, distance: -26 ft, deflections: [-6.46 in, -7.00 in, -6.73 in]}
      - {weight: 8000 lb, distance: 26 ft, deflections: [-3.25 in, -3.53 in, -3.38 in]}
      - {weight: 8000 lb, distance: 26 ft, deflections: [-0.02 in, 0 in, -0.02 in]}
  remove:
    - {name: Inclining weights, weight: 32000 lb, at: [68 ft, 0 ft, 12 ft]}
    - {name: Test party and pendulums, weight: 1200 lb, at: [60 ft, 0 ft, 12 ft]}
  add:
    - {name: Survival craft, weight: 1450 lb, at: [106 ft, 0 ft, 20.5 ft]}
    - {name: Tables and chairs, weight: 9000 lb, at: [68 ft, 0 ft, 17 ft]}

tanks:
  - {name: Fuel, contents: diesel, from: 70 ft, to: 78 ft, port: -5 ft, starboard: 5 ft, bottom: 1.5 ft, top: 6 ft}
  - {name: Fresh water, contents: fresh_water, from: 43 ft, to: 50 ft, port: -4 ft, starboard: 4 ft,
     bottom: 1.5 ft, top: 5.5 ft}
  - {name: Sewage, contents: sewage, from: 56 ft, to: 63 ft, port: -4 ft, starboard: 4 ft, bottom: 1.5 ft, top: 5.5 ft}

loads:
  - {name: Food and drink, weight: "3,000 lb", at: [33 ft, 0 ft, 6 ft]}

windage:
  - {name: Main deckhouse, from: 24 ft, to: 112 ft, bottom: 11 ft, top: 19.5 ft}
  - {name: Second deckhouse, from: 28 ft, to: 102 ft, bottom: 19.5 ft, top: 28 ft}
  - {name: Second deck rails, from: 102 ft, to: 112 ft, bottom: 19.5 ft, top: 23 ft}
  - {name: Pilot house, outline: {unit: ft, points: [[30, 28], [42, 28], [42, 35.5], [32, 35.5]]}}
  - {name: Sun deck rails, from: 42 ft, to: 102 ft, bottom: 28 ft, top: 31.5 ft}
  - {name: Bow rails, outline: {unit: ft, points: [[0, 12.5], [24, 11.4], [24, 15], [0, 16]]}}
  - {name: After rails, from: 112 ft, to: 120 ft, bottom: 11 ft, top: 14.5 ft}

openings:
  - {name: Tank vents, at: [74 ft, 6 ft, 29 ft], both_sides: yes, closure: open}
  - {name: Engine room air intake, at: [88 ft, 11 ft, 17 ft], both_sides: yes, closure: open}
  - {name: Stair to the galley, at: [34 ft, 3 ft, 12 ft], both_sides: yes, closure: weathertight}

subdivision:
  bulkheads:
    - {at: 12 ft, collision: yes}
    - {at: 26 ft}
    - {at: 40 ft}
    - {at: 54 ft}
    - {at: 67 ft}
    - {at: 80 ft}
    - {at: 95 ft}
    - {at: 108 ft}

spaces:
  - {name: Forepeak, from: 0 ft, to: 12 ft, use: void}
  - {name: Galley, from: 26 ft, to: 40 ft, use: accommodation, openings: [Stair to the galley]}
  - {name: Engine room, from: 80 ft, to: 95 ft, use: machinery, openings: [Engine room air intake]}
  - {name: Lazarette, from: 108 ft, to: 120 ft, use: void}

watertight_integrity:
  doors:
    - {name: Dining room doors, location: main_deck, closure: weathertight, coaming: 6 in, into_hull: no}
    - {name: Stair to the galley, location: main_deck, closure: weathertight, coaming: 6 in}
    - {name: Second deck doors, location: elsewhere, closure: weathertight, into_hull: no}
  hatches:
    - {name: Void hatches, closure: watertight}
    - {name: Engine room hatch, closure: watertight}
  through_hulls:
    - {name: Engine intakes, closure: seacock}
    - {name: Bilge discharges, closure: none, height_above_waterline: 24 in}
    - {name: Exhausts, engine_exhaust: yes}

lifesaving:
  high_seas: no
  refuge_area: 2900 ft2
  red_flares: 3
  smoke_signals: 3
  lifejackets: {adult: 480, child: 48}
  ring_buoys:
    - {count: 1, diameter: 24 in, orange: yes, lifeline: yes, waterlight: yes}
    - {count: 3, diameter: 24 in, orange: yes, lifeline: no, waterlight: no}
  survival_craft:
    - {type: inflatable_buoyant_apparatus, count: 5, capacity: 50, weight: 290 lb, lift: 0 in}
  embarkation_height: 6 ft
  rescue_boats: 1

declarations:
  deck_area_usable: yes
  flush_deck_drains_freely: yes
  collision_bulkhead_unbroken: yes
  bulkheads_watertight: yes
  bulkhead_penetrations_sealed: yes
  seacocks_at_hull: yes
  hull_fittings_sound: yes
  hatch_covers_secured: yes
  door_coamings_permanent: yes
  all_loads_counted: yes
  calculation_weight_representative: yes
  prepared_for_inclining: yes
  evacuation_plan: yes
  extra_gear_approved: yes
  signals_approved_stowed: yes
  ring_buoys_ready: yes
  ring_lifeline: yes
  waterlight_rigged: yes
  lifejacket_for_each_child: yes
  lifejackets_approved: yes
  work_vests_apart: yes
  lifejackets_stowed: yes
  craft_stowed: yes
  inflatables_boarded_afloat: yes
  inflatables_equipped: yes
  craft_approved: yes
  rescue_boat_approved: yes
