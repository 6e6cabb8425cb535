"""Learning lexicon entries from parallel text."""
