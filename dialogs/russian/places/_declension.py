"""Case forms of a place name, made by rule.

The rules know no gender or stress, so they make every form a name might have. A surplus form
does no harm: those that coincide with real words are listed as doubtful in the gazetteer.
"""

import re
from itertools import product

from dialogs.russian.morphology import plain as fold

NOM, GEN, DAT, ACC, INS, LOC = 1, 2, 4, 8, 16, 32
ANY_CASE = 63
_OBLIQUE = (GEN, DAT, ACC, INS, LOC)

# (ending to replace, its replacements in the five oblique cases); the first match wins.
# A slash separates variants, and a dot is the empty ending.
_RULES = [
    (re.compile(f"(?:{ending})$"), [case.replace(".", "").split("/") for case in endings.split()])
    for ending, endings in [
        ("(?<=^обл)асть", "асти/. асти/. асть/. астью/. асти/."),
        ("(?<=[кгх])ий", "ого ому ий им ом"),
        ("(?<=[жшчщн])ий", "его ему ий им ем"),
        ("ый", "ого ому ый ым ом"),
        ("ой", "ого/оя ому/ою ой ым/им/оем ом/ое"),
        ("(?<=..)ая", "ой/ей ой/ей ую ой/ей ой/ей"),
        ("(?<=..)яя", "ей ей юю ей ей"),
        ("ое", "ого ому ое ым/им ом"),
        ("(?<=..)ее", "его ему ее им ем"),
        ("ые", "ых ым ые ыми ых"),
        ("(?<=[кгхжшчщн])ие", "их им ие ими их"),
        ("(?<=[ьищ])е", "я/а ю/у е ем е"),
        ("(?<=[кгх])а", "и е у ой е"),
        ("(?<=[жшчщ])а", "и е у ей/ой е"),
        ("(?<=ц)а", "ы е у ей/ой е"),
        ("а", "ы е у ой е"),
        ("(?<=и)я", "и и ю ей и"),
        ("я", "и е ю ей е"),
        ("(?<=кам)ень", "ня ню ень нем не"),
        ("ь", "и/я и/ю ь ью/ем и/е"),
        ("й", "я ю й ем е"),
        ("(?:(?<=[ое]в)|(?<=[иы]н))о", "а у о ом/ым е"),
        ("(?<=^сел)о", "а у о ом е"),
        ("ки", "к/ок/ек/ков кам ки ками ках"),
        ("(?<=[гхжшчщ])и", "./ей/ов ам и ами ах"),
        ("и", "ей ям и ями ях"),
        ("(?<=[рвн])цы", "ец/цев/цов цам цы цами цах"),
        ("(?<=в)ны", "ен/нов нам ны нами нах"),
        ("ы", "./ов/ев ам ы ами ах"),
        ("(?<=л)ец", "ьца ьцу ец ьцом/ьцем ьце"),
        ("ец", "ца цу ец цом/цем це"),
        ("(?<=[жчшнд])ок", "ка ку ок ком ке"),
        ("(?<=ч)ек", "ка ку ек ком ке"),
        ("(?<=ор)ел", "ла лу ел лом ле"),
        ("(?<=крым|клин)|(?<=бор)", "а у . ом у/е"),
        ("(?<=егип)ет", "та ту ет том те"),
        ("(?<=[ое]в|[иы]н)", "а у . ом/ым е"),
        ("(?<=[жшчщц])", "а у . ом/ем е"),
        ("(?<=[бвгдзклмнпрстфх])", "а у . ом е"),
    ]
]

# These look like plurals, and some say «из Сочей», but the standard form serves every case.
_INDECLINABLE = re.compile(
    "сочи|тольятти|нерюнгри|алматы|тбилиси|батуми|кутаиси|поти|рустави|сухуми|(нью-)?дели|мумбаи|"
    "ченнаи|хельсинки|урумчи|карачи|навои|карши|коми|дубаи|абу-даби|майами|чили|(со)?мали|"
    "туймазы|дюртюли|лабытнанги|тикси|магдагачи|харабали|суоярви|лоухи|покачи|гюмри|найроби"
)


def name_words(name: str) -> list[str]:
    return re.findall(r"[а-яa-z]+", fold(name))


def _decline(word: str) -> list[list[str]] | None:
    for ending, cases in _RULES:
        if match := ending.search(word, max(1, len(word) - 4)):
            stem = word[: match.start()]
            return [[stem + variant for variant in case] for case in cases]
    return None


def case_forms(name: str) -> dict[tuple[str, ...], int]:
    """Every form of the name as folded words, with the cases that it may stand in."""
    words = name_words(name)
    # «Ростов-на-Дону»: nothing after «на» changes.
    fixed_from = words.index("на") if "на" in words else len(words)
    if words[0] == "республика":  # nor does the name in «в Республике Алтай»
        fixed_from = 1
    tables = [_decline(word) if i < fixed_from else None for i, word in enumerate(words)]
    forms = {tuple(words): NOM}
    if name.isupper() or not any(tables):
        return {tuple(words): ANY_CASE}
    for column, case in enumerate(_OBLIQUE):
        choices = [
            table[column] if table else [word] for word, table in zip(words, tables, strict=True)
        ]
        # Leading words may stay as they are: «Санкт-Петербурга», but «Каменска-Уральского».
        for i in range(fixed_from - 1):
            choices[i] = [*choices[i], words[i]]
        for form in product(*choices):
            forms[form] = forms.get(form, 0) | case
    if words[-1].endswith(("ово", "ево", "ино", "ыно")) or _INDECLINABLE.fullmatch(fold(name)):
        forms[tuple(words)] = ANY_CASE
    return forms
