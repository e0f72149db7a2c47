// One chat's messages: from the cache at once, then from the server as they come.
import * as api from "./api.js";
import * as chats from "./chats.js";
import { Backoff } from "./retrying.js";
import { Shelf } from "./storage.js";

const cache = new Shelf("history");

export const cachedMessages = async (token) => (token && (await cache.get(token))?.messages) || [];
export const dropCache = (token) => token && cache.remove(token);

/** Whether the message presses, or types, the button that confirms erasure. */
function confirmsErasure({ seq, author, text }, earlier) {
  const buttons = earlier.find((each) => each.seq === seq - 1)?.buttons ?? [];
  const isChosen = ({ id, label }) => id.startsWith("erase:") && label.toLowerCase() === text.toLowerCase();
  return author === "client" && buttons.some(isChosen);
}

export class History {
  messages = [];
  token = null;
  /** "connecting", "online" or "offline". */
  state = "connecting";
  /** Everything older than this visit has been read. */
  isCaughtUp = false;

  #chat;
  #listener;
  // Answers to our own requests can run ahead of it, so it is not simply the last seq.
  #completeTo = 0;
  #backoff = new Backoff();
  #connection = null;

  /** The listener has changed(), connected(), heard(messages), erased() and signedOut(chat, token). */
  constructor(chat, listener) {
    this.#chat = chat;
    this.#listener = listener;
    addEventListener("offline", () => this.reconnect());
    document.addEventListener("visibilitychange", () => document.hidden && this.reconnect());
  }

  reconnect() {
    this.#connection?.abort();
    this.#backoff.hurry();
  }

  async load(token = chats.find(this.#chat)?.token) {
    const cached = token && (await cache.get(token));
    this.token = token;
    this.messages = cached?.messages ?? [];
    this.#completeTo = cached?.completeTo ?? 0;
    this.isCaughtUp = false;
    this.#listener.changed();
  }

  async add(token, messages) {
    if (token !== this.token || !messages.length) return;
    const known = new Set(this.messages.map(({ seq }) => seq));
    const fresh = messages.filter(({ seq }) => !known.has(seq));
    if (fresh.some((each) => confirmsErasure(each, this.messages))) this.#startOver();
    this.messages = [...this.messages, ...fresh].sort((a, b) => a.seq - b.seq);
    if (fresh.length) this.#listener.heard(fresh);
    await cache.put(token, { messages: this.messages, completeTo: this.#completeTo });
  }

  async follow() {
    for (;;) {
      let failure;
      try {
        await this.#connect();
      } catch (error) {
        failure = error;
        if (error.status === 401) this.#listener.signedOut(this.#chat, this.token);
        else if (!this.#connection.signal.aborted || !navigator.onLine) this.#become("offline");
      }
      await this.#backoff.wait(failure);
    }
  }

  async #connect() {
    const { signal } = (this.#connection = new AbortController());
    const token = await chats.tokenOf(this.#chat);
    if (token !== this.token) await this.load(token);
    const known = this.#completeTo;
    for (let page = { more: true }; page.more; ) {
      page = await api.history(token, this.#completeTo, signal);
      // A gap after what we hold means an erasure that this tab did not see.
      if (known && page.messages[0]?.seq > this.#completeTo + 1) return this.#startOver();
      this.#extend(token, page.messages);
    }
    this.isCaughtUp = true;
    this.#become("online");
    // A browser gives one site six connections, so a hidden tab holds none, and polls.
    if (document.hidden) return;
    // Where the stream is refused or held back by a proxy, the loop goes on as polling.
    const hear = (messages) => {
      this.#backoff.reset();
      this.#extend(token, messages);
    };
    await api.listen(token, this.#completeTo, signal, hear).catch(() => {});
  }

  /** Only the server knows which messages it has kept, so they are read again. */
  #startOver() {
    this.messages = [];
    this.#completeTo = 0;
    this.isCaughtUp = false;
    this.#listener.erased();
    this.reconnect();
  }

  #extend(token, messages) {
    if (token === this.token) this.#completeTo = messages.at(-1)?.seq ?? this.#completeTo;
    this.add(token, messages);
  }

  #become(state) {
    const before = this.state;
    this.state = state;
    this.#listener.changed();
    if (state === "online" && before !== state) this.#listener.connected();
  }
}
