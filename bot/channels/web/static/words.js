// The catalogue's sentences and the server's limits, as the page carries them.
export const config = JSON.parse(document.getElementById("config").textContent);

export function say(key, values = {}) {
  return config.words[key].replace(/\{(\w+)\}/g, (_, name) => values[name]);
}

const locale = document.documentElement.lang;
const times = new Intl.DateTimeFormat(locale, { timeStyle: "short" });
const dates = new Intl.DateTimeFormat(locale, { dateStyle: "long" });

export const timeOf = (moment) => times.format(new Date(moment));
export const dateOf = (moment) => dates.format(new Date(moment));

export function dayOf(moment) {
  const [date, today] = [dateOf(moment), new Date()];
  if (date === dateOf(today)) return say("web.today");
  return date === dateOf(today.setDate(today.getDate() - 1)) ? say("web.yesterday") : date;
}
