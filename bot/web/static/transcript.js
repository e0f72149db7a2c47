// The transcript: what stands in it, where it is scrolled to, and where the focus goes.
import { choices, queuedBubble, showProgress, storedBubble } from "./bubbles.js";
import { arrange, byId, element } from "./dom.js";
import { dateOf, dayOf } from "./words.js";

const NEAR_END_PX = 80;
const MARGIN_PX = 12;
// The second tap of a double tap must not land on a button that has only just appeared.
const DOUBLE_TAP_MS = 400;

/** The replies that are still open: all since the client's last message. */
export function openReplies(messages) {
  return messages.slice(messages.map(({ author }) => author).lastIndexOf("client") + 1);
}

export class Transcript {
  #scroller = byId("scroller");
  #nodes = new Map();
  #follows = true;
  #autoTop = 0;
  #firstOpen = null;
  #lastSeq = 0;
  #wantsFocus = false;
  #pressedAt = -Infinity;
  #press;

  constructor(press) {
    this.#press = press;
    byId("newer").onclick = () => this.follow();
    this.#scroller.addEventListener("scroll", () => this.#onScroll());
    new ResizeObserver(() => this.#scroll()).observe(this.#scroller);
  }

  follow() {
    this.#follows = true;
    this.#scroll();
  }

  show({ token, messages }, queued, outbox, isOffline) {
    const [before, nodes] = [this.#nodes, new Map()];
    const place = (key, make) => nodes.set(key, before.get(key) ?? make()).get(key);
    const isAnswered = queued.some((item) => !item.file && !item.failed);
    const open = new Set(isAnswered ? [] : openReplies(messages));
    this.#firstOpen = null;
    for (const message of messages) {
      const [key, day] = [`${token}/${message.seq}`, dayOf(message.at)];
      place(`${dateOf(message.at)}/${day}`, () => element("p", { class: "day" }, day));
      const bubble = place(key, () => storedBubble(token, message));
      if (!open.has(message)) continue;
      if (!queued.length) this.#firstOpen ??= bubble;
      if (message.buttons.length) place(`${key}/choices`, () => choices(message, this.#onPress));
    }
    for (const item of queued) {
      const bubble = place(`${item.id}/${item.failed}`, () => queuedBubble(item, outbox));
      if (!item.failed) showProgress(bubble, item, outbox, isOffline);
    }
    this.#nodes = nodes;
    arrange(byId("transcript"), [...nodes.values()]);
    byId("typing").hidden = !isAnswered || isOffline;
    this.#showNews(messages.at(-1));
    this.#scroll();
    this.#returnFocus(open.size > 0);
  }

  #onPress = (pressed, event) => {
    const isByKeyboard = event.detail === 0;
    if (event.detail > 1 && event.timeStamp - this.#pressedAt < DOUBLE_TAP_MS) return;
    this.#pressedAt = event.timeStamp;
    this.#wantsFocus = isByKeyboard;
    this.#scroller.focus({ preventScroll: true });
    const group = event.currentTarget.parentElement;
    group.inert = true;
    this.#press(pressed).finally(() => (group.inert = false));
  };

  #showNews(last) {
    if (!last || last.seq === this.#lastSeq) return;
    this.#lastSeq = last.seq;
    // Someone who is still reading an earlier reply is not moved, only told.
    if (!this.#follows && last.author !== "client") byId("newer").hidden = false;
  }

  /** The pressed button is gone, so a keyboard user is put on the next answer. */
  #returnFocus(hasReply) {
    if (!this.#wantsFocus || !hasReply) return;
    this.#wantsFocus = false;
    if (document.activeElement !== this.#scroller) return;
    const first = this.#scroller.querySelector(".choice:not(.minor)");
    (first ?? byId("text")).focus({ preventScroll: true });
  }

  /** To the end, unless that would hide the beginning of a long reply to the client. */
  #scroll() {
    if (!this.#follows) return;
    const scroller = this.#scroller;
    const start = this.#firstOpen ? this.#firstOpen.offsetTop - MARGIN_PX : Infinity;
    scroller.scrollTop = Math.min(start, scroller.scrollHeight);
    this.#autoTop = scroller.scrollTop;
    byId("newer").hidden = true;
  }

  #onScroll() {
    const { scrollTop, scrollHeight, clientHeight } = this.#scroller;
    if (Math.abs(scrollTop - this.#autoTop) < 1) return;
    this.#autoTop = -1;
    this.#follows = scrollHeight - scrollTop - clientHeight < NEAR_END_PX;
    if (this.#follows) {
      this.#firstOpen = null;
      byId("newer").hidden = true;
    }
  }
}
