"""What the Bot API refuses, after its published specification (version 10.1)."""

import json
import re

MB = 2**20
DOWNLOAD_LIMIT, UPLOAD_LIMIT = 20 * MB, 50 * MB
ACTIONS = {"typing", "upload_photo", "upload_video", "upload_document", "find_location"}
_INLINE_KINDS = {"url", "callback_data", "web_app", "login_url", "copy_text"}
_KEY_KINDS = {"request_contact", "request_location", "request_users", "request_chat", "web_app"}


class ApiError(Exception):
    def __init__(self, code, description, **parameters):
        super().__init__(description)
        self.code, self.description, self.parameters = code, description, parameters


def require(condition, description):
    if not condition:
        raise ApiError(400, f"Bad Request: {description}")


def units(text):
    return len(text.encode("utf-16-le")) // 2


def check_text(fields):
    # The stand-in parses no entities, so it refuses to guess what a mode would make of the text.
    require("parse_mode" not in fields, "can't parse entities")
    require(fields.get("text", "").strip(), "message text is empty")
    require(units(fields["text"]) <= 4096, "message is too long")


def check_caption(fields):
    require("parse_mode" not in fields, "can't parse entities")
    require(units(fields.get("caption", "")) <= 1024, "message caption is too long")


def checked_markup(fields, chat):
    markup = json.loads(fields.get("reply_markup", "{}"))
    kinds = {"inline_keyboard", "keyboard", "remove_keyboard", "force_reply"} & set(markup)
    require(len(kinds) == (1 if markup else 0), "can't parse reply keyboard markup JSON object")
    rows = markup.get("inline_keyboard", [])
    require(sum(map(len, rows)) <= 100 and all(len(r) <= 8 for r in rows), "reply markup too long")
    for button in (each for row in rows for each in row):
        require(button.get("text"), "can't parse inline keyboard button")
        require(len(_INLINE_KINDS & set(button)) == 1, "text buttons are unallowed")
        require(1 <= len(button.get("callback_data", "-").encode()) <= 64, "BUTTON_DATA_INVALID")
    for key in (each for row in markup.get("keyboard", []) for each in row):
        requests = _KEY_KINDS & set(key)
        require(key.get("text") and len(requests) <= 1, "can't parse keyboard button")
        require(chat > 0 or not requests, "it can be requested in private chats only")
    return markup


def checked_commands(fields):
    commands = json.loads(fields["commands"])
    require(len(commands) <= 100, "BOT_COMMANDS_TOO_MUCH")
    for each in commands:
        require(re.fullmatch("[a-z0-9_]{1,32}", each["command"]), "BOT_COMMAND_INVALID")
        require(1 <= len(each["description"]) <= 256, "BOT_COMMAND_DESCRIPTION_INVALID")
    return commands


def check_webhook(fields):
    """Plain HTTP is allowed on loopback, as a Bot API server in local mode allows it."""
    is_allowed = fields["url"].startswith(("https://", "http://127.0.0.1:"))
    require(is_allowed, "bad webhook: An HTTPS URL must be provided for webhook")
    secret = fields.get("secret_token", "-")
    require(re.fullmatch("[A-Za-z0-9_-]{1,256}", secret), "secret token is invalid")
