"""What a translator needs to know about a sentence, derived from its lattice. No HTTP here."""
