"""Where the web chat fetches a client's copy of their data."""

from fastapi import APIRouter, Response

from bot.channels.papers import draw
from bot.channels.web.access import App, Own, keep_within, refusals
from bot.channels.web.shapes import PREFIX
from bot.media.serving import download_headers
from bot.storage.rate_limits import Rate
from dialogs.flows.privacy import extract_file

EXTRACTS = Rate("extracts", 10, 60)

router = APIRouter(prefix=PREFIX, tags=["chat"])


@router.get(
    "/documents/my_data/all",
    response_class=Response,
    responses={200: {"content": {"text/plain": {}}}} | refusals(401, 429),
)
async def read_own_data(services: App, conversation: Own) -> Response:
    """What is held on this conversation's client."""
    await keep_within(services, EXTRACTS, str(conversation))
    text, file = await draw(services, conversation, "my_data", ""), extract_file()
    return Response(text, media_type=file.media_type, headers=download_headers(file.name))
