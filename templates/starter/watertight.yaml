# Port lights in the hull's side, below the weather deck. Leave blank if there are none.
# A fixed one (opening: no) needs no sill height.
port_lights:
  # - {name: Galley, opening: yes, sill_above_waterline: 34 in, dead_cover: yes}

watertight_integrity:
  # The first three lists are needed. Write [] after the colon if the vessel has none.

  # Every opening from the weather into a deckhouse or companionway.
  #   location: cockpit, well, main_deck, or elsewhere (a higher deck)
  #   closure:  weathertight, hinged_watertight, or none
  doors:
    # - {name: Cabin door, location: cockpit, closure: weathertight, coaming: 6 in}

  # Every hatch exposed to the weather.
  #   closure: watertight, weathertight, or none
  # Outside protected waters, weathertight is enough only in a cabin top (cabin_top: yes)
  # or on a watertight trunk at least 12 in (305 mm) high (trunk_height).
  hatches:
    # - {name: Engine hatch, closure: watertight}
    # - {name: Escape hatch, closure: weathertight, cabin_top: yes}

  # Every inlet or discharge pipe through the hull.
  #   closure: seacock, remote_valve (for a pipe that cannot be reached), other, or none
  # One without a valve needs its height: deepest waterline to the bottom of the opening.
  through_hulls:
    # - {name: Engine intake, closure: seacock}
    # - {name: Bilge discharge, closure: none, height_above_waterline: 14 in}
    # - {name: Exhaust, engine_exhaust: yes}

  # Leave the rest blank if the vessel has none.

  # Doors in watertight bulkheads: hinged or sliding. `at` is the bulkhead's position.
  bulkhead_doors:
    # - {name: Engine room door, at: 24 ft, type: sliding}

  # Large enclosed passageways through a deck or a bulkhead.
  trunks:
    # - {name: Escape trunk, crew_passage: no, watertight_doors: 2}

  # Flotation foam. `buoyancy` is the figure from the submergence test, not the foam's density.
  foam:
    # - {name: Under the cockpit, volume: 40 ft3, buoyancy: 57 lb/ft3, test_duration: 7 days}

  # Fixed ballast: solid or water.
  ballast:
    # - {name: Lead pigs in the keel, type: solid, weight: 800 lb, from: 18 ft, to: 22 ft}
