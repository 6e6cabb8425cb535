"""Installing a public dictionary as a layer of the lexicon."""
