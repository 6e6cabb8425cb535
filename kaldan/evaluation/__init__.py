"""Measuring translations against references, and comparing two systems."""
