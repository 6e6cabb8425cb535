"""The treebank: our labels, joined to the sentences of the public data."""
