// The chat routes. Every call gives up on a link that has gone silent.

const PREFIX = "/api/v1/chat";
const ANSWER_MS = 25_000;
const UPLOAD_MS = 90_000;
// The server writes to an event stream every five seconds.
const STREAM_MS = 20_000;

export class Refusal extends Error {
  constructor(status, retryAfter) {
    super(`HTTP ${status}`);
    this.status = status;
    this.waitMs = 1000 * Math.min(Number(retryAfter) || 0, 60);
  }

  /** The same request would be refused again. */
  get isFinal() {
    return this.status >= 400 && this.status < 500 && ![401, 408, 429].includes(this.status);
  }
}

function watchdog(ms, bite) {
  let timer = setTimeout(bite, ms);
  const stop = () => clearTimeout(timer);
  const feed = () => {
    stop();
    timer = setTimeout(bite, ms);
  };
  return { feed, stop };
}

/** Hands over the body piece by piece, however slowly it comes, as long as it does come. */
async function receive(url, { token, body, signal, quietMs = ANSWER_MS }, take) {
  const controller = new AbortController();
  const abort = () => controller.abort();
  const dog = watchdog(quietMs, abort);
  const headers = {};
  if (token) headers.Authorization = `Bearer ${token}`;
  if (body) headers["Content-Type"] = "application/json";
  signal?.addEventListener("abort", abort);
  if (signal?.aborted) abort();
  try {
    const response = await fetch(url, {
      method: body ? "POST" : "GET",
      body: body && JSON.stringify(body),
      headers,
      cache: "no-store",
      signal: controller.signal,
    });
    if (!response.ok) throw new Refusal(response.status, response.headers.get("Retry-After"));
    const reader = response.body.getReader();
    for (let piece; !(piece = await reader.read()).done; dog.feed()) take(piece.value);
  } catch (error) {
    abort();
    throw error;
  } finally {
    dog.stop();
    signal?.removeEventListener("abort", abort);
  }
}

async function bytes(url, options, type) {
  const pieces = [];
  await receive(url, options, (piece) => pieces.push(piece));
  return new Blob(pieces, { type });
}

const json = async (path, options) => JSON.parse(await (await bytes(PREFIX + path, options)).text());
const zone = () => Intl.DateTimeFormat().resolvedOptions().timeZone;

// The device's clock goes too, so that the server can tell how long ago this was, right or wrong.
const timing = (item) => ({
  typed_at: new Date(item.at).toISOString(),
  device_time: new Date().toISOString(),
});

export const open = (link) => json("", { body: { link, zone: zone() } });
export const history = (token, after, signal) => json(`/messages?after=${after}`, { token, signal });
export const download = (token, url, type) => bytes(url, { token }, type);

export function send(token, item) {
  return json("/messages", { token, body: { id: item.id, ...item.said, zone: zone(), ...timing(item) } });
}

/** XMLHttpRequest, since fetch tells nothing of an upload's progress. */
export function upload(token, item, { more, signal, onProgress }) {
  const form = new FormData();
  for (const field of Object.entries({ id: item.id, more })) form.append(...field);
  form.append("file", item.file, item.name);
  return new Promise((resolve, reject) => {
    const request = new XMLHttpRequest();
    const dog = watchdog(UPLOAD_MS, () => request.abort());
    signal.addEventListener("abort", () => request.abort());
    request.upload.onprogress = ({ loaded, total }) => {
      dog.feed();
      if (total) onProgress(loaded / total);
    };
    request.onloadend = () => {
      dog.stop();
      if (request.status === 200 && request.response?.messages) resolve(request.response);
      else reject(new Refusal(request.status, request.getResponseHeader("Retry-After")));
    };
    request.open("POST", `${PREFIX}/files`);
    request.responseType = "json";
    request.setRequestHeader("Authorization", `Bearer ${token}`);
    request.send(form);
  });
}

/** EventSource cannot send the token as a header, so the stream is read here. */
export function listen(token, after, signal, hear) {
  const decoder = new TextDecoder();
  let unread = "";
  return receive(`${PREFIX}/events?after=${after}`, { token, signal, quietMs: STREAM_MS }, (piece) => {
    const lines = (unread + decoder.decode(piece, { stream: true })).split("\n");
    unread = lines.pop();
    hear(lines.filter((line) => line.startsWith("data:")).map((line) => JSON.parse(line.slice(5))));
  });
}
