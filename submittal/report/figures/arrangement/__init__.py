"""The arrangement sheet: a profile, a plan of each deck and a section, to scale, with their key."""
