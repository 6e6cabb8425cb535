"""A Constraint Grammar engine for the subset of CG-3 that docs/grammars.md lists."""
