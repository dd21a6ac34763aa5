"""The files that a package is made from, and whether one has been saved since it was read."""

from contextlib import closing, suppress
from pathlib import Path

import watchfiles

from submittal.editor.folder import stamp
from submittal.errors import InputError
from submittal.files import decode, read_bytes
from submittal.vessel.document import parse_document


class Inputs:
    """Make one before reading the files, so that a save during the reading is not lost."""

    def __init__(self, file: Path) -> None:
        self._stamps = {file: stamp(file)}
        self._stamps |= {path: stamp(path) for path in _named_in(file)}

    @property
    def saved(self) -> bool:
        return any(stamp(path) != then for path, then in self._stamps.items())

    def wait(self) -> None:
        """Folders are watched, as editors save by replacing a file. Looking each second as well covers
        network drives, which send no notice, and folders that do not exist yet."""
        folders = {path.resolve().parent for path, then in self._stamps.items() if then} or {Path()}
        notices = watchfiles.watch(
            *folders,
            watch_filter=None,
            recursive=False,
            rust_timeout=1000,
            yield_on_timeout=True,
            ignore_permission_denied=True,
        )
        with closing(notices), suppress(FileNotFoundError):
            while not self.saved:
                next(notices)


def _named_in(file: Path) -> list[Path]:
    """Read apart from the vessel, since a refused hull must be watched too."""
    try:
        names = parse_document(decode(read_bytes(file, limit_mb=1), file.name), file.name).files.values()
    except InputError:
        return []
    return [file.parent / name.replace("\\", "/") for name in names]
