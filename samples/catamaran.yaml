# An invented 60 ft power catamaran. Its lightship comes from a deadweight survey, with an assumed VCG.
format: 1
units: us

package:
  document: SB-060-ST
  revision: A
  date: 2026-06-15
  preparer: Sample Boatworks
  contact: |
    1 Example Wharf, Sample Harbor
    design@example.com
  drawings:
    - {number: SB-060-100, title: General arrangement, revision: A}
    - {number: SB-060-110, title: Lines, revision: A}
    - {number: SB-060-120, title: Capacity plan and draft marks, revision: A}
    - {number: SB-060-DW, title: Deadweight survey record, revision: A}
    - {number: "MSC letter of June 8, 2026", title: Acceptance of the lightship}

vessel:
  name: Twin Tern
  builder: Sample Boatworks, hull 60
  hull_form: catamaran
  propulsion: power
  deck: flush
  material: aluminum
  keel_laid: 2025-07-07
  gross_tons: 62
  length: 60 ft
  length_over_deck: 60 ft
  lbp: 57.8 ft
  forward_perpendicular: 2.2 ft
  beam: 23 ft
  depth: 7.5 ft
  draft_marks: [7 ft, 57 ft]
  decks_above_bulkhead_deck: 0

service:
  route: limited_coastwise
  waters: partially_protected
  water_density: 64 lb/ft3
  cold_water: no
  international: no
  daytime_only: yes
  distance_from_shore: 12 nmi
  passengers: 80
  crew: 3

intact:
  method: calculation

hull:
  file: catamaran-offsets.csv      # one hull; the cross structure gives no buoyancy
  units: ft
  aft: +x
  hull_spacing: 16 ft

passenger_decks:
  - {name: Main deck, from: 14 ft, to: 58 ft, width: 21 ft, level: 7.75 ft, passengers: 80,
     deck_area: 820 ft2}

lightship:
  basis: deadweight_survey
  reference: Survey record SB-060-DW
  date: 2026-05-26
  acceptance: MSC letter of June 8, 2026
  vcg: 8 ft
  vcg_basis: The hulls, the machinery and the tanks, which are most of the weight, all lie below that deck
  test:
    witnessed: yes
    witness: a marine inspector of the local Sector
    place: Fitting-out basin, Sample Harbor
    weather: Light air, calm water
    mooring: Lines slack, clear of the pier
    tanks: Fuel as deducted, other tanks empty
    water_density: 63.9 lb/ft3
    freeboards:
      - {at: 6 ft, port: 5'-5 7/8", starboard: 5'-5 5/8"}
      - {at: 18 ft, port: 5'-1 1/2", starboard: 5'-1 1/4"}
      - {at: 30 ft, port: 4'-10 5/8", starboard: 4'-10 3/4"}
      - {at: 42 ft, port: 4'-10 1/4", starboard: 4'-10 1/8"}
      - {at: 54 ft, port: 4'-9 5/8", starboard: 4'-9 3/4"}
  remove:
    - {name: Survey party of two, weight: 380 lb, at: [34 ft, 0 ft, 11 ft]}
    - {name: Fuel aboard, weight: 900 lb, at: [35 ft, 0 ft, 2 ft]}
  add:
    - {name: Two life floats, weight: 190 lb, at: [40 ft, 0 ft, 16 ft]}
  procedure:                       # how the test was planned
    date: 2026-05-26
    place: Fitting-out basin, Sample Harbor
    conducted_by: The naval architect of Sample Boatworks

tanks:
  - {name: Fuel, contents: diesel, from: 32 ft, to: 38 ft, port: 6.5 ft, starboard: 9.5 ft, bottom: 1.5 ft,
     top: 4.5 ft, both_sides: yes, cross_connected: no}
  - {name: Fresh water, contents: fresh_water, from: 24 ft, to: 27 ft, port: -9.25 ft, starboard: -6.75 ft,
     bottom: 1.75 ft, top: 3.75 ft}
  - {name: Sewage, contents: sewage, from: 24 ft, to: 27 ft, port: 6.75 ft, starboard: 9.25 ft, bottom: 1.75 ft,
     top: 3.75 ft}

windage:
  - {name: Bow rails, from: 1 ft, to: 14 ft, bottom: 7.5 ft, top: 11.5 ft}
  - {name: Deckhouse, outline: {unit: ft, points: [[14, 7.5], [46, 7.5], [46, 15.25], [17, 15.25]]}}
  - {name: Life floats, from: 36.5 ft, to: 43.5 ft, bottom: 15.25 ft, top: 16.75 ft}
  - {name: After rails, from: 46 ft, to: 60 ft, bottom: 7.5 ft, top: 11.25 ft}

openings:
  - {name: Engine room air intake, at: [45 ft, 9.5 ft, 11 ft], both_sides: yes, closure: open}
  - {name: Tank vents, at: [30 ft, 2 ft, 15.75 ft], both_sides: yes, closure: open}

subdivision:
  bulkheads:
    - {at: 6 ft, collision: yes}
    - {at: 14 ft}
    - {at: 22 ft}
    - {at: 31 ft}
    - {at: 40 ft}
    - {at: 52 ft}

spaces:
  - {name: Forepeak, from: 0 ft, to: 6 ft, use: void}
  - {name: Engine room, from: 40 ft, to: 52 ft, use: machinery, openings: [Engine room air intake]}
  - {name: Lazarette, from: 52 ft, to: 60 ft, use: void}

watertight_integrity:
  doors:
    - {name: Cabin doors, location: main_deck, closure: weathertight, coaming: 6 in}
  hatches:
    - {name: Void hatches, closure: watertight}
    - {name: Lazarette hatch, closure: watertight}
    - {name: Engine room hatches, closure: watertight}
    - {name: Cabin sole hatches, closure: watertight}
  through_hulls:
    - {name: Engine intakes, closure: seacock}
    - {name: Bilge discharges, closure: none, height_above_waterline: 20 in}
    - {name: Exhausts, engine_exhaust: yes}

confirmed:
  "watertight_integrity.doors[0]": The cabin has no way below. The hatches in its sole are watertight.

lifesaving:
  high_seas: yes
  epirbs: 1
  red_flares: 6
  smoke_signals: 6
  lifejackets: {adult: 83, child: 9}
  ring_buoys:
    - {count: 1, diameter: 24 in, orange: yes, lifeline: yes, waterlight: no}
  survival_craft:
    - {type: life_float, count: 2, capacity: 22, weight: 95 lb, deck_height: 13 ft, painter_length: 100 ft,
       painter_strength: 1500 lb}
  embarkation_height: 5 ft

declarations:
  deck_area_usable: yes
  flush_deck_drains_freely: yes
  collision_bulkhead_height: yes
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
  extra_gear_approved: yes
  epirb_float_free: yes
  signals_approved_stowed: yes
  ring_buoys_ready: yes
  ring_lifeline: yes
  lifejacket_for_each_child: yes
  lifejackets_approved: yes
  work_vests_apart: yes
  lifejackets_stowed: yes
  craft_stowed: yes
  floats_stowed: yes
  floats_equipped: yes
  craft_approved: yes
