// Keeps the newest message in view, but never moves someone who has scrolled away to read.
import { byId } from "./dom.js";
import { say } from "./words.js";

const NEAR_END_PX = 60;
const MARGIN_PX = 7;

export class Scrolling {
  #box = byId("scroller");
  #onward = byId("onward");
  #follows = true;
  #anchor = null;
  #placedAt = 0;
  #hasNews = false;

  constructor() {
    this.#onward.onclick = () => {
      this.#box.focus({ preventScroll: true });
      this.follow(this.#hasNews ? this.#anchor : null);
    };
    this.#box.addEventListener("scroll", () => this.#onScroll());
    new ResizeObserver(() => this.settle()).observe(this.#box);
  }

  follow(anchor = null) {
    this.#follows = true;
    this.#anchor = anchor;
    this.settle();
  }

  /** `start` is where the new reply begins, or null for the client's own message. */
  arrive(start) {
    this.#anchor = start;
    this.#hasNews ||= Boolean(start);
  }

  /** To the end, unless that would hide the beginning of a long reply. */
  settle() {
    const box = this.#box;
    if (this.#follows) {
      box.scrollTop = this.#anchor?.isConnected ? this.#anchor.offsetTop - MARGIN_PX : box.scrollHeight;
      this.#placedAt = box.scrollTop;
      this.#hasNews = false;
    }
    this.#showOnward();
  }

  get #isAtEnd() {
    const { scrollTop, scrollHeight, clientHeight } = this.#box;
    return scrollHeight - scrollTop - clientHeight < NEAR_END_PX;
  }

  #onScroll() {
    if (Math.abs(this.#box.scrollTop - this.#placedAt) < 1) return;
    this.#placedAt = -1;
    this.#follows = this.#isAtEnd;
    if (this.#follows) [this.#anchor, this.#hasNews] = [null, false];
    this.#showOnward();
  }

  #showOnward() {
    const label = this.#onward.lastElementChild;
    this.#onward.hidden = this.#isAtEnd;
    label.textContent = say(this.#hasNews ? "web.newer" : "web.onward");
    label.classList.toggle("unseen", !this.#hasNews);
  }
}
