from tests.support.desk import staff_at, words


def test_a_reply_reaches_the_client(site, chat):
    chat.say("/human")
    desk = staff_at(site)
    (number,) = desk.queue()
    desk.reply(number, "Добрый день")
    assert "Добрый день" in chat.news()
    assert "Добрый день" in words(desk.case(number))
    assert desk.queue(view="mine") == desk.queue(q="1") == [number]
