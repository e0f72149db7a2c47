"""Settings, from the environment or .env. None is required."""

from pathlib import Path
from typing import Literal

from pydantic import Field, SecretStr
from pydantic_settings import BaseSettings, SettingsConfigDict


class Settings(BaseSettings):
    model_config = SettingsConfigDict(
        env_prefix="CARGOBOT_", env_file=".env", env_ignore_empty=True, extra="ignore"
    )

    data_dir: Path = Path("data")
    database_url: SecretStr | None = None
    redis_url: SecretStr | None = None
    files_url: SecretStr | None = None
    public_url: str | None = Field(None, pattern=r"^https?://[^/\s]+/?$")
    rate_limits: Literal["on", "off"] = "on"

    telegram_token: SecretStr | None = None
    telegram_api: str | None = Field(None, pattern=r"^https?://\S+$")
    telegram_proxy: SecretStr | None = None
    telegram_webhook_secret: SecretStr | None = None
    telegram_handover: bool = False

    embed_origins: str = ""
    colour: str = Field("#1a5fb4", pattern=r"^#[0-9a-fA-F]{6}$")

    webhook_url: str | None = Field(None, pattern=r"^https?://\S+$")
    webhook_secret: SecretStr | None = None

    @property
    def database(self) -> str:
        if self.database_url:
            return self.database_url.get_secret_value()
        return f"sqlite:///{self.data_dir.resolve() / 'cargobot.sqlite3'}"

    @property
    def address(self) -> str:
        """What links begin with."""
        return (self.public_url or "http://127.0.0.1:8000").rstrip("/")
