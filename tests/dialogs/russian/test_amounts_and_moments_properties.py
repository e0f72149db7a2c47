from datetime import UTC, datetime, timedelta, timezone
from decimal import Decimal

from hypothesis import given, settings
from hypothesis import strategies as st

from dialogs.russian.amounts import Amount, read_amount, read_percent
from dialogs.russian.identifiers import read_identifiers, read_phone, read_policy
from dialogs.russian.moments import read_departure, read_moment
from dialogs.russian.numerals import number_words, time_words

seeded = settings(derandomize=True, deadline=None, database=None, max_examples=200)

ONES = " один два три четыре пять шесть семь восемь девять"
TEENS = (
    " десять одиннадцать двенадцать тринадцать четырнадцать пятнадцать шестнадцать"
    " семнадцать восемнадцать девятнадцать"
)
TENS = "  двадцать тридцать сорок пятьдесят шестьдесят семьдесят восемьдесят девяносто"
HUNDREDS = " сто двести триста четыреста пятьсот шестьсот семьсот восемьсот девятьсот"
SCALES = {
    10**9: ("миллиард", "миллиарда", "миллиардов"),
    10**6: ("миллион", "миллиона", "миллионов"),
    10**3: ("тысяча", "тысячи", "тысяч"),
    1: ("", "", ""),
}
MONTHS = "января февраля марта апреля мая июня июля августа сентября октября ноября декабря"


def spell(number):
    words = []
    for scale, forms in SCALES.items():
        group = number // scale % 1000
        if not group:
            continue
        tens, last = (0, group % 100) if group % 100 < 20 else divmod(group % 100, 10)
        unit = (ONES + TEENS).split(" ")[last]
        if scale == 1000:
            unit = {"один": "одна", "два": "две"}.get(unit, unit)
        form = forms[0 if last == 1 else 1 if last in (2, 3, 4) else 2]
        words += [HUNDREDS.split(" ")[group // 100], TENS.split(" ")[tens], unit, form]
    return " ".join(filter(None, words))


nows = st.builds(
    lambda moment, hours: moment.astimezone(timezone(timedelta(hours=hours))),
    st.integers(1_700_000_000, 2_000_000_000).map(lambda at: datetime.fromtimestamp(at, UTC)),
    st.integers(2, 12),
)
VOCABULARY = st.one_of(
    *(
        st.sampled_from(sorted(table))
        for table in (
            number_words.CARDINALS,
            number_words.ORDINALS,
            number_words.FRACTIONS,
            number_words.SCALES,
            time_words.DAY_OFFSETS,
            time_words.WEEKDAYS,
            time_words.MONTHS,
            time_words.TIME_UNITS,
            time_words.PARTS,
            time_words.SHIFTS,
            {"в", "с", "до", "по", "на", "между", "и", "или", "не", "без", "через", "назад"},
            {"-", ",", ".", ":", "+", "%", "$", "(", "руб", "мск", "полис", "конце", "выходных"},
            {"0", "00", "000", "0000", "24", "31.12", "29.02", "14:30", "1,5", "²", "٣", "9" * 50},
        )
    ),
    st.integers(0, 60).map(str),
)
texts = st.text(max_size=60) | st.lists(VOCABULARY, max_size=9).map(" ".join)


@seeded
@given(st.integers(1, 10**12 - 1))
def test_a_sum_in_words_reads_back(number):
    reading = read_amount(f"{spell(number)} рублей")
    # «два миллиона триста» is also how people say 2,300,000.
    if number > 10**6 and number % 1000 and not number // 1000 % 1000:
        assert reading.amount is None
        assert Amount(Decimal(number)) in reading.options
    else:
        assert reading.amount == Amount(Decimal(number))


@seeded
@given(
    st.integers(1, 10**12 - 1), st.integers(0, 99), st.sampled_from(["", " ", "\u00a0", ".", "'"])
)
def test_a_sum_in_figures_reads_back_however_grouped(roubles, kopecks, mark):
    text = f"ущерб {roubles:,}".replace(",", mark) + f",{kopecks:02} руб"
    assert read_amount(text).amount == Amount(roubles + Decimal(kopecks) / 100)


@seeded
@given(
    nows,
    st.integers(0, 300 * 24 * 60),
    st.sampled_from(["%d.%m.%Y %H:%M", "%d.%m в %H.%M", "%Y-%m-%dT%H:%M", "%d {} в %H-%M"]),
)
def test_a_written_moment_is_never_read_as_another(now, minutes, pattern):
    moment = (now - timedelta(minutes=minutes)).replace(second=0)
    text = moment.strftime(pattern).format(MONTHS.split()[moment.month - 1])
    found = read_moment(f"авария {text}", now).moment
    if "-%M" in pattern and 0 < moment.minute - moment.hour <= 4:
        # «в 10-12» is taken as a range, or asked about.
        assert found is None or found.earliest <= moment <= found.latest
    else:
        assert (found.earliest, found.latest) == (moment, moment)


@seeded
@given(texts, nows, st.booleans())
def test_any_text_gets_a_consistent_reading(text, now, expected):
    amount = read_amount(text, expected=expected)
    assert amount.amount is None or (amount.amount.value > 0 and amount.problem is None)
    assert 0 <= (read_percent(text, expected=expected) or 0) <= 100

    reading = read_moment(text, now, expected=expected)
    assert reading.moment is None or reading.problem is None
    for moment in filter(None, (reading.moment, *reading.options)):
        assert moment.earliest <= moment.latest <= now
        assert moment.earliest.utcoffset() == now.utcoffset()
    departure = read_departure(text, now.date(), expected=expected).date
    assert departure is None or departure >= now.date()

    assert (read_phone(text, expected=expected) or "+").startswith("+")
    assert read_identifiers(text).policy == read_policy(text)
