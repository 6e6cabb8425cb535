"""The rule-based half: every stage from Greenlandic text to a lattice of Danish."""
