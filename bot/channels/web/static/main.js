// Wires the page together. Every change ends in one call of render().
import * as chats from "./chats.js";
import { Composer } from "./composer.js";
import { byId } from "./dom.js";
import { History, dropCache } from "./history.js";
import { arrive, dropIfSpare, hasLink, switchTo } from "./links.js";
import { notify } from "./notices.js";
import { Outbox } from "./outbox.js";
import * as previews from "./previews.js";
import { announce, keepPageOffline, setUpWindow, setUpMenu } from "./surroundings.js";
import { Transcript, openReplies } from "./transcript.js";
import { say } from "./words.js";

// A message that takes longer than this is as good as stuck, and the client must know.
const SLOW_MS = 6000;

const { chat, start, left, isRemembered } = arrive();
const outbox = new Outbox({ changed: render, delivered, signedOut });
const history = new History(chat, { changed: render, connected, heard, erased: previews.dropAll, signedOut });
const transcript = new Transcript(queue);
const composer = new Composer(queue);
let unsettled = left;
let slowTimer;

function queue(...contents) {
  transcript.toEnd();
  return outbox.add(chat, ...contents);
}

function sendText(text) {
  return queue({ said: { text }, text });
}

function delivered(token, messages) {
  if (history.state !== "online") history.reconnect();
  return history.add(token, messages);
}

function heard(messages) {
  announce(history.isCaughtUp ? messages : openReplies(messages));
  outbox.confirm(messages);
  render();
}

async function connected() {
  outbox.resume();
  keepPageOffline();
  const id = unsettled;
  unsettled = null;
  if (id && !(await dropIfSpare(id, history.messages, outbox.items))) {
    notify("chat", say("web.switched"), { label: say("web.go_back"), run: () => switchTo(id) });
  }
}

function signedOut(id, token) {
  chats.signOut(id, token);
  dropCache(token);
  previews.dropAll();
  if (id !== chat || token !== history.token) return;
  notify("chat", say("web.signed_out"));
  history.load(null);
  history.reconnect();
}

function render() {
  const arrived = new Set(history.messages.map(({ id }) => id));
  const queued = outbox.items.filter((item) => item.chat === chat && !arrived.has(item.id));
  const isOffline = history.state === "offline";
  transcript.show(history, queued, outbox, isOffline || outbox.isStuck);
  const asked = openReplies(history.messages, queued).filter(({ expects }) => expects);
  composer.expect(asked.at(-1)?.expects ?? null);
  showConnection(queued.filter((item) => !item.failed), isOffline);
}

function showConnection(waiting, isOffline) {
  const state = byId("state");
  if (state.dataset.state !== history.state) {
    state.dataset.state = history.state;
    state.textContent = say(`web.state.${history.state}`);
  }
  const words = waiting.find((item) => !item.file);
  const slowIn = words ? words.at + SLOW_MS - Date.now() : Infinity;
  clearTimeout(slowTimer);
  if (words && slowIn > 0) slowTimer = setTimeout(render, slowIn);
  byId("unsent").hidden = !(waiting.length && (isOffline || outbox.isStuck || slowIn <= 0));
  byId("fragile").hidden = !outbox.isFragile;
  byId("offline").hidden = !isOffline || waiting.length > 0;
}

async function begin() {
  byId("unloaded").remove();
  setUpMenu(chat, sendText);
  setUpWindow();
  if (!isRemembered) notify("chat", say("web.forgetful"));
  await history.load();
  history.follow();
  await outbox.resume();
  if (start) sendText(start);
}

addEventListener("hashchange", () => hasLink() && location.reload());
addEventListener("beforeunload", (event) => outbox.isFragile && event.preventDefault());
// Another tab opened this same chat by a link, and forgot this entry.
addEventListener("storage", () => chats.find(chat) || location.reload());
begin();
