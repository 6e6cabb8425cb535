"""Spell checking: which words are doubtful, and what may have been meant."""

from rbmt.analyse.analyser import Analyser
from rbmt.cohort import Token

MOST_SUGGESTIONS = 3
# A guess at a name, an acronym or a loan is no sign of a mistake.
_DOUBTFUL = frozenset(
    {"?", "Heur/Spell", "Heur/Old", "Heur/Hyphen", "Heur/Adapted", "Heur/Stem", "Heur/Ending"}
)


def doubt(token: Token, analyser: Analyser) -> list[str] | None:
    """The suggestions for a doubtful word, in its own case, or None if it seems right."""
    if token.kind != "word":
        return None
    tags = analyser.analyse(token).readings[0].tags
    if "Heur/Case" in tags:
        return [token.text.upper() if _is_acronym(token, analyser) else token.text.capitalize()]
    if _DOUBTFUL.isdisjoint(tags):
        return None
    suggestions = analyser.suggestions(token.text)[:MOST_SUGGESTIONS]
    if token.text.isupper():
        return [word.upper() for word in suggestions]
    return [word.capitalize() if token.text[0].isupper() else word for word in suggestions]


def _is_acronym(token: Token, analyser: Analyser) -> bool:
    return analyser.analyse(token).readings[0].root == token.text.upper()
