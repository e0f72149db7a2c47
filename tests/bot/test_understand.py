import json

from tests.support.servers import cargobot

NOW = "2026-03-11T15:00:00+03:00"


def test_one_line_out_for_each_line_in(data_dir):
    phrases = [
        {"text": "застраховать доски вагоном из Кирова в Тулу на 900 тыс", "now": NOW},
        {"text": "вчера в 14.30", "expects": "moment", "now": NOW},
        {"text": "от 100 до 200 тысяч", "expects": "amount", "now": NOW},
        {"text": "5000 евро", "expects": "amount", "now": None},
        {"text": "вчера", "now": "2026-03-11T15:00:00"},
    ]
    lines = [*map(json.dumps, phrases), "not json"]

    done = cargobot(data_dir, "understand", stdin="\n".join(lines))

    quote, moment, spread, foreign, no_offset, garbled = map(json.loads, done.stdout.splitlines())
    assert (quote["intent"], quote["amount"], quote["currency"]) == ("quote", "900000.00", "RUB")
    assert (quote["cargo"], quote["mode"]) == (["timber"], "rail")
    assert (quote["origin"], quote["destination"]) == ("Киров", "Тула")
    assert moment["moment"] == dict.fromkeys(["earliest", "latest"], "2026-03-10T14:30:00+03:00")
    assert (spread["amount"], spread["currency"]) == (None, None)
    assert foreign["currency"] == "EUR"
    assert no_offset["error"].startswith("line 5: now: ")
    assert garbled["error"].startswith("line 6: ")
    assert done.returncode == 1
