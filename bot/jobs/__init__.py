"""Durable background work. See docs/jobs.md."""
