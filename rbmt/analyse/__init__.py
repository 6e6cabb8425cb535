"""Morphological analysis: a finite-state analyser, and guessers for what it rejects."""
