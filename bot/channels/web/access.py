"""Who is asking, how often they may, and how the chat routes refuse."""

from functools import partial
from typing import Annotated, Any

from fastapi import Depends, HTTPException, Request
from fastapi.openapi.models import HTTPBearer
from fastapi.security.base import SecurityBase
from fastapi.security.utils import get_authorization_scheme_param
from pydantic import BaseModel

from bot.rules.errors import BadRequest
from bot.services import Services
from bot.storage import conversations
from bot.storage.conversations import UnknownConversation, WebToken
from bot.storage.rate_limits import Rate

# A whole fleet can share one mobile address, so turns are counted by chat, not by address.
NEW_CHATS = Rate("new_chats", 600, 60)
TURNS = Rate("turns", 240, 60)
DOWNLOADS = Rate("downloads", 240, 60)

_REFUSALS = {
    400: "The body cannot be read.",
    401: "The token is missing, unknown or revoked.",
    404: "This conversation has no such thing.",
    413: "The body is too large.",
    422: "A field is missing or wrong.",
    429: "Too much at once. Repeat the request after `Retry-After` seconds.",
    503: "Storage is unavailable. Repeat the request with the same id.",
}


class Refusal(BaseModel):
    detail: str


def refusals(*statuses: int) -> dict[int | str, dict[str, Any]]:
    """Their descriptions for OpenAPI."""
    return {
        each: {"description": _REFUSALS[each], "model": BadRequest if each == 422 else Refusal}
        for each in (*statuses, 503)
    }


def services_of(request: Request) -> Services:
    """For the busiest routes, where solving a dependency is a cost that shows."""
    services: Services = request.app.state.services
    return services


async def _services(request: Request) -> Services:
    return services_of(request)


class _Bearer(SecurityBase):
    model = HTTPBearer()
    scheme_name = "HTTPBearer"

    async def __call__(self, request: Request) -> WebToken:
        scheme, token = get_authorization_scheme_param(request.headers.get("Authorization"))
        if scheme.lower() != "bearer" or not token:
            raise UnknownConversation
        return WebToken(token)


bearer = _Bearer()
App = Annotated[Services, Depends(_services)]
Token = Annotated[WebToken, Depends(bearer)]


async def own_conversation(services: App, token: Token) -> int:
    return await services.database.read(partial(conversations.find, token=token))


Own = Annotated[int, Depends(own_conversation)]


async def keep_within(services: Services, rate: Rate, subject: str) -> None:
    if not await services.rates.allows(rate, subject):
        cause = f"rate: more than {rate.count} requests in {rate.seconds} seconds"
        raise HTTPException(429, cause, {"Retry-After": "10"})
