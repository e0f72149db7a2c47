// The text field, and the ways to hand over files.
import { byId } from "./dom.js";
import { dismiss, notify } from "./notices.js";
import { local } from "./storage.js";
import { config, say } from "./words.js";

// A sum keeps the full keyboard, since people write its millions in words.
const KEYBOARDS = {
  phone: { inputmode: "tel", autocomplete: "tel" },
  name: { autocomplete: "name", autocapitalize: "words" },
  policy: { autocapitalize: "characters", spellcheck: "false" },
  amount: { autocapitalize: "none" },
};
const ORDINARY = { inputmode: "text", autocomplete: "off", autocapitalize: "sentences", spellcheck: "true" };

const field = byId("text");

export class Composer {
  #expects;
  #queue;

  constructor(queue) {
    this.#queue = queue;
    field.value ||= local.get("draft") ?? "";
    field.oninput = () => this.#keepDraft();
    field.onkeydown = (event) => {
      if (event.key === "Enter" && !event.shiftKey && !event.isComposing) this.#submit(event);
    };
    byId("composer").onsubmit = (event) => this.#submit(event);
    // The phone's keyboard stays up when the field keeps the focus.
    byId("send").onmousedown = (event) => event.preventDefault();
    byId("letters").onclick = () => {
      this.#setKeyboard(ORDINARY);
      field.focus();
    };
    this.#offerFiles();
    this.#fit();
  }

  expect(expects) {
    if (expects === this.#expects) return;
    this.#expects = expects;
    this.#setKeyboard({ ...ORDINARY, ...KEYBOARDS[expects] });
    field.placeholder = config.words[`web.hint.${expects}`] ?? say("web.hint.text");
    dismiss("place");
  }

  #setKeyboard(attributes) {
    for (const attribute of Object.entries(attributes)) field.setAttribute(...attribute);
    byId("letters").hidden = attributes.inputmode === "text";
  }

  #keepDraft() {
    local.set("draft", field.value);
    this.#fit();
  }

  #fit() {
    field.style.height = "auto";
    if (field.value) field.style.height = `${field.scrollHeight}px`;
  }

  async #submit(event) {
    event.preventDefault();
    const text = field.value.trim();
    if (!text) return field.focus();
    if (text.length > config.maxText) return notify("text", say("web.too_long", { limit: config.maxText }));
    dismiss("text");
    field.value = "";
    this.#fit();
    // The stored draft is cleared only once the queue holds the text.
    await this.#queue({ said: { text }, text });
    this.#keepDraft();
  }

  #offerFiles() {
    for (const [opener, picker] of [["attach", "files"], ["camera", "shot"]]) {
      byId(opener).onclick = () => byId(picker).click();
      byId(picker).onchange = ({ target }) => {
        this.#take([...target.files]);
        target.value = "";
      };
    }
    addEventListener("paste", (event) => {
      const { files, types } = event.clipboardData;
      // Office programs put a picture of the copied text beside the text itself.
      if (!files.length || types.includes("text/plain")) return;
      event.preventDefault();
      this.#take([...files]);
    });
    for (const type of ["dragover", "dragleave", "drop"]) {
      addEventListener(type, (event) => {
        if (!event.dataTransfer.types.includes("Files")) return;
        event.preventDefault();
        byId("drop").hidden = type !== "dragover";
        if (type === "drop") this.#take([...event.dataTransfer.files]);
      });
    }
  }

  #take(files) {
    const limit = config.maxFileMb;
    const refused = files.filter(({ size }) => size === 0 || size > limit * 2 ** 20);
    const causes = refused.map(({ name, size }) => say(size ? "web.too_large" : "web.empty_file", { name, limit }));
    if (causes.length) notify("files", causes.join("\n"));
    else dismiss("files");
    const taken = files.filter((file) => !refused.includes(file));
    if (taken.length) this.#queue(...taken.map((file) => ({ file, name: file.name })));
  }
}
