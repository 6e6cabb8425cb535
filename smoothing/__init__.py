"""The statistical half: it ranks the paths of a lattice."""
