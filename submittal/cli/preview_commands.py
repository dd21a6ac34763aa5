"""`edit` and `preview`."""

import os
import sys
from contextlib import suppress
from typing import Annotated

import typer

from submittal.cli.package_commands import VesselPath
from submittal.errors import refusal

_Port = Annotated[
    int, typer.Option(min=0, max=65535, show_default=False, help="The port. By default, a free one.")
]


def edit(
    file: VesselPath,
    port: _Port = 0,
    no_open: Annotated[
        bool, typer.Option("--no-open", help="Print the address without opening a browser.")
    ] = False,
) -> None:
    """Fill in the vessel file in your browser, with the boat drawn as you type. A new file is created.

    Quit on the page, or Ctrl-C, stops it.
    """
    from submittal.editor.app import editing

    with editing(file, port) as (address, session), suppress(KeyboardInterrupt):
        print(address, flush=True)
        print(f"Editing {file}. Quit on the page, or Ctrl-C, stops it.", file=sys.stderr, flush=True)
        if not no_open:
            _open_in_browser(address)
        # Windows cannot interrupt a wait that has no end.
        while not session.closed.wait(0.5):
            pass
    if session.is_working:
        # Everything is saved. Python would abort if it shut down under a calculation in compiled code.
        os._exit(0)


def _open_in_browser(address: str) -> None:
    import webbrowser

    webbrowser.open(address)


def preview(
    file: VesselPath,
    port: _Port = 0,
    browser: Annotated[bool, typer.Option("--open", help="Open the page in your browser.")] = False,
) -> None:
    """Show the package in a browser on this machine, and refresh it on each save. Ctrl-C stops it."""
    if not file.is_file():
        raise refusal("There is no such file.", "Check its name and folder.", file=str(file))
    with suppress(KeyboardInterrupt):
        from submittal.cli.preview.follow import follow
        from submittal.cli.preview.page import Page
        from submittal.cli.preview.shown import showing

        with showing(Page(file.name).html(), port) as server:
            print(f"Previewing {file} at {server.address} (Ctrl-C stops it)", flush=True)
            if browser:
                _open_in_browser(server.address)
            follow(file, server.publish)
