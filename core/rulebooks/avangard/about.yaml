name: Авангард
insurer: ЗАО «Страховая группа АВАНГАРД-ГАРАНТ»
title: Правила страхования грузов
# The tariff annex dates the same order 2013; the title page is followed.
edition: приказ № АГ/01-23 от 19 августа 2018 г.
insures: грузы на любом транспорте
