"""A member of staff."""

from dataclasses import dataclass

from core.cases.actors import Actor, Permission, Role


@dataclass(frozen=True)
class Member:
    id: int
    login: str
    name: str
    role: Role
    is_active: bool = True

    @property
    def actor(self) -> Actor:
        return Actor("staff", self.role, self.id, self.login, self.name)

    def may(self, permission: Permission) -> bool:
        return self.is_active and self.actor.may(permission)

    def may_conclude(self, kind: str) -> bool:
        return self.is_active and self.actor.may_conclude(kind)
