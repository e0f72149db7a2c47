"""Who has a case, and whether they or the bot answer its client."""

from core.cases import commands as c
from core.cases.actors import Actor
from core.cases.change import Change, Standing, Surroundings
from core.cases.refusals import Refused, conflict, invalid, objection


def owner_of(around: Surroundings, standing: Standing) -> Actor | None:
    """Someone disabled, or of another trade, keeps nobody from the case."""
    owner = around.colleague(standing.assignee) if standing.assignee else None
    return owner if owner and owner.may_conclude(standing.case.details.kind) else None


def pick_up(change: Change) -> None:
    """Work on a case that has nobody assigns it; a colleague's open case is left alone."""
    if change.actor.kind != "staff":
        return
    if change.case.is_open:
        _leave_a_colleagues(change)
    change.assign(change.actor.id, held=change.after.held)
    if change.case.status == "new":
        change.save("in_progress")


def take(change: Change, command: c.Take | c.Reply) -> None:
    """Another trade may talk to the client, and the case goes on waiting for its own."""
    if change.actor.kind != "staff":
        raise Refused("forbidden", objection("refusal.forbidden"))
    if change.actor.may_conclude(change.case.details.kind):
        pick_up(change)
    else:
        _leave_a_colleagues(change)
        change.assign(None, held=False)
    change.assign(change.after.assignee, held=True)
    if change.after != change.before:
        change.log("taken")


def reply(change: Change, command: c.Reply) -> None:
    """A last word on an ended case leaves the bot in charge."""
    if not command.text.strip() and not command.uploads:
        raise invalid("refusal.no_text")
    if change.case.is_open and change.actor.kind == "staff":
        take(change, command)
    change.log("replied")


def add_note(change: Change, command: c.AddNote) -> None:
    if change.actor.kind != "staff":
        raise Refused("forbidden", objection("refusal.forbidden"))
    change.log("noted")


def give_back(change: Change, command: c.GiveBack) -> None:
    if not change.actor.may("admin"):
        _leave_a_colleagues(change)
    if change.after.held:
        change.assign(change.after.assignee, held=False)
        change.log("given_back")


def assign(change: Change, command: c.Assign) -> None:
    if not change.actor.may("admin"):
        _leave_a_colleagues(change)
    if command.assignee is None:
        if change.after.assignee is not None or change.after.held:
            change.assign(None, held=False)
            change.log("unassigned")
        return
    member, kind = change.around.colleague(command.assignee), change.case.details.kind
    if member is None:
        raise invalid("refusal.no_colleague")
    if not member.may_conclude(kind):
        raise invalid(f"refusal.other_trade.{kind}", name=member.name)
    if member.id != change.after.assignee:
        change.assign(member.id, held=change.after.held)
        change.log("assigned", member.login)


def _leave_a_colleagues(change: Change) -> None:
    if change.before.assignee == change.actor.id:
        return
    if owner := owner_of(change.around, change.before):
        raise conflict("refusal.taken", name=owner.name)
