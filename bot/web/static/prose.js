// A message's text. Only our own address and Telegram's become links, whoever wrote them.
import { button, element } from "./dom.js";
import { config, say } from "./words.js";

const TRUSTED = [location.origin, new URL(config.address).origin, "https://t.me"];
const ADDRESS = /(https?:\/\/[^\s<>«»"]*[^\s<>«»".,;:!?)])/;

function isTrusted(address) {
  return TRUSTED.some((origin) => address === origin || address.startsWith(`${origin}/`));
}

function copier(address) {
  const onclick = async ({ target }) => {
    await navigator.clipboard.writeText(address);
    target.textContent = say("web.copied");
  };
  return navigator.clipboard ? button({ class: "copy", onclick }, say("web.copy")) : "";
}

function linked(part, index) {
  if (index % 2 === 0 || !isTrusted(part)) return part;
  const anchor = element("a", { href: part, target: "_blank", rel: "noopener noreferrer" }, part);
  return part.includes("#") ? [anchor, copier(part)] : anchor;
}

export function paragraphs(text) {
  if (/^\/start \S+$/.test(text)) return [element("p", {}, say("web.link_opened"))];
  const parts = text.split(/\n{2,}/).filter(Boolean);
  return parts.map((part) => element("p", {}, ...part.split(ADDRESS).flatMap(linked)));
}
