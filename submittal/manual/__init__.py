"""Help for writing a vessel file, generated from the models and registers: starters, schema, reference."""
