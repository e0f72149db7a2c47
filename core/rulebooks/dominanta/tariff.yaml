# The contents list base rates as annex 2, but the published text ends before it.
status: on_request
clause: "6.2"
text: >-
  Цену назовёт андеррайтер: в нашей копии правил нет таблицы ставок. Тариф согласуют для каждого
  договора с учётом груза, риска и франшизы.
