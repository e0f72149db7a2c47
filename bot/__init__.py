"""The running application: channels, desk, storage and the command line."""

from bot.moved_names import keep_old_names

keep_old_names()
