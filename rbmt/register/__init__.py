"""Telling official text from other text, since they call for different Danish words."""
