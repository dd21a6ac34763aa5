"""The vessel with water in it: spaces, damage cases, and how it floats. Metres and radians."""
