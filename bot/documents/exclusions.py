"""The exclusions that bear on one quoted shipment."""

from core.library import Library
from core.quote import Shipment
from core.records.quotation import Offer
from core.schema.cover import PerilRule
from core.schema.entry import Facts
from core.schema.rulebook import Rulebook
from dialogs.answers import verdict_for


def exclusions(
    library: Library, book: Rulebook, shipment: Shipment, offer: Offer
) -> dict[str, list[PerilRule]]:
    """By the title of their theme, in the vocabulary's order."""
    facts = Facts(
        cover=shipment.cover,
        mode=shipment.mode,
        policyholder=shipment.policyholder,
        guarded=bool(shipment.guarded),
        special_conditions=shipment.special_conditions,
        cargo=shipment.cargo or frozenset(),
        countries=frozenset(shipment.countries),
        amount=offer.sum_insured,
    )
    extras = tuple(each for each in offer.extras if each in book.cover.extras)

    def bites(rule: PerilRule) -> bool:
        # A rule about the extent of a loss may apply to any shipment.
        when = rule.when.model_copy(update={"extents": (), "loss_kinds": ()})
        if rule.verdict not in ("excluded", "needs_extra") or not when.holds(facts):
            return False
        # An extra or another rule may have lifted it.
        return rule.extra not in extras and any(
            verdict_for(library, book, peril, shipment, extras).verdict != "covered"
            for peril in rule.perils
        )

    vocabulary = library.vocabulary
    themes: dict[str, list[PerilRule]] = {title: [] for title in vocabulary.themes.values()}
    for rule in filter(bites, book.cover.rules):
        themes[vocabulary.themes[vocabulary.perils[rule.perils[0]].theme]].append(rule)
    return {title: rules for title, rules in themes.items() if rules}
