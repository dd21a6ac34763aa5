# An invented 25 m hard-chine coastal excursion boat, whose intact stability is shown by the 2008 IS Code.
format: 1
units: metric

package:
  document: SB-025-IS
  revision: A
  date: 2026-07-06
  preparer: Sample Boatworks
  contact: |
    1 Example Wharf, Sample Harbor
    design@example.com
  covers: [intact]
  drawings:
    - {number: SB-025-100, title: General arrangement, revision: A}
    - {number: SB-025-110, title: Lines, revision: A}
    - {number: SB-025-120, title: Capacity plan and draft marks, revision: A}
    - {number: SB-025-IN, title: Inclining report, revision: A}
    - {number: "MSC letter of June 2, 2026", title: Acceptance of the lightship}

vessel:
  name: Outer Light
  official_number: "0000025"
  owner: Sample Coastal Cruises
  builder: Sample Boatworks, hull 25
  hull_form: monohull
  propulsion: power
  deck: flush
  material: steel
  keel_laid: 2025-05-12
  gross_tons: 97
  length: 25 m
  length_over_deck: 25 m
  beam: 6.4 m
  depth: 3.6 m
  bilge: sharp
  decks_above_bulkhead_deck: 1

service:
  route: coastwise
  waters: exposed
  water_density: 1025 kg/m3
  speed: 11 kn
  cold_water: yes
  international: no
  passengers: 60
  crew: 3

intact:
  method: calculation
  standard: is_code

hull:
  file: coastal-boat-offsets.csv
  units: m
  aft: +x

passenger_decks:
  - {name: Main deck, from: 8 m, to: 23.5 m, width: 5.6 m, level: 3.65 m, passengers: 60}
  - {name: Upper deck, from: 11 m, to: 17 m, width: 4.2 m, level: 5.9 m, passengers: 20}

lightship:
  basis: stated
  reference: Inclining report SB-025-IN
  date: 2026-05-12
  acceptance: MSC letter of June 2, 2026
  weight: 158 t
  lcg: 13.2 m
  vcg: 2.45 m

tanks:
  - {name: Fuel, contents: diesel, from: 12 m, to: 14.5 m, port: -1 m, starboard: 1 m, bottom: 0.5 m, top: 1.9 m}

windage:
  - {name: Deckhouse, from: 7 m, to: 17 m, bottom: 3.6 m, top: 5.9 m}
  - {name: Pilot house, outline: {unit: m, points: [[7, 5.9], [10.5, 5.9], [10.5, 8], [7.5, 8]]}}
  - {name: Upper deck rails, from: 10.5 m, to: 17 m, bottom: 5.9 m, top: 6.9 m}
  - {name: After rails, from: 17 m, to: 25 m, bottom: 3.6 m, top: 4.7 m}

openings:
  - {name: Engine room air intake, at: [16 m, 1.6 m, 5.5 m], both_sides: yes, closure: open}
  - {name: Stair to the lower deck, at: [9 m, 0.6 m, 4.1 m], both_sides: yes, closure: weathertight}
  - {name: Fuel tank vent, at: [13 m, 0 m, 6.7 m], closure: open}

subdivision:
  bulkheads: [{at: 3 m, collision: yes}, {at: 7 m}, {at: 11.5 m}, {at: 15 m}, {at: 20 m}]

declarations:
  all_loads_counted: yes
  calculation_weight_representative: yes
