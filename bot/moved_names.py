"""Names that a release offered, and where each is now. The old ones keep importing."""

import sys
from collections.abc import Sequence
from functools import partial
from importlib import import_module
from importlib.abc import Loader, MetaPathFinder
from importlib.machinery import ModuleSpec, PathFinder, SourceFileLoader
from importlib.util import find_spec
from pkgutil import resolve_name
from types import ModuleType

# A package takes its contents with it, save for those that have a row of their own.
MOVED = {
    "bot.delivery": "bot.workers",
    "bot.delivery.timers": "bot.workers.timers",
    "bot.delivery.wakeups": "bot.storage.wakeups",
    "bot.desk.access": "bot.desk.auth.access",
    "bot.desk.accounts": "bot.desk.auth.accounts",
    "bot.desk.admin.tables": "bot.storage.tables",
    "bot.desk.alerts.linking.link_chat": "bot.channels.telegram.former.link_chat",
    "bot.desk.alerts.tables": "bot.storage.tables",
    "bot.desk.audit": "bot.storage.audit",
    "bot.desk.commands": "bot.cli.staff",
    "bot.desk.demo": "bot.demo",
    "bot.desk.out": "bot.desk.exports",
    "bot.desk.out.events": "bot.storage.webhook_queue",
    "bot.desk.out.signing": "bot.workers.webhook_signatures",
    "bot.desk.out.tables": "bot.storage.tables",
    "bot.desk.out.webhooks": "bot.workers.webhooks",
    "bot.desk.roles": "bot.desk.auth.roles",
    "bot.desk.roles.ROLES": "core.cases.actors.ROLES",
    "bot.desk.sessions": "bot.desk.auth.sessions",
    "bot.desk.shield": "bot.desk.security_headers",
    "bot.desk.shield.Shield": "bot.desk.security_headers.SecurityHeaders",
    "bot.desk.sign_in": "bot.desk.auth.sign_in",
    "bot.desk.subjects": "bot.desk.audit_wording",
    "bot.desk.tables": "bot.storage.tables",
    "bot.desk.throttle": "bot.desk.auth.throttle",
    "bot.desk.work": "bot.desk.case",
    "bot.desk.work.acting": "bot.desk.case.finding",
    "bot.desk.work.clauses": "core.cases.clauses",
    "bot.desk.work.handoff": "bot.desk.admin.releasing",
    "bot.desk.work.filters": "bot.desk.queue.filters",
    "bot.desk.work.listing": "bot.desk.queue.listing",
    "bot.desk.work.live": "bot.desk.live",
    "bot.desk.work.queue_page": "bot.desk.queue.page",
    "bot.desk.work.saved_replies": "bot.desk.saved_replies",
    "bot.desk.work.search": "bot.desk.queue.search",
    "bot.documents.codes": "bot.documents.qr_codes",
    "bot.documents.lettering": "bot.documents.fonts",
    "bot.files": "bot.media",
    "bot.files.apart": "bot.media.subprocess_call",
    "bot.files.apart.run_apart": "bot.media.subprocess_call.call_in_subprocess",
    "bot.guards": "bot.operations.guards",
    "bot.health": "bot.operations.health",
    "bot.links": "bot.clients",
    "bot.links.addresses": "bot.clients.addresses",
    "bot.links.codes": "bot.clients.links",
    "bot.links.codes.open_in_telegram": "bot.clients.links.move_chat",
    "bot.links.tables": "bot.storage.tables",
    "bot.operations.commands": "bot.cli.operations",
    "bot.operations.measures": "bot.conversations.counters",
    "bot.operations.secrecy": "bot.operations.redaction",
    "bot.papers": "bot.channels.papers",
    "bot.privacy.blobs": "bot.media.blobs",
    "bot.privacy.jobs": "bot.workers.erasure",
    "bot.privacy.needs": "bot.privacy.retention_holds",
    "bot.privacy.routes": "bot.channels.web.own_data",
    "bot.privacy.tables": "bot.storage.tables",
    "bot.rates": "bot.storage.rate_limits",
    "bot.register.commands": "bot.cli.policies",
    "bot.register.habits.Habits": "bot.register.format_inference.FormatInference",
    "bot.register.habits": "bot.register.format_inference",
    "bot.rules.commands": "bot.cli.rulebooks",
    "bot.storage.conversations.TelegramChat": "bot.channels.telegram.chats.TelegramChat",
    "bot.storage.outbox.enqueue_text": "bot.channels.telegram.former.enqueue_text",
    "bot.storage.outbox.waiting_chats": "bot.channels.telegram.former.waiting_chats",
    "bot.storage.policies.Staging": "bot.storage.policy_staging.Staging",
    "bot.storage.records": "bot.conversations.records",
    "bot.telegram": "bot.channels.telegram",
    "bot.telegram.courier": "bot.channels.delivery",
    "bot.telegram.lanes": "bot.channels.inbox",
    "bot.telegram.pacing.Schedule": "bot.channels.pacing.Schedule",
    "bot.telegram.patience": "bot.channels.retry",
    "bot.telegram.patience.Patience": "bot.channels.retry.Retry",
    "bot.telegram.reception": "bot.channels.telegram.reader",
    "bot.telegram.sending": "bot.channels.sending",
    "bot.telegram.tables": "bot.storage.tables",
    "bot.telegram.tables.chats": "bot.storage.tables.chat_states",
    "bot.telegram.tables.parked": "bot.storage.tables.parked_updates",
    "bot.turns": "bot.conversations.turns",
    "bot.turns.OUTAGES": "bot.storage.database.OUTAGES",
    "bot.turns.storable": "bot.storage.text.storable",
    "bot.understand": "bot.cli.phrases",
    "bot.web": "bot.channels.web",
}


def current(dotted: str) -> str:
    if dotted in MOVED:
        return MOVED[dotted]
    owner, _, name = dotted.rpartition(".")
    return f"{current(owner)}.{name}" if owner else dotted


def _lost_names() -> dict[str, dict[str, str]]:
    """For each of today's modules, what is still asked of it under an old name."""
    lost: dict[str, dict[str, str]] = {}
    for old, new in MOVED.items():
        owner, _, name = old.rpartition(".")
        if f"{current(owner)}.{name}" != new:
            lost.setdefault(current(owner), {})[name] = new
    return lost


_LOST = _lost_names()


def _lost_name(module: str, name: str) -> object:
    if name not in _LOST[module]:
        raise AttributeError(f"module {module!r} has no attribute {name!r}")
    return resolve_name(_LOST[module][name])


class _Alias(Loader):
    """The old name gives the very same module, so patching one patches both."""

    def exec_module(self, module: ModuleType) -> None:
        sys.modules[module.__name__] = import_module(current(module.__name__))


class _WithLostNames(SourceFileLoader):
    def exec_module(self, module: ModuleType) -> None:
        super().exec_module(module)
        vars(module)["__getattr__"] = partial(_lost_name, module.__name__)


class _Finder(MetaPathFinder):
    def find_spec(
        self, name: str, path: Sequence[str] | None, target: ModuleType | None = None
    ) -> ModuleSpec | None:
        if path is not None and current(name) != name:
            return ModuleSpec(name, _Alias()) if find_spec(current(name)) else None
        if name in _LOST and (spec := PathFinder.find_spec(name, path)) and spec.origin:
            spec.loader = _WithLostNames(name, spec.origin)
            return spec
        return None


def keep_old_names() -> None:
    sys.meta_path.insert(0, _Finder())
