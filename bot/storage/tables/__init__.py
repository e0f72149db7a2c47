"""Every table. A change to one needs a migration."""

from bot.storage.tables._alerts import case_alerts, staff_chats
from bot.storage.tables._base import Id, Moment, metadata
from bot.storage.tables._cases import case_commands, cases, counters, erased_payouts, files
from bot.storage.tables._channels import chat_states, endpoints, parked_updates
from bot.storage.tables._conversations import (
    consents,
    conversations,
    messages,
    outbox,
    timers,
    unanswered,
)
from bot.storage.tables._dashboard import daily_figures
from bot.storage.tables._erasure import erasures, loose_blobs, spared_cases
from bot.storage.tables._former import web_tokens
from bot.storage.tables._jobs import jobs, previews
from bot.storage.tables._links import chat_links
from bot.storage.tables._policies import editions, policies
from bot.storage.tables._staff import (
    audit_log,
    first_links,
    notes,
    saved_replies,
    sign_in_attempts,
    staff,
    staff_sessions,
)
from bot.storage.tables._webhooks import webhook_events

__all__ = [
    "Id",
    "Moment",
    "audit_log",
    "case_alerts",
    "case_commands",
    "cases",
    "chat_links",
    "chat_states",
    "consents",
    "conversations",
    "counters",
    "daily_figures",
    "editions",
    "endpoints",
    "erased_payouts",
    "erasures",
    "files",
    "first_links",
    "jobs",
    "loose_blobs",
    "messages",
    "metadata",
    "notes",
    "outbox",
    "parked_updates",
    "policies",
    "previews",
    "saved_replies",
    "sign_in_attempts",
    "spared_cases",
    "staff",
    "staff_chats",
    "staff_sessions",
    "timers",
    "unanswered",
    "web_tokens",
    "webhook_events",
]
