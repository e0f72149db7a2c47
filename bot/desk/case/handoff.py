"""Who answers the client: the bot, or a member of staff."""

from sqlalchemy import select

from bot.desk.auth import accounts
from bot.desk.case.acting import Act
from bot.desk.refusal import Refusal
from bot.services import Services
from bot.storage.conversations import Conversation
from bot.storage.tables import cases
from dialogs.events import StaffJoined, StaffLeft


def take(act: Act) -> None:
    if not act.case.is_open:
        raise Refusal("desk.error.wrong_stage", 409)
    if act.held and act.assignee == act.member.id:
        return
    is_mine = cases.c.assignee == act.member.id
    mine = select(cases.c.id).filter_by(conversation_id=act.conversation.id, held=True)
    is_introduced = act.connection.scalar(mine.where(is_mine).limit(1)) is not None
    act.own()
    act.assign(act.member.id, held=True)
    if not is_introduced:
        act.visit.services.turns.dispatch(act.conversation, StaffJoined(act.member.name))
    act.log("taken")


def give_back(act: Act) -> None:
    """The case stays assigned, and the bot speaks again."""
    _check_is_ours_to_pass(act)
    if act.held:
        let_go(act, act.assignee)
        act.log("given_back")


def assign(act: Act) -> None:
    _check_is_ours_to_pass(act)
    chosen = act.visit.field("assignee")
    everyone = {str(each.id): each for each in accounts.members(act.connection) if each.is_active}
    if chosen and chosen not in everyone:
        raise Refusal("desk.error.no_colleague")
    member = everyone.get(chosen)
    if (member.id if member else None) == act.assignee:
        return
    if member and act.held:
        act.assign(member.id, held=True)
        act.visit.services.turns.dispatch(act.conversation, StaffJoined(member.name))
    else:
        let_go(act, member.id if member else None)
    act.log("assigned" if member else "unassigned", member.login if member else None)


def let_go(act: Act, assignee: int | None) -> None:
    act.assign(assignee, held=False)
    _resume_if_free(act.visit.services, act.conversation)


async def release_cases_of(services: Services, member_id: int) -> None:
    """For a member disabled or out of a trade: open cases go to the queue, clients to the bot."""
    theirs = (cases.c.assignee == member_id) & cases.c.priority.is_not(None)

    def release(conversation: Conversation) -> None:
        here = cases.update().where(theirs, cases.c.conversation_id == conversation.id)
        conversation.connection.execute(here, {"assignee": None, "held": False})
        _resume_if_free(services, conversation)

    query = select(cases.c.conversation_id).where(theirs).distinct()
    for conversation in await services.database.read(lambda each: each.scalars(query).all()):
        await services.turns.run(conversation, release)


def _resume_if_free(services: Services, conversation: Conversation) -> None:
    held = select(cases.c.id).filter_by(conversation_id=conversation.id, held=True).limit(1)
    if conversation.state.with_staff and conversation.connection.scalar(held) is None:
        services.turns.dispatch(conversation, StaffLeft())


def _check_is_ours_to_pass(act: Act) -> None:
    if (other := act.other_assignee()) and not act.member.may("admin"):
        raise Refusal("desk.error.taken", 409, name=other.name)
