"""The routes of the day's work, as one router."""

from fastapi import APIRouter

from bot.desk.work import actions, case_page, downloads, live, queue_page, saved_replies

router = APIRouter()
for _part in (queue_page, case_page, actions, downloads, live, saved_replies):
    router.include_router(_part.router)
