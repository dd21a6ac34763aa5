# An invented boat that fails: it is too tender on arrival, and its freeing ports are too few.
# Its hydrostatics are stated from another program.
format: 1
units: us

package:
  document: SB-052-ST
  revision: A
  date: 2026-05-04
  preparer: Sample Boatworks
  contact: |
    1 Example Wharf, Sample Harbor
    design@example.com
  drawings:
    - {number: SB-052-100, title: General arrangement, revision: A}
    - {number: SB-052-110, title: Lines, revision: A}
    - {number: SB-052-120, title: Capacity plan and draft marks, revision: A}
    - {number: SB-052-H, title: Hydrostatics report, revision: A}
    - {number: SB-052-IN, title: Inclining report, revision: A}
  covers: [intact, drainage]

vessel:
  name: Narrow Margin
  builder: Sample Boatworks, hull 52
  hull_form: monohull
  propulsion: power
  deck: well
  material: steel
  keel_laid: 2025-08-18
  gross_tons: 39
  length: 52 ft
  length_over_deck: 52 ft
  lbp: 49 ft
  forward_perpendicular: 2'-6"
  beam: 14 ft
  depth: 6'-6"
  draft: 3'-8"
  decks_above_bulkhead_deck: 1

service:
  route: lakes_bays_and_sounds
  waters: partially_protected
  cold_water: no
  international: no
  passengers: 48
  crew: 2

intact:
  method: calculation

passenger_decks:
  - {name: Main deck, from: 14 ft, to: 50 ft, width: 13'-6", level: 6'-6", passengers: 30}
  - {name: Upper deck, from: 22 ft, to: 42 ft, width: 11 ft, level: 14 ft, passengers: 18}

lightship:
  basis: stated
  reference: Inclining report SB-052-IN

conditions:
  - name: Departure
    displacement: 36.4 LT
    stated:
      source: Hydrostatics report SB-052-H, revision A
      gm: 1.32 ft
      draft: 3'-8"
      deck_edge_angle: 21.5 deg
      half_freeboard_angle: 11.3 deg
      downflooding_angle: 44 deg
      windage_area: 395 ft2
      windage_lever: 6.4 ft
      righting_arms: {unit: ft, 0: 0, 5: 0.116, 10: 0.234, 15: 0.362, 20: 0.51, 30: 0.72, 40: 0.66, 50: 0.35}
  - name: Arrival
    displacement: 33.1 LT
    stated:
      source: Hydrostatics report SB-052-H, revision A
      gm: 0.94 ft
      draft: 3'-5"
      deck_edge_angle: 23.4 deg
      half_freeboard_angle: 12.3 deg
      downflooding_angle: 47 deg
      windage_area: 407 ft2
      windage_lever: 6.4 ft
      righting_arms: {unit: ft, 0: 0, 5: 0.083, 10: 0.168, 15: 0.259, 20: 0.352, 30: 0.41, 40: 0.24, 50: -0.06}

subdivision:
  bulkheads:
    - {at: 7 ft, collision: yes}
    - {at: 28 ft}
    - {at: 42 ft}

drainage:
  weather_decks:
    - name: After deck
      from: 30 ft
      to: 52 ft
      width: 13'-6"
      bulwark_height: 32 in
      height_above_waterline: 33 in
      drains:
        - {count: 4, width: 14 in, height: 3 in, at: 44 ft, side: both}

declarations:
  all_loads_counted: yes
  calculation_weight_representative: yes
  weather_deck_watertight: yes
  freeing_ports_well_placed: yes
  no_well_forward: yes
