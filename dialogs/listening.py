"""Where a typed message goes: a command, a repair, an answer, or something new."""

import re
from typing import Any

from dialogs import actions, drafts, repair
from dialogs.flow import Slot
from dialogs.flows import evidence, explain, human, menu, privacy
from dialogs.flows.loss import filing, pages
from dialogs.flows.loss import flow as loss
from dialogs.records import LINK_PREFIX
from dialogs.replies import Reply, button
from dialogs.russian.reading import Reading, fold
from dialogs.state import Draft
from dialogs.turn import OldButton, Turn
from locales import say

_COMMAND = re.compile(r"/([a-z_]+)(?:@\w+)?(?:\s+(.*))?", re.DOTALL | re.IGNORECASE)
_QUESTION_WORDS = r"(что|чем|как|как\w\w?|почему|зачем|когда|ли|можно|объясн\w+|расскаж\w+)\b"
_HAVE_NONE = r"(нету|(полис|номер|накладн|телефон|инн)\w* (у меня |пока )?нет|нет под рукой)\b"
_WORDS_IN_A_WHAT_IF = 7
_OWN_FLOWS = ("quote", "withdraw", "change")


def hear(turn: Turn, text: str) -> None:
    if command := _COMMAND.fullmatch(text.strip()):
        _obey(turn, command.group(1).lower(), command.group(2) or "")
        return
    said, state = turn.reading(text), turn.state
    _put_safety_first(turn, said)
    if privacy.hear(turn, said):
        return
    if state.draft is None and state.with_staff:
        _beside_staff(turn, said)
    elif shown := _shown_button(turn, text):
        press(turn, shown)
    elif state.draft and (slot := turn.flows[state.draft.flow].slot(state.draft.asking)):
        _within(turn, state.draft, slot, said)
    else:
        _afresh(turn, said)


def _shown_button(turn: Turn, text: str) -> str | None:
    typed = fold(text)
    return next((name for name, label in turn.state.labels.items() if fold(label) == typed), None)


def press(turn: Turn, name: str) -> None:
    action, _, argument = name.partition(":")
    if action == "correction":
        _take_edit(turn, argument)
    elif action in actions.BY_BUTTON:
        actions.BY_BUTTON[action](turn, argument)
    else:
        raise OldButton


def hear_edit(turn: Turn, text: str) -> None:
    """The first wording stays on record; the new one counts only if the client says so."""
    if turn.state.draft is None and turn.state.with_staff:
        turn.records.await_staff()
        return
    take = button("correction", turn.keep_pending(text))
    turn.offer(say("repair.edited"), [take, button("again", label=say("button.keep"))])


def _take_edit(turn: Turn, serial: str) -> None:
    said, draft = turn.take_up(serial), turn.state.draft
    turn.state.pending = None
    if draft is None or not repair.correct(turn, draft, said):
        hear(turn, said.original)


def hear_caption(turn: Turn, text: str) -> None:
    """Words under a file often tell of the loss, and are never a misunderstanding."""
    said, draft = turn.reading(text), turn.state.draft
    _put_safety_first(turn, said)
    if draft and draft.flow == "loss":
        drafts.overhear(turn, draft, said)
    elif case := filing.current_claim(turn):
        loss.add_to_claim(turn, case, said)
    elif said.may_be_loss:
        loss.begin(turn, said)


def _obey(turn: Turn, command: str, rest: str) -> None:
    said = turn.reading(rest)
    if command == "start":
        open_chat(turn, rest.strip() or None)
    elif command == "loss":
        _put_safety_first(turn, said, is_loss=True)
        loss.begin(turn, said if rest else None)
    elif command in actions.BY_INTENT:
        actions.BY_INTENT[command](turn, said)
    else:
        turn.note(say("menu.unknown_command"))
        menu.explain_commands(turn)


def open_chat(turn: Turn, link: str | None) -> None:
    if link and link.startswith(LINK_PREFIX):
        turn.note(say("link.dead"))
    elif link:
        loss.open_by_link(turn, link)
    elif turn.state.draft:
        turn.notes[:] = [drafts.recap(turn, turn.state.draft)]
    else:
        menu.greet(turn)


def rejoin(turn: Turn) -> None:
    then_press, turn.state.on_arrival = turn.state.on_arrival, None
    turn.note(say("link.rejoined"))
    if then_press:
        press(turn, then_press)
    evidence.acknowledge(turn, "")


def _put_safety_first(turn: Turn, said: Reading, *, is_loss: bool = False) -> None:
    draft = turn.state.draft
    is_telling = draft is not None and draft.flow == "loss" and said.intent != "question"
    if (is_loss or is_telling or said.may_be_loss) and (said.event.injury or said.event.fire):
        turn.replies.insert(0, Reply(text=say("loss.call_112")))


def _beside_staff(turn: Turn, said: Reading) -> None:
    """The bot keeps quiet, but a loss that has no claim yet is never left to wait."""
    turn.records.await_staff()
    if said.intent == "loss" and filing.current_claim(turn) is None:
        loss.begin(turn, said)


def _afresh(turn: Turn, said: Reading) -> None:
    intent, rival = said.intent, said.intents.rival
    is_request = intent in actions.BY_INTENT and intent != "question"
    if not is_request and not said.may_be_loss and _is_for_staff(turn, said):
        return
    if rival and rival in actions.BY_INTENT and (intent != "other" or rival != "question"):
        _between(turn, said, intent, rival)
    elif intent in actions.BY_INTENT:
        actions.BY_INTENT[intent](turn, said)
    elif intent == "greeting":
        menu.greet(turn)
    elif intent == "thanks":
        turn.note(say("menu.welcome"))
    elif intent == "done" and (case := filing.current_claim(turn)):
        pages.show_claim(turn, case.number)
    else:
        _unasked(turn, said)


def _is_for_staff(turn: Turn, said: Reading) -> bool:
    """After a person is called, whatever the rules do not answer waits for that person."""
    case = human.open_question(turn)
    if case is None or case.details.reason != "person" or turn.state.draft or turn.anonymous:
        return False
    turn.records.await_staff(case.number)
    if not (said.intent == "question" and explain.try_answer(turn, said)):
        turn.say(say("human.passed", number=case.number), expects="text")
    return True


def _unasked(turn: Turn, said: Reading) -> None:
    if said.intent == "other" and explain.try_answer(turn, said):
        return
    case = filing.current_claim(turn)
    if case and not turn.anonymous and said.intent in ("other", "correct"):
        loss.add_to_claim(turn, case, said)
        turn.note(say("loss.added", number=case.number))
    elif said.cargo.cargo:
        _between(turn, said, "quote", "loss")
    else:
        if said.intent == "other" and len(said.original.split()) > 1:
            turn.records.keep_question(said.original, turn.state.context.rulebook)
        repair.miss(turn, say("menu.not_understood"))


def _between(turn: Turn, said: Reading, intent: str, rival: str) -> None:
    """Two likely meanings. A loss is started at once, since a wrong start costs nothing."""
    if intent == "loss" or (intent == "question" and rival == "loss"):
        actions.BY_INTENT[intent](turn, said)
        _offer_meaning(turn, said, rival)
        return
    serial = turn.keep_pending(said.original)
    meanings = [each for each in (intent, rival) if each in actions.BY_INTENT]
    buttons = [button("as", serial, each, label=say(f"meaning.{each}")) for each in meanings]
    turn.offer(say("repair.which_meaning"), [*buttons, button("again", label=say("meaning.none"))])


def _offer_meaning(turn: Turn, said: Reading, intent: str) -> None:
    pending = turn.state.pending
    is_kept = pending and (pending.text, pending.sent_at) == (said.original, turn.sent_at)
    serial = pending.id if pending and is_kept else turn.keep_pending(said.original)
    turn.side_buttons.append(button("as", serial, intent, label=say(f"meaning.{intent}")))


def _within(turn: Turn, draft: Draft, slot: Slot[Any], said: Reading) -> None:
    intent, misses = said.intent, turn.state.misses
    if intent in repair.BY_INTENT:
        repair.BY_INTENT[intent](turn, draft, slot)
    elif slot.skippable and not slot.free_text and _has_none(said):
        repair.skip(turn, draft, slot)
    elif _leaves_the_question(turn, draft, slot, said):
        _afresh(turn, said)
    elif not _answers(turn, draft, slot, said):
        _not_an_answer(turn, draft, slot, said)
    elif turn.state.misses > misses:
        repair.offer_person_if_stuck(turn)
    elif said.may_be_loss and draft.flow != "loss" and not slot.free_text:
        _offer_meaning(turn, said, "loss")


def _has_none(said: Reading) -> bool:
    """«Полиса нет, он у логиста»: no value in it, and no other business."""
    is_plain = not (said.is_correction or said.may_be_loss or re.search(r"[\d?]", said.text))
    return is_plain and said.intent in ("other", "question") and said.mentions(_HAVE_NONE)


def _leaves_the_question(turn: Turn, draft: Draft, slot: Slot[Any], said: Reading) -> bool:
    intent = said.intent
    if intent in ("cancel", "human", "help"):
        return True
    if slot.free_text:
        return intent == "question" and not said.may_be_loss and said.mentions(_QUESTION_WORDS)
    if intent == "question":
        # «А если вагоном?» changes an answer; «что такое франшиза?» does not.
        is_short = len(said.original.split()) <= _WORDS_IN_A_WHAT_IF
        return not is_short or bool(said.event.perils) or said.mentions(_QUESTION_WORDS)
    if intent == "quote" == draft.flow and draft.case:
        return said.mentions("застрах|рассчит|посчит") and bool(said.cargo.cargo)
    return intent == "status" or (intent == "loss" and draft.flow != "loss")


def _answers(turn: Turn, draft: Draft, slot: Slot[Any], said: Reading) -> bool:
    corrected = repair.correct(turn, draft, said) if said.is_correction else None
    if corrected and (slot.free_text or corrected.expects == slot.expects != "choice"):
        return True
    heard = drafts.hear(turn, draft, slot, said, asked=True)
    if turn.state.draft is draft:
        heard |= drafts.overhear(turn, draft, said, besides=slot)
    return heard or corrected is not None


def _not_an_answer(turn: Turn, draft: Draft, slot: Slot[Any], said: Reading) -> None:
    intent = said.intent
    if intent == "correct":
        repair.offer_corrections(turn, draft, slot)
    elif intent in ("no", "done") and (slot.skippable or slot.optional):
        repair.skip(turn, draft, slot)
    elif intent == "thanks":
        turn.note(say("menu.welcome"))
    elif intent == "greeting" or (intent == draft.flow and not said.event.perils):
        repair.repeat(turn, draft, slot)
    elif intent in (*_OWN_FLOWS, "question") or (said.may_be_loss and draft.flow != "loss"):
        _afresh(turn, said)
    elif intent in ("no", "done") and turn.flows[draft.flow].is_settled(draft):
        actions.cancel(turn)
    elif intent != "other" or not explain.try_answer(turn, said):
        repair.miss(turn, say(f"slot.{slot.name}.miss"))
