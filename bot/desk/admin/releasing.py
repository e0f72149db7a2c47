"""Freeing the cases of a member of staff."""

from bot.services import Services


async def release_cases_of(services: Services, member_id: int) -> None:
    await services.commands.release(member_id)
