// The button that answers "where" with the device's position.
import { button, element, icon } from "./dom.js";
import { dismiss, notify } from "./notices.js";
import { say } from "./words.js";

const LOCATING = { enableHighAccuracy: true, timeout: 30_000, maximumAge: 60_000 };

function locate() {
  return new Promise((resolve, reject) => {
    navigator.geolocation.getCurrentPosition(resolve, reject, LOCATING);
  });
}

export function placeButton(queue) {
  const label = element("span", {}, say("web.place.share"));
  const sharer = button({ class: "choice place", onclick: share }, icon("place"), label);

  async function share() {
    dismiss("place");
    sharer.disabled = true;
    label.textContent = say("web.place.searching");
    try {
      const { latitude, longitude } = (await locate()).coords;
      // The client may have answered in words while the satellites were being found.
      if (sharer.isConnected) {
        await queue({ said: { location: { latitude, longitude } }, text: say("web.place.shared") });
      }
    } catch {
      if (sharer.isConnected) notify("place", say("web.place.failed"));
    }
    sharer.disabled = false;
    label.textContent = say("web.place.share");
  }

  return sharer;
}
