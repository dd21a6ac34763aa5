"""The keys of the vessel file. A field's docstring is its entry in the manual and in the JSON Schema."""
