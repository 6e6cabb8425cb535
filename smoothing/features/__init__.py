"""What the decoder knows about a path, one file a feature.

A feature gives named values, and each name has a weight. The part of a name before a stop is the
feature's own, so that switching off `depgrams` also switches off `depgrams.chain`.
"""

from collections.abc import Callable
from pathlib import Path

Values = tuple[tuple[str, float], ...]

WordFeature = Callable[[str], Values]
"""A feature that looks at one word at a time."""

Locate = Callable[[str], Path]
"""Gives the path of a model file, by its name."""
