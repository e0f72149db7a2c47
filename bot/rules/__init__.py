"""Rulebooks on disk, and the routes that serve them."""
