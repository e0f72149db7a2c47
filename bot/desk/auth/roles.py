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

_BY_KIND: dict[str, Permission] = {"claim": "settle", "quote": "underwrite"}


@dataclass(frozen=True)
class Member:
    id: int
    login: str
    name: str
    role: Role
    is_active: bool = True

    def may(self, permission: Permission) -> bool:
        return self.is_active and self.role in PERMISSIONS[permission]

    def may_conclude(self, kind: str) -> bool:
        """Anyone may talk to any client, but a claim or a quote is ended by its own trade."""
        return self.may(_BY_KIND.get(kind, "cases"))
