"""Building Danish phrases: word order, inserted words, and every alternative for them."""
