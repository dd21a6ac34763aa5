"""The process that meshes one CAD file. Its one argument is the folder that holds the request and the answer."""

import json
import sys
from pathlib import Path
from typing import Any

import numpy as np

from submittal.errors import InputError, refusal
from submittal.hull.cad import iges, rhino, step
from submittal.hull.readers.meshes import MOST_TRIANGLES

_READERS = {"Rhino": rhino.read, "IGES": iges.read, "STEP": step.read}


def answer(folder: Path) -> dict[str, Any]:
    request = json.loads((folder / "request.json").read_text())
    try:
        found = _READERS[request["kind"]](folder / "model", request["layers"])
        if len(found.mesh.faces) > MOST_TRIANGLES:
            message = f"The surfaces mesh to over {MOST_TRIANGLES:,} triangles."
            raise refusal(message, "Choose the hull's own with `layers`, or export them alone.")
    except InputError as error:
        problem = error.problems[0]
        return {"message": problem.message, "fix": problem.fix, "key": problem.key}
    except ImportError as error:
        fix = 'In your copy of Submittal\'s source, install it again with `uv tool install --reinstall ".[cad]"`.'
        return {"message": f"The CAD extra cannot be loaded: {error}.", "fix": fix, "key": None}
    mesh = found.mesh.welded().compacted()
    np.save(folder / "vertices.npy", mesh.vertices)
    np.save(folder / "faces.npy", mesh.faces)
    return {"unit": found.unit, "meters": found.meters, "notes": found.notes, "doubts": found.doubts}


if __name__ == "__main__":
    # cascadio loads trimesh if it can. That takes longer than a small file does to mesh, and we do not use it.
    sys.modules["trimesh"] = None  # type: ignore[assignment]
    Path(sys.argv[1], "answer.json").write_text(json.dumps(answer(Path(sys.argv[1]))))
