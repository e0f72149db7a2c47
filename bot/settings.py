"""Settings, from the environment or .env. None is required."""

from ipaddress import ip_network
from pathlib import Path
from typing import Literal

from pydantic import Field, SecretStr, field_validator
from pydantic_settings import BaseSettings, SettingsConfigDict


class BadUrl(ValueError):
    """Someone must mend a setting. The text names it, and holds none of its value."""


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
    trusted_proxies: str = ""
    drain_seconds: float = Field(0, ge=0, le=300)
    log_format: Literal["auto", "json", "text"] = "auto"
    metrics_token: SecretStr | None = None

    # Three years outlast the two-year limitation of Civil Code 966.
    retention_days: int = Field(1096, ge=1, le=36500)
    chat_retention_days: int = Field(90, ge=1, le=36500)

    telegram_token: SecretStr | None = None
    telegram_api: str | None = Field(None, pattern=r"^https?://\S+$")
    telegram_proxy: SecretStr | None = None
    telegram_webhook_secret: SecretStr | None = None
    telegram_handover: bool = False

    embed_origins: str = ""
    colour: str = Field("#1a5fb4", pattern=r"^#[0-9a-fA-F]{6}$")

    webhook_url: str | None = Field(None, pattern=r"^https?://\S+$")
    webhook_secret: SecretStr | None = None
    webhook_every_command: bool = False

    @field_validator("trusted_proxies")
    @classmethod
    def _lists_networks(cls, listed: str) -> str:
        networks = [ip_network(each) for each in listed.replace(",", " ").split()]
        return ",".join(map(str, networks))

    @property
    def database(self) -> str:
        if self.database_url:
            return self.database_url.get_secret_value()
        return f"sqlite:///{self.data_dir.resolve() / 'cargobot.sqlite3'}"

    @property
    def address(self) -> str:
        """What links begin with."""
        return (self.public_url or "http://127.0.0.1:8000").rstrip("/")
