"""The `submittal` command."""

import io
import sys
from importlib import import_module
from typing import TYPE_CHECKING, Annotated

from submittal.cli import startup
from submittal.cli.progress_bar import progress_bar
from submittal.errors import InputError
from submittal.progress import reporter
from submittal.version import __version__

if TYPE_CHECKING:
    from typer import Typer

REFUSED = 2

# Each module's commands, in the order of the help.
_COMMANDS = {
    "starter_commands": ("new", "declarations", "schema"),
    "package_commands": ("check", "build"),
    "draw_commands": ("draw",),
    "preview_commands": ("edit", "preview"),
    "limit_commands": ("limits", "bulkheads"),
    "hull_commands": ("hydrostatics", "gz", "ghs"),
    "archive_commands": ("sign", "verify", "extract", "regenerate", "diff"),
    "desktop": ("shortcut",),
}


def application(asked: str = "") -> "Typer":
    """A command that is asked for does not wait for the others to load. Any other word gets them all."""
    import typer

    def print_version(wanted: bool) -> None:
        if wanted:
            print(f"submittal {__version__}")
            raise typer.Exit

    def options(
        version: Annotated[
            bool, typer.Option("--version", callback=print_version, help="Print the version.")
        ] = False,
    ) -> None:
        startup.import_pint_alone()

    app = typer.Typer(
        help="Calculation packages for small passenger vessels under 46 CFR Subchapters T, K and S.",
        callback=options,
        add_completion=False,
        no_args_is_help=True,
        pretty_exceptions_enable=False,
        rich_markup_mode=None,
    )
    modules = {name: module for module, names in _COMMANDS.items() for name in names}
    for name in [asked] if asked in modules else modules:
        app.command()(getattr(import_module(f"{__name__}.{modules[name]}"), name))
    return app


def main() -> None:
    startup.hasten(is_check=sys.argv[1:2] == ["check"])
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            # A legacy console must not turn a result into a traceback.
            stream.reconfigure(encoding=None if stream.isatty() else "utf-8", errors="replace")
    reporter.set(progress_bar)
    try:
        application(*sys.argv[1:2])(prog_name="submittal")
    except InputError as error:
        number = len(error.problems)
        print(error, f"{number} problem{'s' if number > 1 else ''}.", sep="\n", file=sys.stderr)
        sys.exit(REFUSED)
