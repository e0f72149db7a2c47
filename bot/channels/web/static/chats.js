// The chats that this browser holds: usually one, and more once a private link is opened.
import * as api from "./api.js";
import { exclusively, local, newId } from "./storage.js";

export const all = () => local.get("chats") ?? [];
export const find = (id) => all().find((chat) => chat.id === id);
export const latest = () => find(local.get("current")) ?? all().at(-1);

/** Says whether the choice will outlive the page. */
export const choose = (id) => local.set("current", id);

export function add(link) {
  const chat = { id: newId(), token: null, link, since: Date.now() };
  local.set("chats", [...all(), chat]);
  return chat;
}

export function forget(id) {
  local.set("chats", all().filter((chat) => chat.id !== id));
}

function change(id, changes) {
  const others = all().filter((chat) => chat.id !== id);
  local.set("chats", [...others, { id, since: Date.now(), ...find(id), ...changes }]);
}

const openings = new Map();

/** The chat's token. A chat that has none is started on the server first, by one tab only. */
export async function tokenOf(id) {
  if (find(id)?.token) return find(id).token;
  if (!openings.has(id)) {
    openings.set(id, exclusively("opening", () => open(id)).finally(() => openings.delete(id)));
  }
  return openings.get(id);
}

async function open(id) {
  const { token, link } = find(id) ?? {};
  if (token) return token;
  const opened = await api.open(link);
  change(id, { token: opened.token, link: undefined });
  return opened.token;
}

/** The server no longer knows the token, so the chat will start afresh. */
export function signOut(id, token) {
  if (find(id)?.token === token) change(id, { token: null });
}
