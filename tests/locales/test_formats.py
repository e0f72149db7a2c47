from datetime import UTC, datetime
from decimal import Decimal
from zoneinfo import ZoneInfo

from babel.numbers import format_currency
from hypothesis import given, settings
from hypothesis import strategies as st

from locales.formats import day, money


@settings(derandomize=True, deadline=None)
@given(st.decimals(-(10**12), 10**12, places=3).filter(lambda each: each % 1))
def test_a_sum_with_kopecks_is_as_babel_writes_roubles(amount):
    assert money(amount) == format_currency(amount, "RUB", locale="ru")


def test_equal_sums_read_the_same():
    assert {money(each) for each in (Decimal("-0"), Decimal(0), 0)} == {"0\xa0₽"}
    assert {money(each) for each in (Decimal("1000.00"), Decimal("1E3"))} == {"1\xa0000\xa0₽"}


def test_one_moment_has_its_own_day_in_each_zone():
    moment = datetime(2026, 3, 11, 22, tzinfo=UTC)
    assert day(moment) == "11 марта 2026"
    assert day(moment.astimezone(ZoneInfo("Asia/Omsk"))) == "12 марта 2026"
