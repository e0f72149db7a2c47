"""A desk full of invented cases, for a first look."""
