// Shows a form's busy sign while its answer is awaited.
"use strict";

for (const sign of document.querySelectorAll("[data-busy]")) {
  sign.closest("form").addEventListener("submit", () => (sign.hidden = false));
  // The Back button restores the page as it was left.
  addEventListener("pageshow", () => (sign.hidden = true));
}
