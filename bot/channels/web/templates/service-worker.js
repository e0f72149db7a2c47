// Keeps one release of the page, so that it opens at once and with no signal.
const RELEASE = {{ release | tojson }};
const CACHE = `chat-${RELEASE}`;
const PATHS = ["/", ...{{ assets | tojson }}.map((name) => `/chat/${RELEASE}/${name}`)];

async function keep() {
  const fetched = await Promise.all(
    PATHS.map(async (path) => {
      const response = await fetch(path);
      // During an upgrade another machine may answer with another release.
      if (!response.ok || response.headers.get("X-Release") !== RELEASE) throw new Error(path);
      // An unread body would hold its connection, and there are only six.
      await response.clone().blob();
      return [path, response];
    }),
  );
  // Made anew, so that it is the newest even after a rollback. The page goes in last.
  await caches.delete(CACHE);
  const cache = await caches.open(CACHE);
  for (const [path, response] of fetched.reverse()) await cache.put(path, response);
  await self.skipWaiting();
}

async function newestFirst() {
  return (await caches.keys()).filter((name) => name.startsWith("chat-")).reverse();
}

async function takeOver() {
  // The release before stays, for a page that is loading it just now.
  await Promise.all((await newestFirst()).slice(2).map((name) => caches.delete(name)));
  await self.clients.claim();
}

// A browser may be slow to retire this worker, so it serves its successor's release too.
async function answer(request, path) {
  for (const cacheName of await newestFirst()) {
    const kept = await caches.match(path, { cacheName, ignoreVary: true });
    if (kept) return kept;
  }
  return fetch(request);
}

self.addEventListener("install", (event) => event.waitUntil(keep()));
self.addEventListener("activate", (event) => event.waitUntil(takeOver()));
self.addEventListener("fetch", (event) => {
  const { origin, pathname } = new URL(event.request.url);
  const isOurs = pathname === "/" || pathname.startsWith("/chat/");
  if (isOurs && origin === location.origin && event.request.method === "GET") {
    event.respondWith(answer(event.request, pathname));
  }
});
