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
  const cache = await caches.open(CACHE);
  await Promise.all(fetched.map(([path, response]) => cache.put(path, response)));
  await self.skipWaiting();
}

async function takeOver() {
  // The release before stays, for a page that is loading it just now.
  const older = (await caches.keys()).filter((name) => name.startsWith("chat-") && name !== CACHE);
  await Promise.all(older.slice(0, -1).map((name) => caches.delete(name)));
  await self.clients.claim();
}

async function answer(request, path) {
  const options = { ignoreVary: true, cacheName: path === "/" ? CACHE : undefined };
  return (await caches.match(path, options)) ?? fetch(request);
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
