"""The Telegram baseline: aiogram's usual form, with Redis storage, saving each turn."""

import sys

from aiogram import Bot, Dispatcher
from aiogram.client.session.aiohttp import AiohttpSession
from aiogram.client.telegram import TelegramAPIServer
from aiogram.filters import Command, StateFilter
from aiogram.fsm.context import FSMContext
from aiogram.fsm.state import State, StatesGroup
from aiogram.fsm.storage.redis import RedisStorage
from aiogram.types import InlineKeyboardButton, InlineKeyboardMarkup, Message

from benchmarks.speed.bare_store import Store


class Form(StatesGroup):
    cargo = State()
    value = State()
    transport = State()
    route = State()


async def main(database: str, api: str, token: str, redis: str) -> None:
    store, dispatcher = Store(database), Dispatcher(storage=RedisStorage.from_url(redis))
    order = [each.state for each in Form.__states__]

    async def reply(message: Message, text: str) -> None:
        await store.save(message.chat.id, message.text, text)
        rows = [[InlineKeyboardButton(text="Назад", callback_data="back")]]
        await message.answer(text, reply_markup=InlineKeyboardMarkup(inline_keyboard=rows))

    @dispatcher.message(Command("quote"))
    async def begin(message: Message, state: FSMContext) -> None:
        await state.set_state(Form.cargo)
        await reply(message, "Какой груз везёте?")

    @dispatcher.message(StateFilter(Form))
    async def take(message: Message, state: FSMContext, raw_state: str) -> None:
        answers = await state.update_data({raw_state: message.text})
        if later := order[order.index(raw_state) + 1 :]:
            await state.set_state(later[0])
        else:
            await state.clear()
        await reply(message, f"Записано: {'; '.join(answers.values())}")

    bot = Bot(token, AiohttpSession(api=TelegramAPIServer.from_base(api)))
    print(0, flush=True)
    await dispatcher.start_polling(bot)


if __name__ == "__main__":
    import uvloop

    uvloop.run(main(*sys.argv[1:]))
