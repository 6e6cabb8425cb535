"""The error that the rule-based half reports."""


class DataError(Exception):
    """A grammar, lexicon or model is missing or wrong. The one-line message names file and line."""
