"""The ways that clients reach us, and what those ways share."""
