// Adds a launcher to the operator's site. The chat itself loads only when it is opened.
(() => {
  const ALLOWED = {{ origins | tojson }};
  const WORDS = {
    title: {{ say("web.title", name=name) | tojson }},
    open: {{ say("web.open_chat") | tojson }},
    unread: {{ say("web.open_unread") | tojson }},
    close: {{ say("web.close_chat") | tojson }},
  };
  const STYLE = `
    :host { all: initial !important; }
    button, iframe { position: fixed; right: 20px; z-index: 2147483000; border: 0; }
    button {
      bottom: 20px; width: 60px; height: 60px; padding: 16px; border-radius: 50%; cursor: pointer;
      background: {{ shades["brand"] }}; color: {{ shades["on-brand"] }};
      box-shadow: 0 4px 16px #0005;
    }
    button:focus-visible { outline: 3px solid #000; outline-offset: 2px; box-shadow: 0 0 0 8px #fff; }
    button.unread::after {
      content: ""; position: absolute; top: 0; right: 0; width: 14px; height: 14px;
      border: 2px solid #fff; border-radius: 50%; background: #d92d20;
    }
    svg { display: block; fill: none; stroke: currentColor; stroke-width: 2; stroke-linejoin: round; }
    iframe {
      bottom: 92px; width: 400px; height: min(700px, 100% - 112px); border-radius: 18px;
      background: Canvas; box-shadow: 0 8px 40px #0005;
    }
    @media (max-width: 520px), (max-height: 520px) {
      iframe { inset: 0; width: 100%; height: 100%; border-radius: 0; }
    }
    @media print { button, iframe { display: none; } }
  `;
  const SHAPES = { closed: "M3 4h18v13H10l-5 4v-4H3zM7 9h10M7 12.5h6", open: "M5 9l7 7 7-7" };
  const TAG = "cargobot-chat";
  const home = new URL(document.currentScript.src).origin;

  if (location.origin !== home && !ALLOWED.includes(location.origin)) {
    console.warn(`cargobot: add ${location.origin} to CARGOBOT_EMBED_ORIGINS to show the chat here`);
    return;
  }

  function mount() {
    if (document.querySelector(TAG)) return;
    const host = document.createElement(TAG);
    const root = host.attachShadow({ mode: "open" });
    addStyle(root);
    const launcher = root.appendChild(document.createElement("button"));
    const picture = launcher.appendChild(drawn("svg"));
    const shape = picture.appendChild(drawn("path"));
    picture.setAttribute("viewBox", "0 0 24 24");
    picture.setAttribute("aria-hidden", "true");
    launcher.lang = "ru";
    let frame = null;

    function show(isOpen) {
      if (isOpen && !frame) frame = root.appendChild(newFrame());
      if (frame) frame.hidden = !isOpen;
      launcher.classList.remove("unread");
      launcher.setAttribute("aria-expanded", isOpen);
      launcher.setAttribute("aria-label", isOpen ? WORDS.close : WORDS.open);
      shape.setAttribute("d", isOpen ? SHAPES.open : SHAPES.closed);
      if (isOpen) frame.focus();
    }

    launcher.addEventListener("click", () => show(!frame || frame.hidden));
    addEventListener("message", ({ origin, source, data }) => {
      if (origin !== home || source !== frame?.contentWindow) return;
      if (data === "cargobot:fold") {
        show(false);
        launcher.focus();
      } else if (data === "cargobot:news" && frame.hidden) {
        launcher.classList.add("unread");
        launcher.setAttribute("aria-label", WORDS.unread);
      }
    });
    show(false);
    document.body.append(host);
  }

  // A constructed sheet needs nothing from the site's own style-src; older Safari has none.
  function addStyle(root) {
    if (root.adoptedStyleSheets) {
      const sheet = new CSSStyleSheet();
      sheet.replaceSync(STYLE);
      root.adoptedStyleSheets = [sheet];
    } else {
      root.appendChild(document.createElement("style")).textContent = STYLE;
    }
  }

  function drawn(name) {
    return document.createElementNS("http://www.w3.org/2000/svg", name);
  }

  function newFrame() {
    const allow = "geolocation; clipboard-write";
    return Object.assign(document.createElement("iframe"), { src: `${home}/`, title: WORDS.title, allow });
  }

  if (document.body) mount();
  else addEventListener("DOMContentLoaded", mount);
})();
