"""The vessel file: its models, and reading it with every fault located."""
