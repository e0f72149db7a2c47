export const byId = (id) => document.getElementById(id);

/** Children that are strings go in as text, never as markup. */
export function element(tag, properties = {}, ...children) {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(properties)) {
    if (name.startsWith("on")) made[name] = value;
    else made.setAttribute(name, value);
  }
  made.append(...children.filter(Boolean));
  return made;
}

export function button(properties, ...children) {
  return element("button", { type: "button", ...properties }, ...children);
}

export function icon(name) {
  const made = document.querySelector(".icon").cloneNode(true);
  made.firstElementChild.setAttribute("href", `#icon-${name}`);
  return made;
}

export const unseen = (text) => element("span", { class: "unseen" }, text);

/** Leaves alone the nodes that are in place, so that focus and selection stay. */
export function arrange(parent, nodes) {
  const wanted = new Set(nodes);
  for (const child of [...parent.children]) if (!wanted.has(child)) child.remove();
  let next = parent.firstElementChild;
  for (const node of nodes) {
    if (node === next) next = next.nextElementSibling;
    else parent.insertBefore(node, next);
  }
}
