// Notes from the page itself, above the text field. They are no part of the transcript.
import { button, byId, element, icon } from "./dom.js";
import { say } from "./words.js";

const shown = new Map();

export function dismiss(topic) {
  shown.get(topic)?.remove();
}

/** A note replaces the last one on its topic. */
export function notify(topic, text, action) {
  dismiss(topic);
  const way = action && button({ class: "copy", onclick: action.run }, action.label);
  const close = { class: "tool", "aria-label": say("web.close"), onclick: () => dismiss(topic) };
  const body = element("div", {}, element("p", {}, text), way);
  shown.set(topic, element("div", { class: "notice" }, body, button(close, icon("close"))));
  byId("notices").append(shown.get(topic));
}
