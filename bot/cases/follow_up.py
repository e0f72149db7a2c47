"""What follows from a command in the client's conversation."""

from collections.abc import Callable
from typing import Any

from sqlalchemy import select

from bot.cases import claim_messages, order_messages, payment_messages
from bot.cases.voice import Voice
from bot.storage import cases, tables
from bot.storage.messages import Body
from core.cases import commands as c
from core.records.notice import Notice
from dialogs.events import ClaimChanged, StaffJoined, StaffLeft
from dialogs.flows import rating
from dialogs.replies import Attachment, button
from locales import say


def follow_up(voice: Voice, command: c.Command) -> None:
    before, after = voice.change.before, voice.change.after
    if after.held and (not before.held or after.assignee != before.assignee):
        _introduce(voice)
    if tell := _MESSAGES.get(type(command)):
        tell(voice, command)
    has_ended = before.case.is_open and not after.case.is_open
    if has_ended or after.case.status == "accepted":
        _drop_drafts(voice)
    if before.held and not after.held and voice.conversation.state.with_staff and not _held(voice):
        voice.dispatch(StaffLeft())
    if has_ended and after.rating is None:
        buttons = (*rating.buttons(voice.number), button("human", minor=True))
        voice.append("bot", Body(text=say("rating.ask", number=voice.number), buttons=buttons))
    if isinstance(after.case.details, Notice) and after.case.is_open and not before.case.is_open:
        voice.expect_files()
        voice.dispatch(ClaimChanged(voice.number))


def _held(voice: Voice) -> list[int | None]:
    """Who holds each of the client's other cases."""
    conversation, columns = voice.conversation, tables.cases.c
    held = select(columns.assignee).filter_by(conversation_id=conversation.id, held=True)
    return list(conversation.connection.scalars(held.where(columns.number != voice.number)))


def _introduce(voice: Voice) -> None:
    change, assignee = voice.change, voice.change.after.assignee
    member = change.around.colleague(assignee) if assignee else change.actor
    if member and member.name and member.id not in _held(voice):
        voice.dispatch(StaffJoined(member.name))


def _drop_drafts(voice: Voice) -> None:
    """Questions about this case that are still unanswered would now lead nowhere."""
    state, number = voice.conversation.state, voice.number
    state.suspended = {flow: each for flow, each in state.suspended.items() if each.case != number}
    if state.draft and state.draft.case == number:
        state.draft = None


def _reply(voice: Voice, command: c.Reply) -> None:
    """After a case has ended the bot is in charge, so a last word offers a way back to staff."""
    conversation, change = voice.conversation, voice.change
    voice.tell(
        command.text,
        files=[
            Attachment(name=each.name, sha256=each.sha256, media_type=each.media_type)
            for each in command.uploads
        ],
        buttons=[] if change.case.is_open else [button("human", minor=True)],
    )
    if change.actor.id:
        # What a client writes marks all their open cases, so one answer settles the replier's own.
        columns = tables.cases.c
        own = (columns.conversation_id == conversation.id) & (columns.assignee == change.actor.id)
        cases.mark_answered(conversation.connection, own, conversation.now)


def _closed(voice: Voice, command: c.Close) -> None:
    told = say("desk.tell.closed", number=voice.number)
    voice.tell(told, command.reason, payment_messages.paid_so_far(voice))


def _reopened(voice: Voice, command: c.Reopen) -> None:
    voice.tell(say("desk.tell.reopened", number=voice.number), command.reason)


_MESSAGES: dict[type[c.Command], Callable[[Voice, Any], None]] = {
    c.Reply: _reply,
    c.Close: _closed,
    c.Reopen: _reopened,
    c.CorrectFacts: claim_messages.facts_corrected,
    c.LinkPolicy: claim_messages.policy_linked,
    c.ReviewFiles: claim_messages.files_reviewed,
    c.AskForDocuments: claim_messages.documents_asked,
    c.MarkComplete: claim_messages.completed,
    c.MarkIncomplete: claim_messages.uncompleted,
    c.ApprovePayout: claim_messages.approved,
    c.RefusePayout: claim_messages.refused,
    c.ReviseDecision: claim_messages.revised,
    c.RestoreDecision: claim_messages.restored,
    c.RecordPayment: payment_messages.recorded,
    c.ReversePayment: payment_messages.reversed_,
    c.ConfirmPrice: order_messages.price_confirmed,
    c.DeclineOrder: order_messages.declined,
    c.IssuePolicy: order_messages.issued,
    c.CorrectPolicy: order_messages.corrected,
}
