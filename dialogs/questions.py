"""Whether a message is put as a question, whatever it is about."""

from dialogs.russian.reading import Reading

QUESTION_WORDS = r"(что|чем|как|как\w\w?|почему|зачем|когда|ли|можно|объясн\w+|расскаж\w+)\b"
_MORE_QUESTION_WORDS = r"(сколько|куда|где|кто|кому|како(го|му|в\w?))\b"
_WILL_YOU = (
    r"((за|вы|до|о)платите|возместите|покроете|дадите|вернете|возьмете|берете|(за)?страхуете"
    r"|считаете|скока|или)\b"
)


def is_worded_as_a_question(said: Reading) -> bool:
    return "?" in said.text or said.mentions(f"{QUESTION_WORDS}|{_MORE_QUESTION_WORDS}")


def is_put_to_us(said: Reading) -> bool:
    """Also «заплатите», «возьмёте» and «так или этак», which need no question mark."""
    return is_worded_as_a_question(said) or said.mentions(_WILL_YOU)
