"""A message that answers no question: a request, a question, or more about a claim."""

from dialogs import actions, errands, repair, twofold
from dialogs.flows import evidence, explain, human, menu, own_case
from dialogs.flows.loss import filing, pages, retiming, sequel
from dialogs.questions import is_put_to_us, is_worded_as_a_question
from dialogs.replies import button
from dialogs.russian.reading import Reading
from dialogs.turn import Turn
from locales import say

_REPLIES = ("yes", "no", "done", "back", "skip", "dont_know")
_OF_A_CASE = r"мо[йяеию]|наш|заяв|обращ|статус|дел[оу]\b"
_DIALOGUES = ("loss", "quote", "withdraw")


def hear(turn: Turn, said: Reading) -> None:
    intent = said.intent
    if retiming.hear(turn, said) or sequel.hear(turn, said) or own_case.hear(turn, said):
        return
    if errands.hear(turn, said):
        if said.intents.rival == "loss":
            offer_meaning(turn, said, "loss")
        return
    is_request = intent in actions.BY_INTENT and intent != "question"
    if not is_request and not said.may_be_loss and _is_for_staff(turn, said):
        return
    if not _follows_an_ended_case(turn, said):
        _by_intent(turn, said)


def _by_intent(turn: Turn, said: Reading) -> None:
    intent, rival = said.intent, said.intents.rival
    if intent in _DIALOGUES and twofold.answer_first(turn, said):
        _after_the_answer(turn, said)
    elif rival and rival in actions.BY_INTENT and (intent != "other" or rival != "question"):
        _between(turn, said, intent, rival)
    elif intent == "status" and _has_nothing_to_follow(turn, said):
        return
    elif _is_a_remark_on_the_claim(turn, said):
        _unasked(turn, said)
    elif intent in actions.BY_INTENT:
        actions.BY_INTENT[intent](turn, said)
        if intent == "loss" and is_put_to_us(said):
            offer_meaning(turn, said, "question")
    elif intent == "greeting":
        turn.state.misses = 0
        menu.greet(turn)
    elif intent == "thanks":
        turn.state.misses = 0
        turn.note(say("menu.welcome"))
    elif intent == "done" and (case := filing.current_claim(turn)):
        pages.show_claim(turn, case.number)
    elif intent in _REPLIES and turn.state.draft is None:
        turn.note(say("menu.no_question"))
    else:
        _unasked(turn, said)


def _after_the_answer(turn: Turn, said: Reading) -> None:
    """The request goes on too, unless it would push aside business already under way."""
    intent, draft = said.intent, turn.state.draft
    if intent == "loss":
        is_offered = not said.event.perils and filing.current_claim(turn) is not None
    else:
        is_offered = draft is not None or said.intents.rival == "question"
    if not is_offered:
        actions.BY_INTENT[intent](turn, said)
        if intent == "loss" and filing.current_claim(turn) is None:
            offer_meaning(turn, said, "question")
    elif draft is None or draft.flow != intent:
        offer_meaning(turn, said, intent)
    if said.intents.rival == "loss":
        offer_meaning(turn, said, "loss")


def _has_nothing_to_follow(turn: Turn, said: Reading) -> bool:
    """With no case, «когда деньги» asks what the rules say, and is answered from them."""
    is_general = is_worded_as_a_question(said) and not said.mentions(_OF_A_CASE)
    return is_general and not turn.records.cases() and explain.try_answer(turn, said)


def _is_a_remark_on_the_claim(turn: Turn, said: Reading) -> bool:
    """«Полис купили в марте» uses the words of the rules, but asks nothing."""
    if said.intent != "question" or is_worded_as_a_question(said) or turn.anonymous:
        return False
    return filing.current_claim(turn) is not None or said.mentions(r"оплатил|оплачен|перевел")


def _is_for_staff(turn: Turn, said: Reading) -> bool:
    """After a person is called, whatever the rules do not answer waits for that person."""
    case = human.open_question(turn)
    if case is None or case.details.reason != "person" or turn.state.draft or turn.anonymous:
        return False
    turn.records.await_staff(case.number)
    if not (said.intent == "question" and explain.try_answer(turn, said)):
        turn.say(say("human.passed", number=case.number), expects="text")
    return True


def _follows_an_ended_case(turn: Turn, said: Reading) -> bool:
    """An objection to a decision must reach a person, and is no new notice of loss."""
    is_free_text = said.intent in ("other", "question", "correct", "loss")
    if not is_free_text or not human.is_afterword(turn) or (said.may_be_loss and said.event.perils):
        return False
    if not (is_worded_as_a_question(said) and explain.try_answer(turn, said)):
        human.call_person(turn, said.original)
        if said.may_be_loss:
            offer_meaning(turn, said, "loss")
    return True


def _unasked(turn: Turn, said: Reading) -> None:
    if said.intent in ("other", "question") and explain.try_answer(turn, said):
        return
    case = filing.current_claim(turn)
    if case and not turn.anonymous and said.intent in ("other", "question", "correct"):
        sequel.add_to_claim(turn, case, said)
        turn.note(say("loss.added", number=case.number))
        if sequel.names_another(said):
            sequel.offer_new_notice(turn, said)
        if any(each.startswith("label:") for each in turn.state.labels):
            # Words are no tap, and in a messenger they have just taken the buttons away.
            evidence.ask_about_unlabelled(turn, case)
    elif said.cargo.cargo:
        _between(turn, said, "quote", "loss")
    elif is_worded_as_a_question(said) or not own_case.pass_to_order(turn):
        if said.intent == "other" and len(said.original.split()) > 1:
            turn.records.keep_question(said.original, turn.state.context.rulebook)
        repair.miss(turn, say("menu.not_understood"))


def _between(turn: Turn, said: Reading, intent: str, rival: str) -> None:
    """Two likely meanings. A loss is started at once, since a wrong start costs nothing."""
    if intent == "loss" or (intent == "question" and rival == "loss"):
        actions.BY_INTENT[intent](turn, said)
        offer_meaning(turn, said, rival)
        return
    may_be_general = intent in ("quote", "change") or (
        rival == "question" and not (intent == "status" and turn.records.cases())
    )
    is_asked = intent == "question" or (may_be_general and is_put_to_us(said))
    if is_asked and explain.try_answer(turn, said):
        for each in (intent, rival):
            if each != "question":
                offer_meaning(turn, said, each)
        return
    serial = turn.keep_pending(said.original)
    meanings = [each for each in (intent, rival) if each in actions.BY_INTENT]
    buttons = [button("as", serial, each, label=say(f"meaning.{each}")) for each in meanings]
    turn.offer(say("repair.which_meaning"), [*buttons, button("again", label=say("meaning.none"))])


def offer_meaning(turn: Turn, said: Reading, intent: str) -> None:
    pending = turn.state.pending
    is_kept = pending and (pending.text, pending.sent_at) == (said.original, turn.sent_at)
    serial = pending.id if pending and is_kept else turn.keep_pending(said.original)
    turn.side_buttons.append(button("as", serial, intent, label=say(f"meaning.{intent}")))
