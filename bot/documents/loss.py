"""A loss as its three documents tell it. It holds a policy only if that is the reader's own."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime, tzinfo

from bot.documents.papers import Papers
from bot.documents.sheet import Field
from bot.documents.wording import mode_text, route_text
from core.claims import zone_of
from core.library import Library
from core.records.evidence import Evidence
from core.records.notice import Notice
from core.records.policy import Policy
from core.terms import Mode
from dialogs.times import span_text
from locales import say
from locales.formats import money

_ABOUT_TIME = ("no_truck", "late_truck", "late_delivery")


@dataclass(frozen=True)
class Loss:
    library: Library
    number: str
    registered_at: datetime
    notice: Notice
    files: Sequence[Evidence]
    own_policy: Policy | None

    @property
    def zone(self) -> tzinfo:
        return zone_of(self.library, self.notice)

    @property
    def mode(self) -> Mode | None:
        return self.notice.mode or (self.own_policy.mode if self.own_policy else None)

    @property
    def is_about_time(self) -> bool:
        """The cargo is whole: a truck or a delivery was late or never came."""
        return self.notice.loss_kind in _ABOUT_TIME

    @property
    def holder(self) -> str | None:
        policy = self.own_policy
        if policy and policy.inn:
            return say("paper.holder_with_inn", holder=policy.holder, inn=policy.inn)
        return policy.holder if policy else None

    def carriage(self) -> list[Field]:
        policy = self.own_policy
        route = route_text(policy.origin, policy.destination) if policy else None
        return [
            Field(say("paper.mode"), mode_text(self.mode)),
            Field(say("paper.vehicle"), self.notice.vehicle),
            Field(say("paper.waybill"), self.notice.waybill),
            Field(say("paper.route_label"), route),
            Field(say("paper.cargo"), self._cargo()),
        ]

    def event(self) -> list[Field]:
        notice = self.notice
        return [
            Field(say("paper.happened"), self._happened()),
            Field(say("paper.place"), notice.place),
            Field(say("paper.circumstances"), "\n".join(_story(notice)), lines=3),
        ]

    def estimate(self) -> Field:
        amount = self.notice.estimate
        return Field(say("paper.estimate"), None if amount is None else money(amount))

    def _cargo(self) -> str | None:
        if self.own_policy and self.own_policy.cargo:
            return self.own_policy.cargo
        known = self.library.vocabulary.cargo
        kinds = [kind for name, kind in known.items() if name in self.notice.cargo]
        return ", ".join(each.title for each in kinds if not each.trait)

    def _happened(self) -> str | None:
        if self.notice.happened:
            return span_text(self.notice.happened, self.zone)
        words = self.notice.happened_words
        return say("paper.in_own_words", words=words) if words else None


def loss_of(papers: Papers, notice: Notice) -> Loss:
    own = papers.policy if papers.policy_is_own else None
    case = papers.case
    return Loss(papers.library, case.number, case.registered_at, notice, papers.files, own)


def _story(notice: Notice) -> list[str]:
    return [each for each in (notice.description, *notice.additions) if each]
