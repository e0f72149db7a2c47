// Keeps a page current, and sends its forms without leaving it. Every page works without this.
"use strict";

const { source, offline, uncalculated, repeated } = document.currentScript.dataset;
const alertBox = document.getElementById("error");
const regions = (page) => [...page.querySelectorAll("[data-live]")];
const parse = (html) => new DOMParser().parseFromString(html, "text/html");
// A nonce differs in every rendering, and is no reason to redraw.
const printOf = (region) => region.innerHTML.replace(/name="nonce" value="\w*"/g, "");
const drawn = new Map(regions(document).map((each) => [each.id, printOf(each)]));
const edited = new WeakSet();

let stream = null;
let sending = false;
let latest = 0;
// A form that takes another's place under the pointer must not get an impatient second click.
const SETTLING_MS = 2500;
const SAME_SPOT_PX = 24;
let lastClick = null;
let redrawnAt = -Infinity;

function showError(text) {
  alertBox.textContent = text;
  alertBox.hidden = !text;
}

function askForOverride(form) {
  const label = form.querySelector("[data-override]");
  if (label) label.hidden = false;
  return label?.querySelector("input");
}

function isRepeated({ target, detail, clientX, clientY }) {
  if (!detail || !target.closest("button") || performance.now() - redrawnAt > SETTLING_MS) return false;
  const isSameSpot = lastClick && Math.hypot(clientX - lastClick.x, clientY - lastClick.y) < SAME_SPOT_PX;
  return detail > 1 || (isSameSpot && target.form?.id !== lastClick.form);
}

function isInUse(region) {
  const selection = getSelection();
  return (
    (region.contains(document.activeElement) && document.activeElement.matches("input, select, textarea")) ||
    (!selection.isCollapsed && region.contains(selection.anchorNode))
  );
}

// Only the fields that were touched: the others may have news.
function carryOver(form, twin) {
  edited.add(twin);
  // With its old key, a form that is sent again after a lost answer does nothing twice.
  if (twin.elements.nonce) twin.elements.nonce.value = form.elements.nonce.value;
  if (form.querySelector("[data-override]:not([hidden])")) askForOverride(twin);
  const named = (each, name) => [...each.elements].filter((field) => field.name === name);
  for (const field of [...form.elements].filter((each) => edited.has(each))) {
    const twins = named(twin, field.name);
    const isTick = field.type === "checkbox";
    const same = isTick ? twins.find((each) => each.value === field.value) : twins[named(form, field.name).indexOf(field)];
    if (!same) continue;
    if (isTick) same.checked = field.checked;
    else same.value = field.value;
    edited.add(same);
  }
}

// What someone has typed, opened or scrolled to outlives a redraw.
function redraw(region, fresh, sent) {
  drawn.set(region.id, printOf(fresh));
  const focused = region.contains(document.activeElement) && document.activeElement.getAttribute("href");
  for (const form of region.querySelectorAll("form[id]")) {
    const twin = fresh.querySelector(`#${CSS.escape(form.id)}`);
    if (twin && form !== sent && edited.has(form)) carryOver(form, twin);
  }
  for (const fold of region.querySelectorAll("details[id]")) {
    const twin = fresh.querySelector(`#${CSS.escape(fold.id)}`);
    if (twin && fold.open && (!fold.contains(sent) || "stays" in fold.dataset)) twin.open = true;
  }
  const pictures = new Map([...region.querySelectorAll("img")].map((each) => [each.getAttribute("src"), each]));
  for (const picture of fresh.querySelectorAll("img")) {
    const loaded = pictures.get(picture.getAttribute("src"));
    if (loaded) picture.replaceWith(loaded);
  }
  const scrolled = region.scrollTop;
  region.replaceChildren(...fresh.childNodes);
  region.scrollTop = scrolled;
  if (focused) region.querySelector(`a[href="${CSS.escape(focused)}"]`)?.focus({ preventScroll: true });
}

function update(page, sent = null) {
  for (const region of regions(document)) {
    const fresh = page.getElementById(region.id);
    if (!fresh) continue;
    const hasChanged = printOf(fresh) !== drawn.get(region.id);
    if (region.contains(sent) || (hasChanged && !isInUse(region))) redraw(region, fresh, sent);
  }
}

// Signing in again happens in this tab only if nothing typed would be lost.
function signedOut(page) {
  if ([...document.forms].some((form) => edited.has(form))) showError(page.querySelector("[data-signed-out]").dataset.signedOut);
  else location.assign(source);
}

async function look(request) {
  const response = await request;
  const page = parse(await response.text());
  const isSignedOut = new URL(response.url).pathname === "/desk/login";
  if (isSignedOut) signedOut(page);
  // After signing in again in another tab, the forms here need the new session's token.
  const token = !isSignedOut && page.querySelector("[name=csrf]")?.value;
  if (token) for (const field of document.getElementsByName("csrf")) field.value = token;
  return { page, isSignedOut, ok: response.ok && !isSignedOut };
}

async function refresh() {
  if (sending) return;
  const mine = ++latest;
  try {
    const { page, ok } = await look(fetch(source));
    if (ok && mine === latest) update(page);
  } catch {
    // The stream reconnects by itself, and its first event brings us back here.
  }
}

async function send(form, submitter) {
  const address = submitter?.getAttribute("formaction") ?? form.getAttribute("action");
  const body = new FormData(form, submitter);
  const post = () => look(fetch(address, { method: "POST", body }));
  const fields = [...form.elements].filter((each) => each.matches("textarea"));
  sending = true;
  edited.add(form);
  latest++;
  for (const field of fields) field.readOnly = true;
  if (submitter) submitter.disabled = true;
  try {
    let answer = await post();
    if (!answer.ok && body.get("csrf") !== form.elements.csrf.value) {
      body.set("csrf", form.elements.csrf.value);
      answer = await post();
    }
    const { page, ok, isSignedOut } = answer;
    if (isSignedOut) return;
    showError(ok ? "" : page.getElementById("error")?.textContent || offline);
    const doubts = page.getElementById("refused-for")?.value;
    if (doubts && form.elements.seen) {
      form.elements.seen.value = doubts;
      edited.add(form.elements.seen);
      askForOverride(form).focus();
    }
    if (ok) {
      if (!form.closest(".composer")) redrawnAt = performance.now();
      edited.delete(form);
      form.reset();
      for (const field of form.elements) edited.delete(field);
      const twin = page.getElementById(form.id);
      if (twin?.elements.nonce) form.elements.nonce.value = twin.elements.nonce.value;
      if (form.elements.text) form.elements.text.value = "";
      update(page, form);
      if (form.closest(".composer")) document.getElementById("transcript").scrollTop = 0;
    }
  } catch {
    showError(offline);
  } finally {
    sending = false;
    for (const field of fields) field.readOnly = false;
    if (submitter) submitter.disabled = false;
  }
}

// A browser allows few connections to one host, so a hidden tab gives its own up.
function listen() {
  stream?.close();
  if (document.hidden) return;
  const own = (stream = new EventSource("/desk/events"));
  own.onmessage = refresh;
  own.onerror = () => {
    if (own.readyState === EventSource.CLOSED) setTimeout(() => own === stream && listen(), 5000);
  };
}

document.addEventListener("visibilitychange", listen);
listen();

document.addEventListener("submit", (event) => {
  if (!event.target.matches("form[id][method=post]")) return;
  event.preventDefault();
  if (event.target.id === "accept" && edited.has(document.getElementById("worksheet"))) showError(uncalculated);
  else if (!sending) send(event.target, event.submitter);
});

document.addEventListener("input", ({ target }) => {
  lastClick = null;
  if (target.form?.id) edited.add(target.form).add(target);
});

// On a slow link someone may have typed before this script came.
for (const field of document.querySelectorAll("form[id] :is(textarea, input)")) {
  if (field.value !== field.defaultValue && field.type !== "checkbox") edited.add(field.form).add(field);
}

document.addEventListener("change", ({ target }) => {
  if ("submits" in target.dataset) target.form.requestSubmit();
  if (target.files) target.form.elements.chosen.value = [...target.files].map((each) => each.name).join(", ");
});

document.addEventListener("keydown", (event) => {
  if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) event.target.closest(".composer form")?.requestSubmit();
});

document.addEventListener("click", (event) => {
  if (event.target === alertBox) showError("");
  if (isRepeated(event)) {
    event.preventDefault();
    if (event.detail === 1) showError(repeated);
  } else lastClick = { x: event.clientX, y: event.clientY, form: event.target.form?.id };
  const saved = event.target.closest("[data-inserts]");
  if (!saved) return;
  event.preventDefault();
  const field = document.querySelector("#reply [name=text]");
  field.setRangeText(saved.dataset.inserts, field.selectionStart, field.selectionEnd, "end");
  edited.add(field.form);
  saved.closest("details").open = false;
  field.focus();
});
