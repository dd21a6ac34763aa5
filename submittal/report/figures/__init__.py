"""Drawings and plots. matplotlib is loaded with this package, so only building a package imports it."""
