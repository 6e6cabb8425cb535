"""Choosing among readings, and finding the function and the head of each word."""
