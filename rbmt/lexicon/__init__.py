"""The bilingual lexicon: its entries, their text format and their store."""
