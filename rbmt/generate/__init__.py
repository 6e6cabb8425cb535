"""Danish word forms."""
