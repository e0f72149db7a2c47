covers:
  all_risks:
    title: Все риски
    clause: "2.1"
    text: Покрыто всё, что не исключено.
    otherwise: {verdict: covered, clause: "2.1", text: Эта причина не исключена.}
extras:
  mice: {title: грызуны, clause: "2.3", text: Порча от грызунов и насекомых.}
rules:
  - {clause: "2.2", perils: [flood], verdict: excluded, text: Наводнение не покрывается.}
  - {clause: "2.3", perils: [vermin], verdict: needs_extra, extra: mice, text: Нужно дополнение.}
