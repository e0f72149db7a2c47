"""Kinds of question that several flows ask."""
