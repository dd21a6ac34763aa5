"""The regulation: one module for each section of 46 CFR, grouped by part."""
