# An invented 44 ft cockpit charter boat. The package covers every subject, with nothing left open.
format: 1
units: us

package:
  document: SB-044-ST
  revision: A
  date: 2026-03-23
  preparer: Sample Boatworks
  contact: |
    1 Example Wharf, Sample Harbor
    design@example.com
  logo: logo.png
  addressee: |
    Officer in Charge, Marine Inspection
    U.S. Coast Guard Sector Sample Harbor
    2 Example Wharf, Sample Harbor
  drawings:
    - {number: SB-044-100, title: General arrangement and profiles, revision: A}

vessel:
  name: Blue Runner
  builder: Sample Boatworks, hull 44
  hull_form: monohull
  propulsion: power
  deck: cockpit
  material: fiberglass
  keel_laid: 2025-07-14
  gross_tons: 27
  length: 43.8 ft
  length_over_deck: 44 ft
  lbp: 40'-3"
  forward_perpendicular: 3'-6"
  beam: 14'-6"
  depth: 6'-4"
  draft: 2'-10"
  decks_above_bulkhead_deck: 0
  tumblehome: 1 1/2 in

service:
  route: limited_coastwise
  waters: partially_protected
  distance_from_shore: 18 nmi
  cold_water: yes
  international: no
  daytime_only: no
  passengers: 30
  crew: 2

passenger_decks:
  - name: Main deck
    from: 15 ft
    to: 44 ft
    width: 12'-6"
    passengers: 30
    rail_length: 40 ft
    seats:
      - {count: 2, width: 12 ft}
      - {width: 60 in}
    area_without_seats: 145 ft2

loads:
  - {name: Ice and bait, weight: 400 lb}

windage:
  - {name: Hull, outline: {unit: ft, points: [[0, 8.7], [22, 6.4], [44, 6.4], [44, 0], [5, 0]]}}
  - {name: Cabin, outline: {unit: ft, points: [[12, 6.4], [15, 12.5], [30, 12.5], [30, 6.4]]}}
  - {name: Life floats, from: 22 ft, to: 29 ft, bottom: 12.5 ft, top: 14 ft}

intact:
  method: simplified_test
  test:
    least_freeboard_at: 44 ft
    freeboard: 42 in
    recorded:
      date: 2026-03-17
      place: Sample Harbor
      inspector: a marine inspector of the local Sector
      weight_aboard: 6,400 lb
      weights_moved:
        - {weight: 800 lb, distance: 5.25 ft}
        - {weight: 800 lb, distance: 5.25 ft}
        - {weight: 800 lb, distance: 5.25 ft}
      immersion: 8 1/4 in
      heel: 5.5 deg

subdivision:
  freeboard_at_bow: 5'-10"
  freeboard_at_stern: 3'-5"
  bulkheads:
    - {at: 7'-6", freeboard: 5'-2", collision: yes}

drainage:
  recesses:
    - name: Cockpit
      outline: {unit: ft, points: [[30, -6.25], [44, -5.6], [44, 5.6], [30, 6.25]]}
      bulwark_height: 29 in
      structure_volume: 32 ft3
      height_above_waterline: 14 in
      drains:
        - {count: 2, width: 14 in, height: 2 1/2 in, at: 38 ft, side: both}
        - {count: 2, diameter: 4 in, side: transom, non_return: yes}

port_lights:
  - {name: Forward cabin, opening: yes, sill_above_waterline: 41 in, dead_cover: yes}

watertight_integrity:
  doors:
    - {name: Cabin door, location: cockpit, closure: weathertight, coaming: 7 in}
  hatches:
    - {name: Engine hatch, closure: watertight}
    - {name: Lazarette hatch, closure: watertight}
    - {name: Escape hatch, closure: weathertight, cabin_top: yes}
  through_hulls:
    - {name: Engine intake, closure: seacock}
    - {name: Bilge discharge, closure: none, height_above_waterline: 14 in}
    - {name: Exhaust, engine_exhaust: yes}

lifesaving:
  high_seas: yes
  epirbs: 1
  red_flares: 6
  smoke_signals: 6
  lifejackets: {adult: 32, child: 4}
  ring_buoys:
    - {count: 1, diameter: 24 in, orange: yes, lifeline: yes, waterlight: yes}
  survival_craft:
    - type: life_float
      count: 2
      capacity: 16
      weight: 60 lb
      deck_height: 11 ft
      painter_length: 100 ft
      painter_strength: 1,500 lb
  embarkation_height: 2 ft

declarations:
  deck_area_usable: yes
  seats_fixed: yes
  person_weight_representative: yes
  master_has_test_weight: yes
  test_vessel_complete: yes
  test_tanks_three_quarters: yes
  test_weight_placed: yes
  test_drains_open: yes
  test_measured_at_mark: yes
  test_witnessed: yes
  cockpit_watertight: yes
  cockpit_self_bailing: yes
  no_well_forward: yes
  collision_bulkhead_height: yes
  collision_bulkhead_unbroken: yes
  collision_bulkhead_flat: yes
  bulkheads_watertight: yes
  bulkhead_penetrations_sealed: yes
  seacocks_at_hull: yes
  hull_fittings_sound: yes
  hatch_covers_secured: yes
  door_coamings_permanent: yes
  extra_gear_approved: yes
  epirb_float_free: yes
  signals_approved_stowed: yes
  ring_buoys_ready: yes
  ring_lifeline: yes
  waterlight_clipped: yes
  lifejacket_for_each_child: yes
  lifejackets_approved: yes
  work_vests_apart: yes
  lifejackets_stowed: yes
  craft_stowed: yes
  floats_stowed: yes
  floats_equipped: yes
  craft_approved: yes
