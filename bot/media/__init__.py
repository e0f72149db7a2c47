"""Clients' files, kept byte for byte under their SHA-256."""
