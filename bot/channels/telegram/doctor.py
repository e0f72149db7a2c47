"""Whether Telegram can be served, and if not, why."""

from aiogram.methods import GetMe, GetWebhookInfo
from aiogram.types import WebhookInfo

from bot.channels.failures import BadSetting, CallFailed
from bot.channels.telegram.api import Api
from bot.channels.telegram.channel import OFF
from bot.channels.telegram.webhook import registration
from bot.settings import Settings

_SECONDS = 10


async def diagnose(settings: Settings) -> tuple[bool, str]:
    """It only reads, so it is safe beside a running server."""
    if settings.telegram_token is None:
        return True, OFF
    try:
        webhook, api = registration(settings), Api(settings)
    except BadSetting as error:
        return False, str(error)
    try:
        me = await api.call(GetMe(), _SECONDS)
        info = await api.call(GetWebhookInfo(), _SECONDS)
    except CallFailed as error:
        return False, str(error)
    finally:
        await api.close()
    is_well, finding = _judge(info, webhook.url if webhook else None)
    return is_well, f"@{me.username}: {finding}; updates waiting: {info.pending_update_count}"


def _judge(info: WebhookInfo, wanted: str | None) -> tuple[bool, str]:
    if wanted is None:
        return True, "polling, once `cargobot serve` removes the webhook" if info.url else "polling"
    if not info.url and not wanted.startswith("https://"):
        return False, "a webhook needs an https:// address in CARGOBOT_PUBLIC_URL"
    if not info.url:
        return True, f"webhook at {wanted}, once `cargobot serve` sets it"
    if info.url != wanted:
        # Another program's address may hold its secret, so it is not shown.
        return False, f"the webhook points elsewhere, not at {wanted}"
    if info.last_error_message and info.pending_update_count:
        return False, f"Telegram cannot deliver to {wanted} ({info.last_error_message})"
    return True, f"webhook at {wanted}"
