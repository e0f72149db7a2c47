// How one message looks, whether the server has it or it is still in the queue.
import { isPhoto, queuedFile, storedFile } from "./attachments.js";
import { button, element, icon, unseen } from "./dom.js";
import { ownParagraphs, paragraphs } from "./prose.js";
import { say, timeOf } from "./words.js";

export function authorOf({ author, name }) {
  return author === "staff" && name ? say("web.author.named", { name }) : say(`web.author.${author}`);
}

function row(kinds, isTile, ...parts) {
  const bubble = element("div", { class: "bubble" }, ...parts);
  return element("div", { class: `message ${kinds}${isTile ? " tile" : ""}` }, bubble);
}

export function storedBubble(token, message) {
  const { author, text, files, at } = message;
  const isOwn = author === "client";
  const time = element("time", { datetime: at }, timeOf(at));
  return row(
    author,
    isOwn && !text && files.length === 1 && Boolean(files[0].preview_url),
    element("b", { class: author === "staff" ? "author" : "unseen" }, authorOf(message)),
    ...(isOwn ? ownParagraphs : paragraphs)(text),
    ...files.map((file) => storedFile(token, message, file)),
    element("div", { class: "mark" }, time, isOwn && icon("sent"), isOwn && unseen(say("web.mark.sent"))),
  );
}

export function queuedBubble(item, outbox) {
  const remove = () => outbox.remove(item.id);
  const content = item.file ? [queuedFile(item)] : ownParagraphs(item.text);
  const who = unseen(say("web.author.client"));
  if (item.failed) {
    const cause = say(item.failed === 413 ? "web.mark.too_large" : "web.mark.failed");
    const retry = button({ onclick: () => outbox.retry(item) }, say("web.retry"));
    const ways = element("div", { class: "ways" }, retry, button({ onclick: remove }, say("web.remove")));
    return row("client failed", false, who, ...content, element("div", { class: "mark" }, icon("warning"), cause), ways);
  }
  const label = say("web.remove_file", { name: item.name });
  return row(
    "client queued",
    isPhoto(item),
    who,
    ...content,
    item.file && button({ class: "cancel", "aria-label": label, onclick: remove }, icon("close")),
    item.file && element("progress", { value: 0, "aria-label": item.name }),
    element("div", { class: "mark" }, icon("waiting"), element("span")),
  );
}

export function showProgress(bubble, item, outbox, isOffline) {
  const share = outbox.upload?.id === item.id ? outbox.upload.share : 0;
  let mark = say(item.file ? "web.mark.queued" : "web.mark.sending");
  if (share) mark = say("web.mark.progress", { percent: Math.floor(share * 100) });
  else if (isOffline) mark = say("web.mark.waiting");
  bubble.querySelector(".mark span").textContent = mark;
  if (item.file) bubble.querySelector("progress").value = share;
}

export function choices(message, press) {
  const buttons = message.buttons.map((each) => {
    const onclick = (event) => press(each, event);
    return button({ class: each.minor ? "choice minor" : "choice", onclick }, each.label);
  });
  return element("div", { class: "choices", role: "group", "aria-label": say("web.choices") }, ...buttons);
}
