# An invented pontoon boat. With three tubes it cannot take the simplified test, so it is shown by calculation.
# Its lightship is a weight estimate, which the Coast Guard has yet to accept.
format: 1
units: us

package:
  document: SB-036-ST
  revision: A
  date: 2026-06-15
  preparer: Sample Boatworks
  contact: |
    1 Example Wharf, Sample Harbor
    design@example.com
  drawings:
    - {number: SB-036-100, title: General arrangement, revision: A}
    - {number: SB-036-110, title: Lines, revision: A}
    - {number: SB-036-120, title: Capacity plan and draft marks, revision: A}
    - {number: SB-036-WE, title: Weight estimate, revision: A}
  covers: [intact]

vessel:
  name: Three Reeds
  builder: Sample Boatworks, hull 36
  hull_form: pontoon
  propulsion: power
  deck: flush
  material: aluminum
  keel_laid: 2026-01-12
  gross_tons: 9
  length: 36 ft
  length_over_deck: 36 ft
  beam: 14 ft
  depth: 3.5 ft
  decks_above_bulkhead_deck: 0

pontoons: {count: 3, section: round, diameter: 36 in, length: 36 ft, constant_length: 32 ft, spacing: 11 ft}

hull:
  shape: pontoons

service:
  route: rivers
  waters: protected
  water_density: 62.4 lb/ft3
  cold_water: no
  international: no
  passengers: 30
  crew: 2
  crew_at: [31 ft, 0 ft, 6.75 ft]

intact:
  method: calculation

passenger_decks:
  - {name: Deck, from: 6 ft, to: 30 ft, width: 13 ft, level: 3.5 ft, passengers: 30}

lightship:
  basis: estimate
  reference: Weight estimate SB-036-WE
  items:
    - {name: Tubes, weight: 2750 lb, at: [18.9 ft, 0 ft, 1.5 ft]}
    - {name: Cross members and deck, weight: 2600 lb, at: [19 ft, 0 ft, 3.3 ft]}
    - {name: Rails and benches, weight: 1150 lb, at: [18 ft, 0 ft, 4.9 ft]}
    - {name: Canopy, weight: 620 lb, at: [20 ft, 0 ft, 9.8 ft]}
    - {name: Two outboards, weight: 760 lb, at: [36.5 ft, 0 ft, 3.4 ft]}
    - {name: Console and outfit, weight: 640 lb, at: [27 ft, 0 ft, 4.6 ft]}
    - {name: Margin, weight: 680 lb, at: [20.5 ft, 0 ft, 4.5 ft]}

tanks:
  - {name: Fuel, contents: gasoline, from: 32 ft, to: 34 ft, port: -2 ft, starboard: 2 ft, bottom: 3.5 ft, top: 4.5 ft}

windage:
  - {name: Deck and rails, from: 3 ft, to: 35 ft, bottom: 3 ft, top: 6.75 ft}
  - {name: Canopy with side curtains, from: 8 ft, to: 32 ft, bottom: 6.75 ft, top: 10.5 ft}
  - {name: Outboards, from: 35.5 ft, to: 37.5 ft, bottom: 1 ft, top: 5 ft}

openings: []                       # the tubes are sealed

declarations:
  all_loads_counted: yes
  calculation_weight_representative: yes
