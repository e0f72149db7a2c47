"""Replies that the whole team can reuse."""

from typing import Annotated

from fastapi import APIRouter
from sqlalchemy import Connection, select
from starlette.responses import Response

from bot.desk.auth.access import Visit, allowed
from bot.desk.case.fields import Fields, needed
from bot.desk.pages import page, see_other
from bot.desk.refusal import Refusal
from bot.storage import audit
from bot.storage.database import upsert
from bot.storage.tables import saved_replies
from dialogs.events import MAX_TEXT
from locales import say

_LONGEST_TITLE = 80

_Member = Annotated[Visit, allowed("cases")]

router = APIRouter()


def filled(text: str, number: str, name: str) -> str:
    for mark, value in (("desk.replies.number_mark", number), ("desk.replies.name_mark", name)):
        text = text.replace(say(mark), value)
    return text


@router.get("/desk/replies")
async def show_replies(visit: _Member) -> Response:
    return await _page(visit)


@router.post("/desk/replies")
async def save_reply(visit: _Member) -> Response:
    """A title that is taken is refused, unless the form is that reply's own."""

    def save(connection: Connection) -> None:
        fields = Fields(visit.form, visit.services.clock())
        title = needed(fields.text("title", _LONGEST_TITLE), "title")
        text = needed(fields.text("text", MAX_TEXT), "text")
        new = upsert(connection, saved_replies).values(title=title, text=text)
        if visit.field("edits"):
            new = new.on_conflict_do_update(index_elements=["title"], set_={"text": text})
        else:
            new = new.on_conflict_do_nothing()
        saved = connection.scalar(new.returning(saved_replies.c.id))
        if saved is None:
            raise Refusal("desk.error.title_taken", 409)
        audit.record(connection, visit.services.clock(), visit.member, "reply_saved", subject=saved)

    try:
        await visit.services.database.write(save)
    except Refusal as refusal:
        return await _page(visit, refusal)
    return see_other("/desk/replies")


@router.post("/desk/replies/delete")
async def delete_reply(visit: _Member) -> Response:
    def delete(connection: Connection) -> None:
        named = saved_replies.delete().filter_by(title=visit.field("title"))
        if deleted := connection.scalar(named.returning(saved_replies.c.id)):
            now = visit.services.clock()
            audit.record(connection, now, visit.member, "reply_deleted", subject=deleted)

    await visit.services.database.write(delete)
    return see_other("/desk/replies")


async def _page(visit: Visit, refusal: Refusal | None = None) -> Response:
    query = select(saved_replies).order_by(saved_replies.c.title)
    replies = await visit.services.database.read(lambda each: each.execute(query).all())
    status, error = (refusal.status, refusal.text) if refusal else (200, None)
    return page(visit, "replies.html", status, error=error, replies=replies, typed=visit.form)
