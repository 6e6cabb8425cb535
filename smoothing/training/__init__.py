"""Everything that makes a model. Translating imports none of it."""
