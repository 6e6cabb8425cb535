"""Cutting words into the runs of morphemes that are translated as one."""
