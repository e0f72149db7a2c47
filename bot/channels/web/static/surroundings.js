// What is around the transcript: the menu, the embedding site, the tab and the screen reader.
import { authorOf } from "./bubbles.js";
import * as chats from "./chats.js";
import { button, byId, element } from "./dom.js";
import { switchTo } from "./links.js";
import { dateOf, say, timeOf } from "./words.js";

const ANNOUNCED_MS = 30_000;
const title = document.title;
const isFramed = parent !== window;

// These signals say nothing of the chat, and frame-ancestors limits who the parent can be.
const tellSite = (signal) => isFramed && parent.postMessage(`cargobot:${signal}`, "*");

export function setUpMenu(chat, sendText) {
  byId("open-menu").onclick = () => {
    const others = chats.all().filter(({ id }) => id !== chat);
    const way = ({ id, since }) => button({ onclick: () => switchTo(id) }, say("web.other_chat", { date: dateOf(since), time: timeOf(since) }));
    byId("other-chats").replaceChildren(...others.map(way));
    byId("menu").showModal();
  };
  for (const dialog of document.querySelectorAll("dialog")) {
    dialog.onclick = ({ target }) => {
      const command = target.closest("[data-command]")?.dataset.command;
      if (command) sendText(command);
      if (command || target === dialog || target.closest("[data-close]")) dialog.close();
    };
  }
}

export function setUpWindow() {
  document.addEventListener("visibilitychange", () => (document.title = title));
  byId("fold").hidden = !isFramed;
  byId("fold").onclick = () => tellSite("fold");
  addEventListener("keydown", ({ key }) => {
    if (key === "Escape" && !document.querySelector("dialog[open]")) tellSite("fold");
  });
}

/** Only news is read aloud, never the history. */
export function announce(messages) {
  for (const message of messages.filter(({ author }) => author !== "client")) {
    const words = [`${authorOf(message)}:`, message.text, ...message.files.map(({ name }) => name)];
    const line = byId("announcer").appendChild(element("p", {}, words.join(" ")));
    setTimeout(() => line.remove(), ANNOUNCED_MS);
    tellSite("news");
    if (document.hidden) document.title = say("web.title_with_news", { title });
  }
}

/** A browser may refuse, as on plain HTTP; the chat then needs a signal to load. */
export async function keepPageOffline() {
  try {
    await (await navigator.serviceWorker.register("/service-worker.js")).update();
  } catch {}
}
