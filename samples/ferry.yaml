# An invented 75 ft hard-chine ferry with two passenger decks. Its lightship comes from an inclining,
# and the weights that correct it are in a workbook.
format: 1
units: us

package:
  document: SB-075-ST
  revision: A
  date: 2026-06-15
  preparer: Sample Boatworks
  contact: |
    1 Example Wharf, Sample Harbor
    design@example.com
  drawings:
    - {number: SB-075-100, title: General arrangement, revision: A}
    - {number: SB-075-110, title: Lines, revision: A}
    - {number: SB-075-120, title: Capacity plan and draft marks, revision: A}
    - {number: SB-075-IN, title: Inclining record, revision: A}

vessel:
  name: Sound Crossing
  official_number: "0000075"
  owner: Sample Ferry Company
  builder: Sample Boatworks, hull 75
  hull_form: monohull
  propulsion: power
  deck: flush
  material: steel
  keel_laid: 2025-03-10
  gross_tons: 88
  length: 75 ft
  length_over_deck: 75 ft
  lbp: 71.3 ft
  forward_perpendicular: 3.7 ft
  beam: 22 ft
  depth: 8.87 ft
  draft_marks: [9 ft, 72 ft]
  decks_above_bulkhead_deck: 1

service:
  route: lakes_bays_and_sounds
  waters: partially_protected
  water_density: 64 lb/ft3
  cold_water: yes
  international: no
  ferry: yes
  daytime_only: no
  distance_from_shore: 2.5 nmi
  passengers: 149
  crew: 3
  crew_at: [22 ft, 0 ft, 19.75 ft]
  personal_effects: 1490 lb

intact:
  method: calculation

hull:
  file: ferry-offsets.csv
  units: ft
  aft: +x

passenger_decks:
  - {name: Main deck, from: 20 ft, to: 72 ft, width: 19 ft, level: 9 ft, passengers: 110,
     seats: [{count: 14, width: 7.5 ft}], area_without_seats: 410 ft2}
  - {name: Upper deck, from: 28 ft, to: 60 ft, width: 16 ft, level: 16.5 ft, passengers: 60,
     seats: [{count: 12, width: 6 ft}], area_without_seats: 130 ft2}

lightship:
  basis: inclining
  reference: Inclining record SB-075-IN
  date: 2026-05-19
  test:
    witnessed: yes
    witness: a marine inspector of the local Sector
    place: Fitting-out basin, Sample Harbor
    weather: Wind under 5 knots, calm water, slack tide
    mooring: Bow and stern lines slack, 8 ft of water under the keel
    tanks: All tanks empty and bilges dry
    water_density: 63.8 lb/ft3
    freeboards:
      - {at: 7.5 ft, port: 6'-3 7/8", starboard: 6'-3 7/8"}
      - {at: 22.5 ft, port: 5'-5 1/8", starboard: 5'-5 1/8"}
      - {at: 37.5 ft, port: 4'-11 1/4", starboard: 4'-11 1/2"}
      - {at: 52.5 ft, port: 4'-9 5/8", starboard: 4'-9 1/2"}
      - {at: 67.5 ft, port: 4'-9 5/8", starboard: 4'-9 1/2"}
    pendulums:
      - {name: Forward, length: 144 in}
      - {name: Midship, length: 156 in}
      - {name: Aft, length: 150 in}
    shifts:
      - {weight: 2000 lb, distance: 16 ft, deflections: [3.06 in, 3.31 in, 3.22 in]}
      - {weight: 2000 lb, distance: 16 ft, deflections: [6.12 in, 6.62 in, 6.38 in]}
      - {weight: 2000 lb, distance: -16 ft, deflections: [3.09 in, 3.31 in, 3.19 in]}
      - {weight: 2000 lb, distance: -16 ft, deflections: [0 in, 0.03 in, 0.03 in]}
      - {weight: 2000 lb, distance: -16 ft, deflections: [-3.03 in, -3.31 in, -3.19 in]}
      - {weight: 2000 lb, distance: -16 ft, deflections: [-6.12 in, -6.62 in, -6.41 in]}
      - {weight: 2000 lb, distance: 16 ft, deflections: [-3.09 in, -3.31 in, -3.19 in]}
      - {weight: 2000 lb, distance: 16 ft, deflections: [0 in, 0 in, -0.03 in]}
  remove: {file: ferry-weights.xlsx, sheet: Remove}
  add: {file: ferry-weights.xlsx, sheet: Add}
  move: {file: ferry-weights.xlsx, sheet: Move}
  procedure:                       # how the test was planned
    date: 2026-05-19
    place: Fitting-out basin, Sample Harbor
    conducted_by: The naval architect of Sample Boatworks

tanks:
  - {name: Fuel, contents: diesel, shape: hull, from: 39 ft, to: 45 ft, port: 4 ft, starboard: 8 ft, top: 6 ft,
     permeability: 98 %, both_sides: yes, cross_connected: no}
  - {name: Fresh water, contents: fresh_water, from: 29 ft, to: 33 ft, port: -2 ft, starboard: 2 ft,
     bottom: 1.5 ft, top: 4 ft}
  - {name: Sewage, contents: sewage, from: 33.5 ft, to: 36.5 ft, port: -2 ft, starboard: 2 ft,
     bottom: 1.5 ft, top: 4.5 ft}

windage:
  - {name: Bow bulwark, outline: {unit: ft, points: [[0, 10.6], [18, 9.4], [18, 12.5], [-0.8, 13.4]]}}
  - {name: Deckhouse, from: 18 ft, to: 62 ft, bottom: 8.5 ft, top: 16.5 ft}
  - {name: Pilot house, outline: {unit: ft, points: [[18, 16.5], [27, 16.5], [27, 23.5], [19.5, 23.5]]}}
  - {name: Upper deck rails, from: 27 ft, to: 65 ft, bottom: 16.5 ft, top: 20 ft}
  - {name: After rails, from: 62 ft, to: 75 ft, bottom: 8.5 ft, top: 12.5 ft}
  - {name: Mast, from: 25 ft, to: 25.75 ft, bottom: 23.5 ft, top: 30 ft}

openings:
  - {name: Engine room air intake, at: [54 ft, 8 ft, 13 ft], both_sides: yes, closure: open}
  - {name: Stair to the crew space, at: [24 ft, 2.5 ft, 9.75 ft], both_sides: yes, closure: weathertight}
  - {name: Forward cabin door, at: [18 ft, 1.5 ft, 10.2 ft], both_sides: yes, closure: weathertight}
  - {name: After cabin doors, at: [62 ft, 2.5 ft, 9.75 ft], both_sides: yes, closure: weathertight}
  - {name: Fuel tank vent, at: [42 ft, 8 ft, 13 ft], both_sides: yes, closure: open}
  - {name: Water tank vent and fill, at: [31 ft, 8 ft, 13 ft], both_sides: yes, closure: open}
  - {name: Sewage tank vent, at: [35 ft, 0 ft, 20 ft], closure: open}
  - {name: Lazarette hatch, at: [70 ft, 3 ft, 9 ft], closure: quick_watertight}

subdivision:
  ferry: yes
  bulkheads:
    - {at: 8 ft, collision: yes}
    - {at: 18 ft}
    - {at: 28 ft}
    - {at: 38 ft}
    - {at: 48 ft}
    - {at: 59 ft}
    - {at: 67 ft}

spaces:
  - {name: Forepeak, from: 0 ft, to: 8 ft, use: void}
  - {name: Crew space, from: 18 ft, to: 28 ft, use: accommodation, openings: [Stair to the crew space]}
  - {name: Engine room, from: 48 ft, to: 59 ft, use: machinery, openings: [Engine room air intake]}
  - {name: Lazarette, from: 67 ft, to: 75 ft, use: void}

drainage:
  weather_decks:
    - name: Foredeck
      outline: {unit: ft, points: [[0, 0], [2.5, 2.1], [5, 3.9], [7.5, 5.4], [15, 8.55], [18, 9.25], [18, 0]]}
      both_sides: yes

watertight_integrity:
  doors:
    - {name: Forward cabin door, location: main_deck, closure: weathertight, coaming: 9 in}
    - {name: After cabin doors, location: main_deck, closure: weathertight, coaming: 9 in}
    - {name: Stair to the crew space, location: main_deck, closure: weathertight, coaming: 9 in}
    - {name: Pilot house door, location: elsewhere, closure: weathertight, into_hull: no}
  hatches:
    - {name: Void hatches, closure: watertight}
    - {name: Engine room hatch, closure: watertight}
    - {name: Lazarette hatch, closure: watertight}
  through_hulls:
    - {name: Engine intakes, closure: seacock}
    - {name: Bilge discharges, closure: none, height_above_waterline: 20 in}
    - {name: Exhausts, engine_exhaust: yes}

lifesaving:
  high_seas: no
  red_flares: 3
  smoke_signals: 3
  lifejackets: {adult: 152, child: 16}
  ring_buoys:
    - {count: 1, diameter: 24 in, orange: yes, lifeline: yes, waterlight: yes}
    - {count: 2, diameter: 24 in, orange: yes, lifeline: no, waterlight: no}
  survival_craft:
    - {type: inflatable_buoyant_apparatus, count: 4, capacity: 25, weight: 190 lb}
  embarkation_height: 5 ft
  rescue_boats: 1

declarations:
  deck_area_usable: yes
  seats_fixed: yes
  flush_deck_drains_freely: yes
  forward_bulwarks_drain: yes
  collision_bulkhead_unbroken: yes
  collision_bulkhead_flat: yes
  bulkheads_watertight: yes
  bulkhead_penetrations_sealed: yes
  seacocks_at_hull: yes
  hull_fittings_sound: yes
  hatch_covers_secured: yes
  door_coamings_permanent: yes
  all_loads_counted: yes
  calculation_weight_representative: yes
  prepared_for_inclining: yes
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
