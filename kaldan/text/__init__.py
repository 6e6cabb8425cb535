"""Plain text as it arrives: its bytes, its lines and its paragraphs."""
