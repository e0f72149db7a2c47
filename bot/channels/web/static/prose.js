// A message's plain text, set for reading. Nothing in it is ever taken for markup.
import { button, element } from "./dom.js";
import { config, say } from "./words.js";

// Only these become links, whoever wrote them.
const TRUSTED = [location.origin, new URL(config.address).origin, ...config.linkOrigins];
const ADDRESS = /(https?:\/\/[^\s<>«»"]*[^\s<>«»".,;:!?)])/;
// What the eye looks for, and what must not break across lines.
const CASE_NUMBER = /(?:№\s)?\p{Lu}-\d{4}-\d{5,8}/u;
const SUM = /\d{1,3}(?:[\u00a0\u202f]\d{3}){0,4}(?:,\d\d)?\s₽(?!\s×)/;
const PHONE = /\+7 \d{3} \d{3}-\d\d-\d\d/;
const FIGURE = new RegExp(`(${CASE_NUMBER.source}|${SUM.source}|${PHONE.source})`, "u");
const LIST_ITEM = /^(•|\d{1,2}\.) /;

/** `split` with one group puts the matches at the odd places. */
function marked(text, pattern, match, rest = (part) => part) {
  return text.split(pattern).flatMap((part, index) => (index % 2 ? match(part) : rest(part)));
}

function copier(address) {
  const onclick = async ({ target }) => {
    await navigator.clipboard.writeText(address);
    target.textContent = say("web.copied");
  };
  return navigator.clipboard ? button({ class: "copy", onclick }, say("web.copy")) : "";
}

function link(address) {
  if (!TRUSTED.some((origin) => `${address}/`.startsWith(`${origin}/`))) return address;
  const anchor = element("a", { href: address, target: "_blank", rel: "noopener noreferrer" }, address);
  return address.includes("#") ? [anchor, copier(address)] : anchor;
}

function inline(text) {
  const figure = (part) => element("b", { class: "figure" }, part);
  return marked(text, ADDRESS, link, (part) => marked(part, FIGURE, figure));
}

function line(text) {
  const [marker] = LIST_ITEM.exec(text) ?? [];
  if (!marker) return element("span", { class: "line" }, ...inline(text));
  const rest = element("span", {}, ...inline(text.slice(marker.length)));
  return element("span", { class: "line item" }, element("span", {}, marker), rest);
}

export function paragraphs(text) {
  const parts = text.split(/\n{2,}/).filter(Boolean);
  return parts.map((part) => element("p", {}, ...part.split("\n").map(line)));
}

/** The client's own words, with a command shown as the menu names it. */
export function ownParagraphs(text) {
  if (/^\/start \S+$/.test(text)) return paragraphs(say("web.link_opened"));
  const name = text.startsWith("/") && config.words[`command.${text.slice(1)}`];
  return paragraphs(name ? name[0].toUpperCase() + name.slice(1) : text);
}
