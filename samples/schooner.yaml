# An invented 62 ft auxiliary schooner. Its lightship is stated from the inclining of a sister vessel.
# Positions run forward from the stern.
format: 1
units: us

package:
  document: SB-062-ST
  revision: A
  date: 2026-06-15
  preparer: Sample Boatworks
  contact: |
    1 Example Wharf, Sample Harbor
    design@example.com
  limits: yes                      # adds the curves of maximum VCG
  drawings:
    - {number: SB-062-100, title: General arrangement, revision: A}
    - {number: SB-062-110, title: Lines, revision: A}
    - {number: SB-062-120, title: Capacity plan and draft marks, revision: A}
    - {number: SB-062-130, title: Sail plan, revision: A}
    - {number: SB-061-IN, title: "Inclining report of the sister vessel Morning Star, hull 61", revision: A}
    - {number: SB-062-DW, title: Deadweight survey and statement of differences from hull 61, revision: A}
  covers: [capacity, intact]

axes: {origin: the after end of the deck, positive: forward, bow_at: 62 ft}

vessel:
  name: Evening Star
  builder: Sample Boatworks, hull 62
  hull_form: monohull
  propulsion: auxiliary_sail
  deck: flush
  material: steel
  keel_laid: 2024-10-01
  gross_tons: 46
  length: 62 ft
  length_over_deck: 62 ft
  beam: 17 ft
  depth: 9.68 ft
  draft_marks: [50 ft, 12 ft]
  decks_above_bulkhead_deck: 0

service:
  route: limited_coastwise
  waters: partially_protected
  water_density: 64 lb/ft3
  cold_water: no
  international: no
  passengers: 36
  crew: 4

intact:
  method: calculation

hull:
  file: schooner-offsets.csv
  units: ft
  aft: +x
  up: +z
  origin: [62 ft, 0 ft, 0 ft]

passenger_decks:
  - name: Main deck
    level: 9.9 ft
    passengers: 36
    deck_area: 385 ft2             # clear of the houses, the masts and the sail gear
    outline: {unit: ft, points: [[48, 0], [48, 5.8], [37, 7.7], [25, 7.9], [10, 6.5], [10, 0]]}
    both_sides: yes

lightship:
  basis: stated
  reference: Inclining report SB-061-IN of the sister vessel, confirmed by deadweight survey SB-062-DW
  weight: 41 LT
  lcg: 28.6 ft
  vcg: 6.8 ft

tanks:
  - {name: Fuel, contents: diesel, from: 24 ft, to: 20 ft, port: 1.5 ft, starboard: 3.5 ft, bottom: 4.5 ft,
     top: 7 ft, both_sides: yes, cross_connected: yes}
  - {name: Fresh water, contents: fresh_water, shape: hull, from: 36 ft, to: 31 ft, port: -2 ft, starboard: 2 ft,
     bottom: 2.5 ft, top: 4.25 ft}

windage:
  - {name: Rails, outline: {unit: ft, points: [[62, 11.2], [31, 9.5], [0, 10.1], [0, 12.75], [31, 12.2], [62, 13.8]]}}
  - {name: Cabin trunk, from: 22 ft, to: 12 ft, bottom: 9.5 ft, top: 12.9 ft}
  - {name: Bowsprit, outline: {unit: ft, points: [[60, 11], [72, 12.8], [72, 13.3], [60, 11.8]]}}
  - {name: Foremast, from: 47.4 ft, to: 46.5 ft, bottom: 10 ft, top: 54 ft}
  - {name: Mainmast, from: 28.5 ft, to: 27.5 ft, bottom: 9.5 ft, top: 60 ft}
  - {name: Fore boom and furled sail, from: 46.5 ft, to: 29.5 ft, bottom: 15 ft, top: 16 ft}
  - {name: Main boom and furled sail, from: 27.5 ft, to: -2 ft, bottom: 15 ft, top: 16 ft}
  - {name: Jib, sail: yes, outline: {unit: ft, points: [[71, 14.5], [50.5, 48], [56, 17]]}}
  - {name: Staysail, sail: yes, outline: {unit: ft, points: [[61, 14.5], [48, 42], [48.5, 15]]}}
  - {name: Foresail, sail: yes, outline: {unit: ft, points: [[46.3, 16], [46.3, 41], [33, 50], [29.5, 16]]}}
  - {name: Mainsail, sail: yes, outline: {unit: ft, points: [[27.3, 16], [27.3, 44], [11, 57], [-2, 16]]}}

openings:
  - {name: Companionway sill, at: [12 ft, 1.25 ft, 11.25 ft], both_sides: yes, closure: weathertight}
  - {name: Engine room vent, at: [21 ft, 1.5 ft, 12.5 ft], both_sides: yes, closure: open}
  - {name: Saloon skylight, at: [38 ft, 2.5 ft, 11.4 ft], both_sides: yes, closure: weathertight}
  - {name: Cabin vent, at: [16 ft, 3.5 ft, 13 ft], both_sides: yes, closure: open}
  - {name: Fore hatch, at: [51.5 ft, 1.25 ft, 11.5 ft], both_sides: yes, closure: quick_watertight}

subdivision:
  bulkheads:
    - {at: 53.25 ft, collision: yes}
    - {at: 26 ft}
    - {at: 9 ft}

watertight_integrity:
  ballast:                         # its weight is in the lightship
    - {name: Lead in the box keel, type: solid, weight: 22000 lb, from: 40 ft, to: 20 ft}

declarations:
  deck_area_usable: yes
  all_loads_counted: yes
  calculation_weight_representative: yes
