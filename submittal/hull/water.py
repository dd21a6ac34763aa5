"""The water that a hull floats in unless another is given."""

SEA_WATER = 1025.0
"""In kg/m³."""
