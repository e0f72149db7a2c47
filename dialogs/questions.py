"""Whether a message is put as a question, whatever it is about."""

from dialogs.russian.reading import Reading

QUESTION_WORDS = r"(что|чем|как|как\w\w?|почему|зачем|когда|ли|можно|объясн\w+|расскаж\w+)\b"
_MORE_QUESTION_WORDS = r"(сколько|куда|где|кто|кому)\b"


def is_worded_as_a_question(said: Reading) -> bool:
    return "?" in said.text or said.mentions(f"{QUESTION_WORDS}|{_MORE_QUESTION_WORDS}")
