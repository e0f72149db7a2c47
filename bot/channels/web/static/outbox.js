// What the client has said and the server has not yet confirmed. It is stored before it is sent.
import * as api from "./api.js";
import * as chats from "./chats.js";
import { Backoff, pause } from "./retrying.js";
import { Shelf, exclusively, local, newId } from "./storage.js";

// A notice must not wait behind a slow photo: after this long, words go ahead of files.
const OVERTAKE_MS = 10_000;

export class Outbox {
  /** Of every chat, oldest first: {id, chat, order, at, failed}, and {said, text} or {file, name}. */
  items = [];
  /** The last attempt failed, and another will follow. */
  isStuck = false;
  /** The file on its way: {id, share, controller}. */
  upload = null;

  #shelf = new Shelf("outbox");
  #backoff = new Backoff();
  #changes = Promise.resolve();
  #arrived = new Set();
  #isSending = false;
  #listener;

  /** The listener has changed(), delivered(token, messages) and signedOut(chat, token). */
  constructor(listener) {
    this.#listener = listener;
    addEventListener("storage", ({ key }) => key === "cargobot.outbox" && this.resume());
  }

  get isFragile() {
    return this.#shelf.holdsUnsaved;
  }

  async resume() {
    await this.#reread();
    this.#backoff.hurry();
    this.#sendAll();
  }

  async add(chat, ...contents) {
    const at = Date.now();
    await this.#change(async () => {
      let order = Math.max(at, this.items.at(-1)?.order ?? 0);
      for (const content of contents) {
        const item = { id: newId(), chat, order: ++order, at, ...content };
        await this.#shelf.put(item.id, item);
      }
    });
    this.resume();
  }

  async retry(item) {
    await this.#change(() => this.#shelf.put(item.id, { ...item, failed: undefined }));
    this.resume();
  }

  remove(id) {
    return this.#change(() => this.#shelf.remove(id));
  }

  /** Whatever the history shows has arrived, even if its answer was lost on the way. */
  confirm(messages) {
    for (const { id } of messages) this.#arrived.add(id);
    if (this.items.some(({ id }) => this.#arrived.has(id))) this.#backoff.hurry();
  }

  #change(work) {
    return this.#reread(async () => {
      await work();
      // Other tabs hear of this through the storage event.
      local.set("outbox", newId());
    });
  }

  #reread(work) {
    return (this.#changes = this.#changes.then(work).then(async () => {
      this.items = (await this.#shelf.all()).sort((a, b) => a.order - b.order);
      if (!this.items.some(({ id }) => id === this.upload?.id)) this.upload?.controller.abort();
      queueMicrotask(() => this.#listener.changed());
    }));
  }

  get #waiting() {
    return this.items.filter((item) => !item.failed);
  }

  async #sendAll() {
    if (this.#isSending) return;
    this.#isSending = true;
    while (this.#waiting.length) {
      try {
        await exclusively("outbox", () => this.#sendFirst());
        this.#backoff.reset();
      } catch (error) {
        this.isStuck = true;
        this.#listener.changed();
        await this.#backoff.wait(error);
      }
    }
    this.#isSending = this.isStuck = false;
  }

  async #sendFirst() {
    await this.#reread();
    const [item, next] = this.#waiting;
    if (!item) return;
    if (this.#arrived.has(item.id)) await this.remove(item.id);
    else if (item.file) await this.#sendFile(item, Boolean(next?.file) && next.chat === item.chat);
    else await this.#deliver(item, api.send);
  }

  async #sendFile(item, more) {
    const upload = (this.upload = { id: item.id, share: 0, controller: new AbortController() });
    const onProgress = (share) => {
      upload.share = share;
      this.isStuck = false;
      this.#listener.changed();
    };
    const options = { more, onProgress, signal: upload.controller.signal };
    const sending = this.#deliver(item, (token) => api.upload(token, item, options));
    const outcome = sending.then(() => "sent", () => "failed");
    while (!(await Promise.race([outcome, pause(OVERTAKE_MS)]))) await this.#sendWords();
    this.upload = null;
    if (upload.controller.signal.aborted) return;
    if ((await outcome) === "failed" && navigator.onLine) await this.#sendWords();
    await sending;
  }

  async #sendWords() {
    try {
      for (let item; (item = this.#waiting.find((each) => !each.file)); ) {
        await this.#deliver(item, api.send);
      }
    } catch {
      // They stay in the queue, which is tried again.
    }
  }

  async #deliver(item, send) {
    let token;
    try {
      token = await chats.tokenOf(item.chat);
      const { sent, messages } = await send(token, item);
      this.isStuck = false;
      await this.#listener.delivered(token, [sent, ...messages]);
      await this.remove(item.id);
    } catch (error) {
      if (error.status === 401) this.#listener.signedOut(item.chat, token);
      const failed = error.isFinal ? error.status : (await isUnreadable(item.file)) && "unreadable";
      if (!failed) throw error;
      await this.#change(() => this.#shelf.put(item.id, { ...item, failed }));
    }
  }
}

/** A file that was moved or deleted fails just as a lost signal does, but for good. */
async function isUnreadable(file) {
  try {
    await file?.slice(0, 1).arrayBuffer();
    return false;
  } catch {
    return true;
  }
}
