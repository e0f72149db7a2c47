"""The Telegram channel. It is imported only when a token is set."""
