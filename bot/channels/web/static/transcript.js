// The transcript: which messages and buttons stand in it, and where the focus goes.
import { choices, queuedBubble, showProgress, storedBubble } from "./bubbles.js";
import { arrange, byId, element } from "./dom.js";
import { placeButton } from "./place.js";
import { Scrolling } from "./scrolling.js";
import { dateOf, dayOf } from "./words.js";

// The second tap of a double tap must not land on a button that has only just appeared.
const DOUBLE_TAP_MS = 400;

/** The replies that are still open: all since the client's last words, sent or queued. */
export function openReplies(messages, queued = []) {
  if (queued.some(isAnswer)) return [];
  return messages.slice(messages.map(({ author }) => author).lastIndexOf("client") + 1);
}

const isAnswer = (item) => !item.file && !item.failed;

export class Transcript {
  #scrolling = new Scrolling();
  #nodes = new Map();
  #last = null;
  #wantsFocus = false;
  #pressedAt = -Infinity;
  #queue;

  constructor(queue) {
    this.#queue = queue;
  }

  toEnd() {
    this.#scrolling.follow();
  }

  show({ token, messages }, queued, outbox, isOffline) {
    const [before, nodes] = [this.#nodes, new Map()];
    const place = (key, make) => nodes.set(key, before.get(key) ?? make()).get(key);
    const keyOf = (message) => `${token}/${message.seq}`;
    const open = openReplies(messages, queued);
    for (const message of messages) {
      const day = dayOf(message.at);
      place(`${dateOf(message.at)}/${day}`, () => element("p", { class: "day" }, day));
      place(keyOf(message), () => storedBubble(token, message));
      if (open.includes(message) && (message.buttons.length || message.expects === "place")) {
        place(`${keyOf(message)}/choices`, () => this.#choices(message));
      }
    }
    for (const item of queued) {
      const bubble = place(`${item.id}/${item.failed}`, () => queuedBubble(item, outbox));
      if (!item.failed) showProgress(bubble, item, outbox, isOffline);
    }
    this.#nodes = nodes;
    arrange(byId("transcript"), [...nodes.values()]);
    byId("typing").hidden = isOffline || !queued.some(isAnswer);

    const last = messages.at(-1);
    if (last !== this.#last) {
      // The messages of one turn share their author and moment.
      const start = open.find(({ author, at }) => author === last.author && at === last.at);
      this.#scrolling.arrive(start && !queued.length ? nodes.get(keyOf(start)) : null);
      this.#last = last;
    }
    this.#scrolling.settle();
    if (open.length) this.#returnFocus(last);
  }

  #choices(message) {
    const group = choices(message, (pressed, event) => this.#press(pressed, event, group));
    if (message.expects === "place") group.prepend(placeButton(this.#queue));
    return group;
  }

  async #press({ id, label }, event, group) {
    if (event.detail > 1 && event.timeStamp - this.#pressedAt < DOUBLE_TAP_MS) return;
    this.#pressedAt = event.timeStamp;
    byId("scroller").focus({ preventScroll: true });
    group.inert = true;
    await this.#queue({ said: { button: id }, text: label });
    group.inert = false;
    // A click that no pointer made came from a keyboard or a screen reader.
    this.#wantsFocus = event.detail === 0;
  }

  /** The pressed button is gone, so a keyboard user is put on the next answer. */
  #returnFocus({ expects }) {
    if (this.#wantsFocus && document.activeElement === byId("scroller")) {
      const isChoice = expects === "choice" || expects === "consent";
      const first = isChoice ? byId("transcript").querySelector(".choice") : null;
      (first ?? byId("text")).focus({ preventScroll: true });
    }
    this.#wantsFocus = false;
  }
}
