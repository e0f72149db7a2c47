"""What a question in the chat asks, and of which rulebook, given what was said before it."""

import re

from core.library import Library
from core.records.quotation import Quotation
from core.schema.rulebook import Rulebook
from dialogs.answers import IS_IT_COVERED, asks_beyond_perils, names_the_goods
from dialogs.flows.loss import filing
from dialogs.flows.quote.shipment import CARGO
from dialogs.russian.reading import Reading, fold
from dialogs.russian.rulebook_names import name_mentions, named_rulebook
from dialogs.turn import Turn

_WHAT_IF = r"^(?:а |и |ну )*(?:что )?(?:если|вдруг|в случае)\b"
_ASKS_MORE = (
    r"(как\w*|что|чем|кто|кому|куда|где|когда|сколько|почему|зачем"
    r"|нуж\w+|надо|можно|долж\w+|я|мы)\b"
)
_FRAME = re.compile(rf"{_WHAT_IF}|\b(?:(?:{IS_IT_COVERED})\w*|ли)\b|^а |\?")
_HARMED = "груз испортился"
_TITLE_PARTS = re.compile(r", | или | и ")
# «Вернуть деньги» and «когда деньги» are not about carrying them.
_CASH_AS_CARGO = (
    r"наличн|наличк|инкасс|выручк|купюр|банкнот|монет"
    r"|(перево[зж]\w*|вез\w+|охран\w+( для)?|(за)?страховать|страхуете) (деньги|денег)"
)
_LINKING = frozenset({"а", "и", "у", "в", "по", "как", "что", "если", "тогда", "правилам", "ну"})


def book_in_play(turn: Turn) -> Rulebook | None:
    library = turn.library
    only = library.on_offer[0] if len(library.on_offer) == 1 else None
    return library.rulebooks.get(turn.state.context.rulebook or "", only)


def book_for(turn: Turn, said: Reading) -> Rulebook | None:
    """The one named, or the client's own, unless they now ask about goods of another kind."""
    library = turn.library
    if named := library.rulebooks.get(named_rulebook(library, said) or ""):
        return named
    own, made = book_in_play(turn), _made_for(library, _cargo_in_question(turn, said))
    if own and made and made is not own:
        case = turn.records.case(turn.state.context.quote or "", Quotation)
        if case and _made_for(library, case.details.shipment.cargo or frozenset()) is not made:
            return made
    return own


def likely_book(turn: Turn, said: Reading) -> Rulebook | None:
    """With none in play: the one made for the cargo, or the one last asked about."""
    library, asked = turn.library, turn.state.asked
    cargo = _cargo_in_question(turn, said)
    if not cargo and (claim := filing.current_claim(turn)):
        cargo = claim.details.cargo
    last = library.rulebooks.get((asked and asked.rulebook) or "")
    is_for_other_goods = bool(cargo and last and last.acceptance.only_cargo)
    return _made_for(library, cargo) or (None if is_for_other_goods else last)


def _cargo_in_question(turn: Turn, said: Reading) -> frozenset[str]:
    cargo, draft = said.cargo.cargo, turn.state.draft
    cargo = cargo | {"cash"} if said.mentions(_CASH_AS_CARGO) else cargo - {"cash"}
    if not said.cargo.is_certain:
        cargo -= {"weapons", "payment_cards", "documents"}
    load = CARGO.of(draft) if draft and draft.flow == "quote" and draft.case is None else None
    return cargo or frozenset(load.kinds if load else ())


def _made_for(library: Library, cargo: frozenset[str]) -> Rulebook | None:
    for book in library.on_offer:
        only = book.acceptance.only_cargo
        if only and not cargo.isdisjoint(only.kinds):
            return book
    return None


def names_only_a_rulebook(library: Library, said: Reading) -> bool:
    """«А у Баланса?» puts the last question to other rules."""
    names = name_mentions(library, said)
    rest = (word.form for at, word in enumerate(said.words.items) if at not in names)
    return bool(names) and _LINKING.issuperset(rest)


def perils_asked(library: Library, said: Reading) -> tuple[str, ...]:
    """Those of a plain «покрывается ли…», «… входит?» or «а если…», which wants a verdict."""
    if not (said.mentions(IS_IT_COVERED) or re.match(_WHAT_IF, said.folded)):
        return ()
    core = fold(_FRAME.sub(" ", said.folded))
    titles = {name: fold(each.title) for name, each in library.vocabulary.perils.items()}
    causes = {
        k: v for k, v in titles.items() if library.vocabulary.perils[k].role != "circumstance"
    }
    # We name perils by these titles ourselves, so a client may well quote one.
    if exact := tuple(name for name, title in causes.items() if title == core):
        return exact
    if not said.event.perils:
        core = " ".join(each for each in core.split() if not names_the_goods(said, each))
        parts = tuple(k for k, title in causes.items() if core in _TITLE_PARTS.split(title))
        return parts[:1] or _as_a_cause(library, core, said)
    is_plain = not (re.search(rf"\b{_ASKS_MORE}", core) or asks_beyond_perils(library, said))
    return said.event.perils if is_plain else ()


def _as_a_cause(library: Library, word: str, said: Reading) -> tuple[str, ...]:
    """«Мороз» is only weather until it harms the cargo, which the question supposes."""
    if " " in word or not word:
        return ()
    found = Reading(f"{_HARMED}, {word}", said.sent_at).event.perils
    roles = library.vocabulary.perils
    return tuple(each for each in found if roles[each].role in ("event", "root"))


def only_names_a_peril(said: Reading) -> bool:
    """«Пожар входит?» and «а пожар?» tell of no fire."""
    if said.intent != "question" or said.event.injury or said.mentions(r"у (нас|меня)\b"):
        return False
    if not (said.mentions(IS_IT_COVERED) or said.folded.startswith("а ")):
        return False
    told = (each for each in said.words.items if not re.match(IS_IT_COVERED, each.form))
    return not any(
        each.tags & {"VERB", "PRTS", "ADVB"} and "NOUN" not in each.tags for each in told
    )
