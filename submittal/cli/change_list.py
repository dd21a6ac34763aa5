"""What `diff` prints."""

from submittal.archive.findings import printable
from submittal.report.changes import Changes


def print_changes(changes: Changes) -> None:
    for title, lines in changes.groups.items():
        print(title)
        for what, old, new in lines:
            print(printable(f"  {what}: {old} -> {new}"))
        print()
    print(printable(" ".join((changes.tally, *changes.remarks))))
