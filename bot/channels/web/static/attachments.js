// Files in the transcript. They are fetched with the token, so none is a plain link.
import * as api from "./api.js";
import { button, byId, element, icon } from "./dom.js";
import * as previews from "./previews.js";
import { pause } from "./retrying.js";
import { say } from "./words.js";

const RETRY_MS = 10_000;
const SAVING_MS = 60_000;
const loaders = new WeakMap();

function loadNear(entries) {
  for (const { target } of entries.filter((entry) => entry.isIntersecting)) {
    onScreen.unobserve(target);
    loaders.get(target)();
  }
}

const onScreen = new IntersectionObserver(loadNear, { root: byId("scroller"), rootMargin: "100% 0px" });

function saver(token, file, caption) {
  const hint = element("small", { "aria-live": "polite" }, caption);
  let isBusy = false;

  async function save() {
    if (isBusy) return;
    isBusy = true;
    hint.textContent = say("web.downloading");
    try {
      // Under its own type, a client's HTML or SVG could run as our page.
      const type = file.media_type === "application/pdf" ? file.media_type : "application/octet-stream";
      const href = URL.createObjectURL(await api.download(token, file.url, type));
      element("a", { href, download: file.name }).click();
      setTimeout(() => URL.revokeObjectURL(href), SAVING_MS);
      hint.textContent = caption;
    } catch {
      hint.textContent = say("web.download_failed");
    }
    isBusy = false;
  }

  return button({ class: "file", onclick: save }, icon("file"), element("span", {}, file.name, hint));
}

function view(token, file, picture) {
  byId("viewer-title").textContent = say("web.photo", { name: file.name });
  const parts = [picture?.cloneNode(), saver(token, file, say("web.original"))];
  byId("viewed").replaceChildren(...parts.filter(Boolean));
  byId("viewer").showModal();
}

function fill(frame, src) {
  frame.replaceChildren(element("img", { src, alt: "" }));
}

export function storedFile(token, message, file) {
  if (!file.preview_url) return saver(token, file, say("web.download"));
  const label = say("web.photo", { name: file.name });
  const onclick = () => view(token, file, frame.querySelector("img"));
  const frame = button({ class: "photo", "aria-label": label, onclick }, icon("camera"));
  loaders.set(frame, async () => {
    try {
      fill(frame, await previews.ofStored(token, message, file));
    } catch (error) {
      if (error.isFinal) return;
      await pause(RETRY_MS);
      if (frame.isConnected) onScreen.observe(frame);
    }
  });
  onScreen.observe(frame);
  return frame;
}

export const isPhoto = (item) => Boolean(item.file?.type.startsWith("image/"));

export function queuedFile(item) {
  if (!isPhoto(item)) return element("div", { class: "file" }, icon("file"), element("span", {}, item.name));
  const label = say("web.photo", { name: item.name });
  const frame = element("div", { class: "photo", role: "img", "aria-label": label }, icon("camera"));
  // A format that this browser cannot draw keeps the icon.
  previews.ofQueued(item).then((src) => fill(frame, src), () => {});
  return frame;
}
