# An invented 17 m launch with a raised foredeck, before its proof test: the package holds a test plan.
# Positions run forward from the after perpendicular.
format: 1
units: metric

package:
  document: SY-170-ST
  revision: P1
  date: 2026-02-09
  preparer: Sample Yard
  contact: |
    1 Example Wharf, Sample Harbor
    design@example.com
  drawings:
    - {number: SY-170-100, title: General arrangement and profiles, revision: A}
  preliminary: yes
  covers: [intact, subdivision, drainage]

axes: {origin: the after perpendicular, positive: forward, bow_at: 17 m}

vessel:
  name: Sound Tern
  builder: Sample Yard, hull 170
  hull_form: monohull
  propulsion: power
  deck: well
  material: steel
  keel_laid: 2025-10-06
  gross_tons: 49
  length: 16.8 m
  length_over_deck: 17 m
  lbp: 16 m
  forward_perpendicular: 16 m
  beam: 5.2 m
  depth: 2.35 m
  draft: 1.05 m
  decks_above_bulkhead_deck: 0
  tumblehome: 0 mm

service:
  route: limited_coastwise
  waters: partially_protected
  cold_water: yes
  international: no
  passengers: 64
  crew: 2
  personal_effects: 320 kg

passenger_decks:
  - {name: Main deck, from: 11.5 m, to: 0.5 m, width: 4.8 m, passengers: 64}

windage:
  - name: Hull and bulwarks
    outline: {unit: m, points: [[17, 3.2], [11.5, 2.9], [11.5, 3.15], [0, 3.06], [0, 0], [15.5, 0]]}
  - {name: Deckhouse, from: 11.5 m, to: 5 m, bottom: 2.35 m, top: 4.6 m}
  - {name: Mast, from: 10.1 m, to: 10 m, bottom: 4.6 m, top: 6.6 m}

intact:
  method: simplified_test
  test:
    least_freeboard_at: 3 m
    freeboard: 1240 mm

subdivision:
  depth_at_quarter_beam: 1.95 m
  freeboard_at_bow: 2.15 m
  freeboard_at_stern: 1.26 m
  deck_steps:
    - {at: 11.5 m, freeboard_forward: 1.85 m, freeboard_aft: 1.35 m}
  bulkheads:
    - {at: 14.6 m, freeboard: 2.0 m, collision: yes}
    - {at: 11.5 m, freeboard: 1.35 m}
    - {at: 7.5 m, freeboard: 1.28 m}
    - {at: 3.0 m, freeboard: 1.23 m}

drainage:
  weather_decks:
    - name: Main deck
      from: 11.5 m
      to: 0 m
      width: 4.8 m
      bulwark_height: 0.75 m
      structure_volume: 18 m3
      structure_is_aft: yes
      height_above_waterline: 1230 mm
      drains:
        - {count: 4, width: 600 mm, height: 100 mm, at: 7 m, side: both}
        - {count: 2, width: 600 mm, height: 100 mm, at: 1.5 m, side: both}

declarations:
  person_weight_representative: yes
  weather_deck_watertight: yes
  freeing_ports_well_placed: yes
  no_well_forward: yes
