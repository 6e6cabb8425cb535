"""Lexical transfer: the translations of each node whose conditions the tree meets."""
