"""A case's page, and its forms."""
