"""Carrying out commands on cases: storing what `core.cases` decides, and telling the client."""
