// Sends the register and shows how far it has got. The form also works without this.
"use strict";

const sign = document.getElementById("progress");
const form = sign.closest("form");
const [bar, words] = sign.children;
const alertBox = document.getElementById("error");

function show(text, share) {
  words.textContent = text;
  if (share === undefined) bar.removeAttribute("value");
  else bar.value = share;
}

// The last line may not have come whole.
function lastNews(request) {
  if (!request.getResponseHeader("Content-Type")?.includes("ndjson")) return { page: request.responseText };
  return JSON.parse(request.responseText.split("\n").at(-2) ?? "{}");
}

function finish(request) {
  const page = new DOMParser().parseFromString(lastNews(request).page ?? "", "text/html");
  const outcome = page.getElementById("outcome");
  const error = page.querySelector("[data-signed-out]")?.dataset.signedOut ?? page.getElementById("error")?.textContent;
  if (outcome) document.getElementById("outcome").replaceChildren(...outcome.childNodes);
  alertBox.textContent = request.status === 413 ? sign.dataset.tooLarge : (error ?? sign.dataset.lost);
  alertBox.hidden = !alertBox.textContent;
  sign.hidden = true;
  form.querySelector("button").disabled = false;
}

form.addEventListener("submit", (event) => {
  event.preventDefault();
  const request = new XMLHttpRequest();
  request.upload.onprogress = ({ loaded, total }) => show(sign.dataset.sending, total ? loaded / total : undefined);
  request.upload.onload = () => show(sign.dataset.checking);
  request.onprogress = () => show(lastNews(request).progress ?? words.textContent);
  request.onloadend = () => finish(request);
  request.open("POST", form.action);
  request.setRequestHeader("Accept", "application/x-ndjson");
  request.send(new FormData(form));
  show(sign.dataset.sending, 0);
  document.getElementById("outcome").replaceChildren();
  form.querySelector("button").disabled = alertBox.hidden = true;
  sign.hidden = false;
});
