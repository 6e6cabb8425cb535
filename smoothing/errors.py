"""The error that the statistical half reports."""


class ModelError(Exception):
    """A model or its training input is missing or damaged. The one-line message names the file."""
