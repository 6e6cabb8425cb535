"""An offline translator from Greenlandic to Danish."""

from typing import TYPE_CHECKING

from kaldan.errors import KaldanError

if TYPE_CHECKING:
    from kaldan.translator import Translator

__all__ = ["KaldanError", "Translator"]


def __getattr__(name: str) -> object:
    # Commands that do not translate start without the pipeline.
    if name == "Translator":
        from kaldan.translator import Translator

        return Translator
    raise AttributeError(f"module 'kaldan' has no attribute '{name}'")
