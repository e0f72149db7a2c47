"""Who may do what. No other file names a role to decide access."""

from dataclasses import dataclass
from typing import Literal, get_args

Role = Literal["adjuster", "underwriter", "admin"]
Permission = Literal["cases", "settle", "underwrite", "export", "profile", "admin"]

ROLES: tuple[Role, ...] = get_args(Role)
PERMISSIONS: dict[Permission, tuple[Role, ...]] = {
    "cases": ROLES,
    "settle": ("adjuster", "admin"),
    "underwrite": ("underwriter", "admin"),
    "export": ROLES,
    "profile": ROLES,
    "admin": ("admin",),
}
_TRADES: dict[str, Permission] = {"claim": "settle", "quote": "underwrite"}


@dataclass(frozen=True)
class Actor:
    """Whom a command is run for. Staff and API keys have a role, and only staff have an id."""

    kind: Literal["staff", "client", "key", "system"]
    role: Role | None = None
    id: int | None = None
    login: str | None = None
    name: str | None = None
    """What the client is told."""

    def may(self, permission: Permission) -> bool:
        return self.kind == "system" or self.role in PERMISSIONS[permission]

    def may_conclude(self, kind: str) -> bool:
        """Anyone may talk to any client, but a claim or a quote is worked by its own trade."""
        return self.may(_TRADES.get(kind, "cases"))


CLIENT, SYSTEM = Actor("client"), Actor("system")
