"""Readers of meshes, tables of offsets and GHS geometry files."""
