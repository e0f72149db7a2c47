"""Signatures by the symmetric scheme of Standard Webhooks 1.0.0."""

import hmac
from base64 import b64decode, b64encode

from bot.settings import Settings

_PREFIX = "whsec_"


def signing_key(settings: Settings) -> bytes | None:
    """None if the secret is missing or unreadable. One without the prefix is its own key."""
    secret = settings.webhook_secret.get_secret_value() if settings.webhook_secret else ""
    if not secret.startswith(_PREFIX):
        return secret.encode(errors="replace") or None
    encoded = secret.removeprefix(_PREFIX).rstrip("=")
    try:
        return b64decode(encoded + "=" * (-len(encoded) % 4), validate=True) or None
    except ValueError:
        return None


def signed_headers(key: bytes, message_id: str, timestamp: int, body: bytes) -> dict[str, str]:
    signature = hmac.digest(key, f"{message_id}.{timestamp}.".encode() + body, "sha256")
    return {
        "content-type": "application/json",
        "webhook-id": message_id,
        "webhook-timestamp": str(timestamp),
        "webhook-signature": f"v1,{b64encode(signature).decode()}",
    }
