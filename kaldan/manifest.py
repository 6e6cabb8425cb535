"""The record, beside the models, of how each was made."""

import json
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from kaldan.atomic import replacing
from kaldan.errors import KaldanError

NAME = "manifest.json"
FORMAT = 1


def read(folder: Path) -> dict[str, dict[str, Any]]:
    """The record of each model in `folder`, by file name."""
    path = folder / NAME
    if not path.exists():
        return {}
    try:
        manifest = json.loads(path.read_text("utf-8"))
        version, models = manifest["format"], dict(manifest["models"])
    except (ValueError, KeyError, TypeError) as error:
        raise KaldanError(f"{path}: damaged manifest") from error
    if version != FORMAT:
        raise KaldanError(f"{path}: format {version} needs a newer kaldan")
    return models


def record(model: Path, command: str, inputs: Mapping[str, str], **facts: object) -> None:
    """Note what made `model`. `inputs` gives the source and licence of each input, by name."""
    models = read(model.parent)
    models[model.name] = {"command": command, "inputs": dict(inputs), **facts}
    manifest = {"format": FORMAT, "models": dict(sorted(models.items()))}
    with replacing(model.parent / NAME) as scratch:
        scratch.write_text(json.dumps(manifest, indent=2, ensure_ascii=False) + "\n", "utf-8")
