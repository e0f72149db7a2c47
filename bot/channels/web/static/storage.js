// What outlives a reload. Where a browser refuses to store, it is held in memory instead.

const remembered = new Map();

export const local = {
  get(key) {
    if (remembered.has(key)) return remembered.get(key);
    try {
      return JSON.parse(localStorage.getItem(`cargobot.${key}`));
    } catch {
      return null;
    }
  },

  /** Says whether the value will outlive the page. */
  set(key, value) {
    try {
      localStorage.setItem(`cargobot.${key}`, JSON.stringify(value));
      remembered.delete(key);
      return true;
    } catch {
      remembered.set(key, value);
      return false;
    }
  },
};

const SHELVES = ["outbox", "history", "previews"];
const OPENING_MS = 5000;
let database = null;

function open() {
  return new Promise((resolve, reject) => {
    const request = indexedDB.open("cargobot", 1);
    request.onupgradeneeded = () => SHELVES.forEach((name) => request.result.createObjectStore(name));
    request.onsuccess = () => {
      database = request.result;
      resolve(database);
    };
    request.onerror = () => reject(request.error);
    setTimeout(reject, OPENING_MS);
  });
}

async function transact(name, mode, work) {
  const opened = await (database ??= open());
  let transaction;
  try {
    transaction = opened.transaction(name, mode, { durability: "strict" });
  } catch {
    // Phones close the connection of a page that was in the background.
    database = open();
    transaction = (await database).transaction(name, mode, { durability: "strict" });
  }
  return new Promise((resolve, reject) => {
    const request = work(transaction.objectStore(name));
    transaction.oncomplete = () => resolve(request.result);
    transaction.onabort = () => reject(transaction.error);
  });
}

/** One IndexedDB store. No method rejects. */
export class Shelf {
  #name;
  #unsaved = new Map();
  #unremoved = new Set();

  constructor(name) {
    this.#name = name;
  }

  get holdsUnsaved() {
    return this.#unsaved.size > 0;
  }

  async get(key) {
    return this.#unsaved.get(key) ?? this.#try("readonly", (store) => store.get(key));
  }

  /** For a shelf whose values carry their key as `id`. */
  async all() {
    const saved = (await this.#try("readonly", (store) => store.getAll())) ?? [];
    const isCurrent = ({ id }) => !this.#unsaved.has(id) && !this.#unremoved.has(id);
    return [...saved.filter(isCurrent), ...this.#unsaved.values()];
  }

  async put(key, value) {
    if (await this.#try("readwrite", (store) => store.put(value, key))) this.#unsaved.delete(key);
    else this.#unsaved.set(key, value);
  }

  async remove(key) {
    this.#unsaved.delete(key);
    await transact(this.#name, "readwrite", (store) => store.delete(key)).catch(() => this.#unremoved.add(key));
  }

  async clear() {
    this.#unsaved.clear();
    await this.#try("readwrite", (store) => store.clear());
  }

  #try(mode, work) {
    return transact(this.#name, mode, work).catch(() => undefined);
  }
}

/** One tab at a time, where the browser has locks. Elsewhere the ids alone prevent repeats. */
export async function exclusively(name, work) {
  let isGranted = false;
  try {
    return await navigator.locks.request(`cargobot.${name}`, () => {
      isGranted = true;
      return work();
    });
  } catch (error) {
    if (isGranted) throw error;
    return work();
  }
}

export function newId() {
  const bytes = crypto.getRandomValues(new Uint8Array(16));
  return Array.from(bytes, (each) => each.toString(16).padStart(2, "0")).join("");
}
