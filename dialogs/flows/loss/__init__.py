"""From the first word of a loss to a complete claim file."""
