"""Running an install: logs, metrics, backups and the doctor."""
