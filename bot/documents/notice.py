"""The notice of loss, which is also the receipt. Flags and the verdict are for staff only."""

from collections.abc import Iterator

from bot.documents.loss import Loss
from bot.documents.sheet import (
    Block,
    Bullets,
    Callout,
    Field,
    Fields,
    Grid,
    Heading,
    Sheet,
    Signatures,
    Text,
)
from bot.documents.wording import by_operator, captions
from core.records.notice import Assessment
from dialogs.citing import cite_worked
from dialogs.times import moment_text, span_text
from locales import say


def notice_sheet(loss: Loss) -> Sheet:
    return Sheet(
        title=say("paper.notice.title", number=loss.number),
        subtitle=say("paper.dated", day=loss.notice.notified_at.astimezone(loss.zone)),
        blocks=[*_receipt(loss), *_form(loss), *_deadline(loss), *_files(loss)],
        issuer=loss.library.operator.name,
    )


def _receipt(loss: Loss) -> Iterator[Block]:
    yield Callout(
        say("paper.notice.received", at=moment_text(loss.notice.notified_at, loss.zone)),
        say(
            "paper.notice.registered",
            operator=by_operator(loss.library),
            at=moment_text(loss.registered_at, loss.zone),
        ),
    )


def _form(loss: Loss) -> Iterator[Block]:
    notice, policy = loss.notice, loss.own_policy
    book = loss.library.pinned(policy.edition_id, policy.rulebook) if policy else None
    yield Fields(
        [
            Field(say("paper.notice.to"), book.about.insurer if book else None),
            Field(say("paper.notice.attention")),
            Field(say("paper.notice.from"), loss.holder),
            Field(say("paper.contact"), notice.contact),
        ]
    )
    yield Heading(say("paper.carriage"))
    yield Fields([Field(say("paper.notice.policy"), notice.policy_number), *loss.carriage()])
    yield Heading(say("paper.event"))
    rows = loss.event()
    if notice.learned:
        rows.insert(1, Field(say("paper.notice.learned"), span_text(notice.learned, loss.zone)))
    yield Fields([*rows, loss.estimate()])
    yield Signatures([say("paper.applicant")], captions("position", "sealed", "name"))


def _deadline(loss: Loss) -> Iterator[Block]:
    found = loss.notice.assessment
    yield Heading(say("paper.notice.deadline"))
    if found is None or found.due is None or found.latest is None or found.timeliness is None:
        yield Text(say("paper.notice.deadline_unknown"))
        return
    due, latest = (moment_text(each, loss.zone) for each in (found.due, found.latest))
    parts = [say(f"paper.notice.{found.timeliness}", due=due, latest=latest)]
    if found.timeliness != "on_time":
        parts.append(say("loss.still_considered"))
    yield Text(" ".join([*parts, *_basis(loss, found)]))
    # Steps about the carrier belong to another paper.
    of_carrier = {each.clause for each in loss.library.law.carrier}
    steps = [each for each in found.deadline_steps if each.clause not in of_carrier]
    yield Bullets([cite_worked(each) for each in steps], small=True)


def _basis(loss: Loss, found: Assessment) -> Iterator[str]:
    book = loss.library.pinned(found.edition_id, found.rulebook)
    name = book.about.name if book else found.rulebook
    if not found.by_policy:
        yield say("paper.notice.by_strictest", name=name, edition=found.edition)
    elif loss.own_policy:
        yield say("paper.notice.by_policy", name=name, edition=found.edition)


def _files(loss: Loss) -> Iterator[Block]:
    yield Heading(say("paper.notice.files"))
    if not loss.files:
        yield Text(say("paper.notice.no_files"))
        return
    rows = [
        (
            str(n),
            say("paper.notice.file", name=each.upload.name, sha256=each.upload.sha256),
            moment_text(each.received_at, loss.zone),
        )
        for n, each in enumerate(loss.files, 1)
    ]
    head = [say(f"paper.column.{each}") for each in ("n", "file", "received")]
    yield Text(say("paper.notice.about_hashes"), small=True)
    yield Grid(head, (6, 71, 23), rows)
