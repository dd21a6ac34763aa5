# An invented box barge. Right answers, each found by two unrelated methods
# unless marked (one):
#   upright   draft 3.000 ft, GM 3.111 ft; GZ at 10, 20, 30, 40, 50 deg: 0.5594, 1.2252, 1.4022, 0.9659, 0.3301 ft
#   170.170   A 500 ft2, H 6.52 ft, T 10.62 deg, required GM 1.0603 ft (one)
#   171.050   T 14 deg, required GM 1.0735 ft (one); GZ at T 0.8061 ft
#   170.173   downflooding at 36.87 deg; areas 25.57 ft-deg to 30 deg, 34.38 (one) to downflooding, 8.81 (one) between
#   171.017   least clearance to the margin line, bow to stern: 1.117 (one), 0.814, 1.548 (one), 1.546, 0.321 (one),
#             -0.030 ft. The engine room fails.
#   171.080   24 to 36 ft flooded: draft 3.704 ft, greatest GZ 0.813 ft, required GZ 0.3320 ft (one)
format: 1
units: us

package:
  document: EX-BARGE-ST
  revision: A
  date: 2026-03-02
  preparer: Example Boatworks
  covers: [intact, subdivision, damage]

vessel:
  name: Example Barge
  hull_form: monohull
  propulsion: power
  deck: flush
  material: steel
  keel_laid: 2025-06-01
  gross_tons: 58
  length: 60 ft
  length_over_deck: 60 ft
  lbp: 60 ft
  forward_perpendicular: 0 ft
  beam: 16 ft
  depth: 6 ft
  decks_above_bulkhead_deck: 1

service:
  route: coastwise
  waters: exposed
  water_density: 64 lb/ft3
  cold_water: false
  international: false
  passengers: 100
  crew: 3

intact:
  method: calculation

hull:
  file: barge.stl
  units: ft
  aft: +x                        # the file's axis that points aft
  up: +z

passenger_decks:
  - {name: Main deck, from: 10 ft, to: 50 ft, width: 16 ft, level: 6 ft, passengers: 100}

windage:                         # the hull's own profile comes from its geometry
  - {name: Deckhouse, from: 10 ft, to: 50 ft, bottom: 6 ft, top: 14 ft}

openings:
  - {name: Engine room vent, at: [40 ft, 6 ft, 7.5 ft], both_sides: true, closure: open}

subdivision:
  bulkheads:
    - {at: 6 ft, collision: true}
    - {at: 15 ft}
    - {at: 24 ft}
    - {at: 36 ft}
    - {at: 50 ft}

spaces:                          # whatever is not listed is a void; port, starboard, bottom and top narrow a space
  - {name: Engine room, from: 50 ft, to: 60 ft, use: machinery}

conditions:                      # given here as totals, people included; normally built up from a lightship
  - {name: Full load, displacement: 184320 lb, lcg: 30 ft, tcg: 0 ft, vcg: 5.5 ft}
