"""Keeping the core lexicon in order: where an entry goes, and what is wrong with it."""
