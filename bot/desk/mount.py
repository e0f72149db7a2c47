"""Adds the desk to the application."""

from fastapi import FastAPI

from bot.services import Services


def mount_desk(app: FastAPI, services: Services) -> None:
    pass


def first_way_in(services: Services) -> str | None:
    """A one-time link that creates the first admin, while there are no staff."""
    return None


async def run_desk_jobs(services: Services) -> None:
    pass
