"""Opening the editor with no terminal: `submittal shortcut`, and the program that its icon starts."""

import io
import os
import plistlib
import re
import shlex
import shutil
import sys
import sysconfig
from contextlib import redirect_stderr, redirect_stdout, suppress
from pathlib import Path

from submittal.errors import refusal
from submittal.files import write_bytes

_PROGRAM = "submittal-editor"


def shortcut() -> None:
    """Make an icon that opens the editor with no terminal."""
    import platformdirs

    program = shutil.which(_PROGRAM, path=sysconfig.get_path("scripts")) or shutil.which(_PROGRAM)
    if program is None:
        raise refusal(f"The program {_PROGRAM} is not installed.", "Install Submittal again.")
    if sys.platform == "win32":
        # The launcher holds the path of its Python, so a copy of it works from anywhere.
        icon = platformdirs.user_desktop_path() / "Submittal.exe"
        write_bytes(icon, Path(program).read_bytes())
    elif sys.platform == "darwin":
        icon = Path.home() / "Applications/Submittal.app"
        about = {"CFBundleExecutable": "open", "CFBundleName": "Submittal", "CFBundlePackageType": "APPL"}
        write_bytes(icon / "Contents/Info.plist", plistlib.dumps(about))
        write_bytes(icon / "Contents/MacOS/open", f"#!/bin/sh\nexec {shlex.quote(program)}\n".encode())
        (icon / "Contents/MacOS/open").chmod(0o755)
    else:
        icon = platformdirs.user_data_path() / "applications/submittal.desktop"
        quoted = re.sub(r'["`$]', r"\\\\\g<0>", program.replace("\\", "\\" * 4)).replace("%", "%%")
        entry = f'[Desktop Entry]\nType=Application\nName=Submittal\nExec="{quoted}" %f\nTerminal=false\n'
        write_bytes(icon, entry.encode())
    print(f"Wrote {icon}. Open it to choose a vessel file, or to start one.")


def open_editor() -> None:
    """`submittal edit`, for a process that has nowhere to print."""
    from submittal.cli import main

    arguments = sys.argv[1:] or _chosen_file()
    if not arguments:
        return
    sys.argv[1:] = ["edit", *arguments]
    errors = io.StringIO()
    try:
        with (
            Path(os.devnull).open("w", encoding="utf-8") as out,
            redirect_stdout(out),
            redirect_stderr(errors),
        ):
            main()
    except SystemExit as end:
        if end.code:
            _tell(errors.getvalue())
        raise
    except Exception as error:
        _tell(f"The editor failed: {error!r}")
        raise


def _chosen_file() -> list[str]:
    import platformdirs

    documents = platformdirs.user_documents_path()
    try:
        from tkinter import Tk, filedialog

        window = Tk()
    except Exception:
        # This Python has no Tk, or there is no display.
        return [str(documents / "Submittal/vessel.yaml")]
    window.withdraw()
    name = filedialog.asksaveasfilename(
        title="Choose a vessel file to open, or type a name for a new one",
        initialdir=documents,
        defaultextension=".yaml",
        filetypes=[("Vessel files", "*.yaml *.yml")],
        confirmoverwrite=False,
    )
    window.destroy()
    return [name] if name else []


def _tell(message: str) -> None:
    if sys.stderr:
        print(message, file=sys.stderr)
    with suppress(Exception):
        from tkinter import Tk, messagebox

        Tk().withdraw()
        messagebox.showerror("Submittal", message)
