# An invented 64 ft excursion boat with an upper deck, described with a tape measure.
format: 1
units: us

package:
  document: SB-064-ST
  revision: B
  date: 2026-04-14
  preparer: Sample Boatworks
  contact: |
    1 Example Wharf, Sample Harbor
    design@example.com
  logo: logo.png
  covers: [intact, subdivision, drainage]
  revisions:
    - {revision: A, date: 2026-01-20, description: Issued with the test plan}
    - {revision: B, date: 2026-04-14, description: Proof test recorded; after freeing ports enlarged}
  drawings:
    - {number: SB-064-100, title: General arrangement, revision: C}
    - {number: SB-064-110, title: Outboard and inboard profiles, revision: B}
    - {number: SB-064-PT, title: Record of the proof test with the weights moved}

vessel:
  name: Harbor Heron
  builder: Sample Boatworks, hull 64
  hull_form: monohull
  propulsion: power
  deck: well
  material: aluminum
  keel_laid: 2025-05-12
  gross_tons: 71
  length: 63.6 ft
  length_over_deck: 64 ft
  lbp: 59'-6"
  forward_perpendicular: 4 ft
  beam: 20 ft
  depth: 8'-3"
  draft: 3'-6"
  decks_above_bulkhead_deck: 1
  tumblehome: 0 in

service:
  route: lakes_bays_and_sounds
  waters: partially_protected
  cold_water: yes
  international: no
  passengers: 120
  crew: 3
  other_persons: 2

passenger_decks:
  - {name: Main deck, from: 16 ft, to: 63 ft, width: 19 ft, level: 8'-3", passengers: 84}
  - {name: Upper deck, from: 24 ft, to: 52 ft, width: 15 ft, level: 15'-9", passengers: 36}

windage:
  - name: Hull and bulwarks
    outline: {unit: ft, points: [[0, 12.6], [5, 0], [63, 1.5], [64, 10.6], [30, 10.9]]}
  - {name: Main cabin, from: 14 ft, to: 52 ft, bottom: 8'-3", top: 15'-9"}
  - {name: Pilot house, from: 16 ft, to: 24 ft, bottom: 15'-9", top: 22'-6"}
  - {name: Upper deck railing, from: 24 ft, to: 52 ft, bottom: 15'-9", top: 19'-3"}

intact:
  method: simplified_test
  test:
    least_freeboard_at: 56 ft
    freeboard: 53 in
    recorded:
      date: 2026-04-08
      place: Sample Harbor
      inspector: a marine inspector of the local Sector
      weight_aboard: 23,200 lb
      upper_deck_weight: 8,900 lb
      weights_moved:
        - {weight: 3200 lb, distance: 7.5 ft}
        - {weight: 3200 lb, distance: 7.5 ft}
        - {weight: 3200 lb, distance: 7.5 ft}
      immersion: 15 1/4 in
      heel: 7.4 deg

subdivision:
  depth_at_quarter_beam: 7'-1"
  freeboard_at_bow: 6'-6"
  freeboard_at_stern: 4'-6"
  bulkheads:
    - {at: 8 ft, freeboard: 5'-11", collision: yes}
    - {at: 21 ft, freeboard: 5'-2"}
    - {at: 37 ft, freeboard: 4'-7"}
    - {at: 53 ft, freeboard: 4'-5"}

drainage:
  weather_decks:
    - name: Side decks
      outline: {unit: ft, points: [[14, 7], [14, 9.2], [16, 9.5], [52, 9.5], [52, 7]]}
      both_sides: yes
      bulwark_height: 30 in
      height_above_waterline: 53 in
      drains:
        - {count: 2, width: 24 in, height: 4 in, at: 32 ft, side: both}
        - {count: 2, width: 24 in, height: 4 in, at: 46 ft, side: both}
    - name: After deck
      from: 52 ft
      to: 64 ft
      width: 19 ft                 # between the bulwarks
      bulwark_height: 30 in
      structure_volume: 45 ft3
      height_above_waterline: 53 in
      drains:
        - {count: 2, width: 30 in, height: 4 in, at: 59 ft, side: both}

declarations:
  person_weight_representative: yes
  master_has_test_weight: yes
  test_vessel_complete: yes
  test_tanks_three_quarters: yes
  test_weight_placed: yes
  test_drains_open: yes
  test_measured_at_mark: yes
  test_witnessed: yes
  weather_deck_watertight: yes
  freeing_ports_well_placed: yes
  no_well_forward: yes
