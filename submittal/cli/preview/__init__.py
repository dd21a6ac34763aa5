"""The package as a page that follows its vessel file."""
