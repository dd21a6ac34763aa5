"""Results laid out as JSON, HTML and PDF. Nothing here decides a verdict."""
