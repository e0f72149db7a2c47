"""The desk, where staff work on cases."""
