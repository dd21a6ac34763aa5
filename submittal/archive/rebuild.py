"""A package made again from its own attachments."""

from functools import cached_property

from submittal.archive.manifest import Manifest, this_environment, this_program
from submittal.archive.opened import Package
from submittal.archive.package import assemble, carried
from submittal.errors import InputError
from submittal.report import html
from submittal.rules.assessment import assess


class Rebuild:
    """Raises InputError if the inputs are not whole, or this version refuses them."""

    def __init__(self, package: Package) -> None:
        source, changes = package.source(), package.changes()
        assert package.manifest
        self.package, self.claimed = package, package.manifest
        self.assessment = assess(source)
        self.page = html.for_print(self.assessment, changes)
        self.files = carried(self.assessment, changes, self.page.data_files)

    @cached_property
    def made(self) -> tuple[bytes, Manifest]:
        """The PDF and its manifest. Only this step needs Pango."""
        return assemble(self.assessment, self.page, self.files)

    @property
    def same_program(self) -> bool:
        return self.claimed.program.digest == this_program().digest

    @property
    def same_installation(self) -> bool:
        try:
            return self.same_program and self.claimed.environment == this_environment()
        except InputError:
            return False

    @property
    def same_last_digits(self) -> bool:
        """Another processor can move them, with every library the same."""
        return self.package.only("results") == next(f.data for f in self.files if f.role == "results")
