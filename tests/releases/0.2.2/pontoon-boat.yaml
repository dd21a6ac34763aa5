# An invented 30 ft pontoon boat that has passed its proof test.
format: 1
units: us

package:
  document: SP-030-ST
  revision: A
  date: 2026-06-01
  preparer: Sample Pontoons
  contact: |
    1 Example Wharf, Sample Harbor
    design@example.com
  drawings:
    - {number: SP-030-100, title: General arrangement and profiles, revision: A}
    - {number: SP-030-PT, title: Record of the heeling and trim tests}
  covers: [intact, drainage]

vessel:
  name: Lily Pad
  builder: Sample Pontoons, hull 30
  hull_form: pontoon
  propulsion: power
  deck: flush
  material: aluminum
  keel_laid: 2026-01-12
  gross_tons: 8
  length: 30 ft
  length_over_deck: 30 ft
  lbp: 29 ft
  forward_perpendicular: 1 ft
  beam: 10 ft
  depth: 3'-4"
  draft: 13 in
  decks_above_bulkhead_deck: 0

pontoons:
  count: 2
  section: round
  diameter: 36 in
  length: 30 ft
  constant_length: 27'-6"
  spacing: 7 ft
  deck_gap: 4 in

service:
  route: lakes_bays_and_sounds
  waters: protected
  cold_water: no
  international: no
  daytime_only: yes
  passengers: 20
  crew: 1

passenger_decks:
  - {name: Deck, from: 3 ft, to: 27 ft, width: 9'-6", passengers: 20}

windage:
  - {name: Pontoon and deck, outline: {unit: in, points: [[0, 27], [0, 40], [360, 40], [360, 0], [30, 0]]}}
  - {name: Fence, from: 3 ft, to: 27 ft, bottom: 40 in, top: 76 in}
  - {name: Canopy with side curtains, from: 7 ft, to: 27 ft, bottom: 76 in, top: 124 in}
  - {name: Outboard, from: 28 ft, to: 30 ft, bottom: 40 in, top: 64 in}

intact:
  method: simplified_test
  test:
    passengers_seated: yes
    recorded:
      date: 2026-05-27
      place: Sample Lake
      inspector: a marine inspector of the local Sector
      weight_aboard: 3,900 lb
      weights_moved:
        - {weight: 1400 lb, distance: 3.75 ft}
        - {weight: 1400 lb, distance: 3.75 ft}
        - {weight: 1100 lb, distance: 3.8 ft}
      pontoon_draft: 13 in
      pontoon_draft_heeled: 18 1/2 in
      trim_clearance: 9 in

declarations:
  pontoons_symmetric_enclosed: yes
  pontoons_empty: yes
  pontoon_deck_within_ends: yes
  person_weight_representative: yes
  master_has_test_weight: yes
  test_vessel_complete: yes
  test_tanks_empty_or_full: yes
  test_weight_placed: yes
  test_drains_open: yes
  test_worse_side_and_end: yes
  test_witnessed: yes
  flush_deck_drains_freely: yes
