"""Making one connected tree of morpheme tokens from the links between words."""
