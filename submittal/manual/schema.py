"""The JSON Schema of the vessel file, with which editors complete and check it."""

import json
from typing import Any

from submittal.vessel.descriptions import descriptions
from submittal.vessel.messages import models
from submittal.vessel.models.file import VesselFile


def schema() -> dict[str, Any]:
    whole = VesselFile.model_json_schema()
    classes = {each.__name__: each for _, each in models()}
    for name, model in ((VesselFile.__name__, whole), *whole["$defs"].items()):
        texts = descriptions(classes[name])
        for key, entry in model["properties"].items():
            entry["description"] = texts[key]
            entry.pop("default", None)
            if key not in model.get("required", ()) and {"type": "null"} not in entry.get("anyOf", ()):
                # A key left blank counts as left out.
                description = entry.pop("description", "")
                model["properties"][key] = {"anyOf": [entry, {"type": "null"}], "description": description}
    return {"$schema": "https://json-schema.org/draft/2020-12/schema", **whole}


def schema_text() -> str:
    return json.dumps(schema(), indent=1) + "\n"
