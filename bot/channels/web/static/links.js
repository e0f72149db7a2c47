// Links carry their code in the fragment, which reaches no server's log.
import * as chats from "./chats.js";
import { cachedMessages, dropCache } from "./history.js";

const LINK = /^#(policy|open)=([\w-]{1,200})/;

export const hasLink = () => LINK.test(location.hash);

/** The chat that this page shows, and what the link asks for besides. */
export function arrive() {
  const [, kind, code] = LINK.exec(location.hash) ?? [];
  const held = chats.latest();
  const isNew = !held || kind === "open";
  const chat = isNew ? chats.add(code) : held;
  const isRemembered = chats.choose(chat.id);
  if (kind) history.replaceState(null, "", location.pathname + location.search);
  return {
    chat: chat.id,
    isRemembered,
    start: kind && !isNew ? `/start ${code}` : null,
    left: isNew ? held?.id : null,
  };
}

/** Forgets the chat that a private link replaced if nothing is lost by that, and says so. */
export async function dropIfSpare(id, shown, queued) {
  const token = chats.find(id)?.token;
  const own = (await cachedMessages(token)).filter(({ author }) => author === "client");
  const isUnused = !token || ((await cachedMessages(token)).length > 0 && !own.length);
  const isSame = own.some((message) => message.id && shown.some((other) => other.id === message.id));
  if (queued.some(({ chat }) => chat === id) || !(isUnused || isSame)) return false;
  chats.forget(id);
  await dropCache(token);
  return true;
}

export function switchTo(id) {
  chats.choose(id);
  location.reload();
}
