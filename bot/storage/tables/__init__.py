"""Every table. A change to one needs a migration."""
# ruff: noqa: F403

from bot.storage.tables._alerts import *
from bot.storage.tables._base import *
from bot.storage.tables._cases import *
from bot.storage.tables._channels import *
from bot.storage.tables._conversations import *
from bot.storage.tables._dashboard import *
from bot.storage.tables._erasure import *
from bot.storage.tables._former import *
from bot.storage.tables._jobs import *
from bot.storage.tables._links import *
from bot.storage.tables._policies import *
from bot.storage.tables._staff import *
from bot.storage.tables._webhooks import *
