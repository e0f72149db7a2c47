"""The summary of a case for staff. Unlike a client's papers, it has the flags and the verdict."""

from collections.abc import Iterable, Iterator, Sequence
from datetime import date, datetime
from decimal import Decimal

from bot.desk.exports.contents import Contents
from bot.desk.exports.wording import flags_of, reason_of, retimings_of
from bot.documents.sheet import Block, Bullets, Field, Fields, Grid, Heading, Sheet, Text
from bot.documents.wording import mode_text, route_text
from core.cases.ledger import standing_lines
from core.claims import zone_of
from core.library import Library
from core.records.notice import Assessment, Notice
from core.records.policy import Policy
from core.records.quotation import Quotation
from core.records.requests import ChangeRequest, Question, WithdrawalRequest
from core.records.settling import Payment, total_paid
from core.records.working import Worked
from dialogs.citing import cite_worked, clause_text
from dialogs.flows.quote.card import franchise_text
from dialogs.slots.personal import contact_text
from dialogs.times import moment_text, span_text
from locales import say
from locales.formats import day, money


def summary_pdf(library: Library, contents: Contents, now: datetime) -> bytes:
    # reportlab and its fonts are loaded with the first document, not at start-up.
    from bot.documents.typesetting import typeset

    zone = library.operator.insurer_zone
    sheet = Sheet(
        title=say("export.title", number=contents.case.number),
        subtitle=say("export.subtitle", at=moment_text(now, zone)),
        blocks=list(_Summary(library).blocks(contents)),
        issuer=library.operator.name,
        mark=say("export.mark"),
    )
    return typeset(sheet)


class _Summary:
    def __init__(self, library: Library) -> None:
        self._library = library
        self._zone = library.operator.insurer_zone

    def blocks(self, contents: Contents) -> Iterator[Block]:
        case, details = contents.case, contents.case.details
        head = {
            "reason": reason_of(details),
            "stage": say(f"desk.stage.{case.status}"),
            "registered": moment_text(case.registered_at, self._zone),
            "assignee": contents.assignee,
            "flags": flags_of(details),
        }
        yield Fields([Field(say(f"export.column.{k}"), v) for k, v in head.items() if v])
        match details:
            case Notice():
                yield from self._claim(details)
            case Quotation():
                yield from self._quote(details)
            case WithdrawalRequest() | ChangeRequest():
                yield from self._request(details)
            case Question(text=text):
                yield Text(text or say("desk.queue.no_words"))
        if contents.policy:
            yield from self._policy(contents.policy)
        yield from self._files(contents)

    def _claim(self, notice: Notice) -> Iterator[Block]:
        zone, vocabulary = zone_of(self._library, notice), self._library.vocabulary
        yield Heading(say("desk.claim.summary"))
        yield from (Text(each) for each in (notice.description, *notice.additions) if each)
        yield from self._facts(
            perils="; ".join(e.title for n, e in vocabulary.perils.items() if n in notice.perils),
            happened=span_text(notice.happened, zone) if notice.happened else notice.happened_words,
            learned=notice.learned and span_text(notice.learned, zone),
            notified=moment_text(notice.notified_at, zone),
            place=notice.place,
            cargo="; ".join(e.title for n, e in vocabulary.cargo.items() if n in notice.cargo),
            mode=mode_text(notice.mode),
            vehicle=notice.vehicle,
            waybill=notice.waybill,
            estimate=notice.estimate,
            contact=notice.contact and contact_text(notice.contact),
            policy_number=notice.policy_number,
        )
        yield from map(Text, retimings_of(notice, zone))
        if notice.assessment:
            yield from self._assessment(notice.assessment)
        if sheet := notice.worksheet:
            yield Heading(say("desk.claim.worksheet"))
            yield from _steps(sheet.steps)
            yield Text(f"{say('desk.claim.payout')}: {money(sheet.payout)}")
        yield from self._outcome(notice)

    def _assessment(self, found: Assessment) -> Iterator[Block]:
        basis = "desk.claim.by_book" if found.by_policy else "desk.claim.by_stand_in"
        verdict = f": {say(f'verdict.{found.verdict}')}" if found.verdict else ""
        yield Heading(say("desk.claim.verdict") + verdict)
        yield from _steps(found.verdict_steps)
        yield Text(say(basis, name=self._book(found.rulebook), edition=found.edition), small=True)
        timely = f": {say(f'desk.timeliness.{found.timeliness}')}" if found.timeliness else ""
        yield Heading(say("export.deadlines") + timely)
        yield from self._facts(due=found.due, latest=found.latest != found.due and found.latest)
        yield from _steps(found.deadline_steps)
        for name, last in (("decision", found.decision_by), ("payment", found.payment_by)):
            if last:
                yield Text(f"{say(f'desk.clock.{name}')}: {say('desk.clock.by', day=last)}")

    def _outcome(self, notice: Notice) -> Iterator[Block]:
        lines = []
        if notice.documents_complete_on:
            lines.append(say("desk.claim.complete_on", day=notice.documents_complete_on))
        if (decision := notice.decision) and notice.decided_on:
            if decision.amount is None:
                said = say("desk.claim.refused", clause=clause_text(decision.clause or "—"))
            else:
                said = say("desk.claim.accepted", sum=decision.amount)
            lines.append(f"{said}, {day(notice.decided_on)}. {decision.reason or ''}")
        if lines := lines + _paid(notice.payments):
            yield from (Heading(say("desk.claim.decision")), Bullets(lines))

    def _quote(self, quote: Quotation) -> Iterator[Block]:
        offer, order = quote.offers[0], quote.order
        yield Heading(say("desk.quote.shipment"))
        yield from self._facts(
            cargo=quote.cargo_name,
            route=route_text(quote.origin, quote.destination),
            mode=mode_text(quote.shipment.mode),
        )
        if order:
            yield Heading(say("desk.quote.order"))
            yield from self._facts(
                ordered=order.ordered_at,
                holder=order.name,
                inn=order.inn,
                contact=order.phone and contact_text(order.phone),
                reason=quote.declined_because,
            )
        is_firm = quote.pricing and quote.pricing.confirmed_at
        state = say("desk.quote.confirmed" if is_firm else "desk.quote.unconfirmed")
        yield Heading(f"{say('desk.quote.price', name=offer.name)}, {state}")
        yield from self._facts(
            insured_for=offer.sum_insured, premium=offer.premium, valid_until=quote.valid_until
        )
        yield from _steps((*offer.steps, *offer.terms))

    def _request(self, request: WithdrawalRequest | ChangeRequest) -> Iterator[Block]:
        yield Heading(say(f"case.{request.kind}"))
        yield from self._facts(
            notified=request.notified_at,
            policy_number=request.policy_number,
            contact=request.contact and contact_text(request.contact),
        )
        if isinstance(request, ChangeRequest):
            yield Text(request.description)
            return
        yield Text(say(f"desk.withdrawal.{request.reason}"))
        yield from _steps(request.steps)
        if request.refund is not None:
            yield Text(say("export.refund", sum=request.refund))
        yield from map(Text, _paid(request.payments))

    def _policy(self, policy: Policy) -> Iterator[Block]:
        yield Heading(say("desk.case.policy", number=policy.number))
        yield from self._facts(
            holder=policy.holder,
            rules=self._book(policy.rulebook),
            insured_for=policy.sum_insured,
            cover=policy.cover and say(f"cover.{policy.cover}"),
            franchise=policy.franchise and franchise_text(policy.franchise),
            starts_on=policy.starts_on,
            ends_on=policy.ends_on,
        )

    def _files(self, contents: Contents) -> Iterator[Block]:
        rows = [
            (
                f"{path}\n{each.upload.sha256}",
                moment_text(each.received_at, self._zone),
                say(f"export.review.{each.review or 'none'}"),
            )
            for path, each in contents.files.items()
        ]
        head = [say(f"export.column.{each}") for each in ("file", "received", "review")]
        yield Heading(say("desk.case.files"))
        yield Grid(head, (68, 19, 13), rows) if rows else Text(say("desk.case.no_files"))

    def _facts(self, **values: object) -> Iterator[Block]:
        rows = [Field(say(f"desk.field.{k}"), self._worded(v)) for k, v in values.items() if v]
        if rows:
            yield Fields(rows)

    def _worded(self, value: object) -> str:
        match value:
            case datetime():
                return moment_text(value, self._zone)
            case date():
                return day(value)
            case Decimal():
                return money(value)
        return str(value)

    def _book(self, rulebook: str) -> str:
        book = self._library.rulebooks.get(rulebook)
        return book.about.name if book else rulebook


def _steps(steps: Iterable[Worked]) -> Iterator[Block]:
    if lines := [cite_worked(each) for each in steps]:
        yield Bullets(lines, small=True)


def _paid(payments: Sequence[Payment]) -> list[str]:
    standing, lines = standing_lines(payments), []
    for line, each in enumerate(payments, 1):
        if each.reverses:
            continue
        key = "export.paid" if line in standing else "desk.ledger.reversed"
        reference = each.reference and say("desk.tell.reference", reference=each.reference)
        lines.append(f"{say(key, sum=each.amount, day=each.paid_on)} {reference or ''}".strip())
    return [*lines, say("desk.ledger.total", sum=total_paid(payments))] if payments[1:] else lines
