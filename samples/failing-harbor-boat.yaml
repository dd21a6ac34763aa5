# An invented boat that fails: its GM is too small on arrival, and its freeing ports are too few.
# Its hydrostatics are stated from another program.
format: 1
units: us

package:
  document: SB-052-ST
  revision: A
  date: 2026-05-04
  preparer: Sample Boatworks
  covers: [intact, drainage]

vessel:
  name: Narrow Margin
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
  - {name: Main deck, from: 10 ft, to: 50 ft, width: 13'-6", level: 6'-6", passengers: 30}
  - {name: Upper deck, from: 22 ft, to: 42 ft, width: 11 ft, level: 14 ft, passengers: 18}

conditions:
  - name: Departure
    displacement: 36.4 LT
    stated:
      source: Hydrostatics report SB-052-H, revision A
      gm: 1.32 ft
      deck_edge_angle: 21.5 deg
      righting_arms: {unit: ft, 0: 0, 5: 0.116, 10: 0.234, 15: 0.356, 20: 0.478, 30: 0.57, 40: 0.43, 50: 0.15}
  - name: Arrival
    displacement: 33.1 LT
    stated:
      source: Hydrostatics report SB-052-H, revision A
      gm: 0.94 ft
      deck_edge_angle: 23.4 deg
      righting_arms: {unit: ft, 0: 0, 5: 0.083, 10: 0.168, 15: 0.259, 20: 0.352, 30: 0.41, 40: 0.24, 50: -0.06}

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
