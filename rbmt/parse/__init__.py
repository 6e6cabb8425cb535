"""Choosing each word's ending, relation and head with a trained model."""
