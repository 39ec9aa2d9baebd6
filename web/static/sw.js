// @ts-check
// Serves what boot.js has stored when the network does not answer. It is the same
// in every release: a page names its files by their hashes, so releases cannot mix.

/** @typedef {Event & {request: Request, respondWith: (response: Promise<Response>) => void}} Fetching */

const scope = new URL(".", location.href).href;
const cacheName = `lacuna ${scope}`;
const patience = 3000;

/**
 * Reads the copy whole. One that the browser lists but cannot read, as Firefox may, counts as missing.
 * @param {string} address
 */
async function stored(address) {
  try {
    const found = await caches.match(address, { cacheName });
    return found && new Response(await found.arrayBuffer(), found);
  } catch {
    return undefined;
  }
}

/** @param {Request} request */
const isPage = (request) => [scope, `${scope}index.html`].includes(request.url.split(/[?#]/)[0]);

/**
 * Tells a host that is out of order, or in the middle of an upgrade, from one that refuses.
 * @param {Response} answer
 */
const isMishap = ({ status }) => status >= 500 || [404, 408, 429].includes(status);

/**
 * Settles once the body has arrived too. A host that says the site is gone for good is obeyed.
 * @param {Request} request
 */
async function fetchWhole(request) {
  // Chrome would answer fetch(request) with what it has preloaded, which may come from its HTTP cache.
  const answer = await fetch(request.url, { cache: "no-cache", redirect: "manual" });
  if (answer.status === 410 && isPage(request)) {
    await caches.delete(cacheName);
    await /** @type {ServiceWorkerRegistration} */ (Reflect.get(globalThis, "registration")).unregister();
  } else {
    await answer.clone().arrayBuffer();
  }
  return answer;
}

/**
 * The network comes first, so that a new release is picked up at once.
 * @param {Request} request
 * @param {string} address where the stored copy is
 */
async function freshOrStored(request, address) {
  const fresh = fetchWhole(request);
  const answer = await Promise.race([fresh.catch(() => null), new Promise((resolve) => setTimeout(resolve, patience))]);
  return answer && !isMishap(answer) ? fresh : ((await stored(address)) ?? fresh);
}

addEventListener("fetch", (event) => {
  const fetching = /** @type {Fetching} */ (event);
  const { request } = fetching;
  if (request.url === `${scope}licences.txt`) {
    fetching.respondWith(freshOrStored(request, request.url));
  } else if (request.mode !== "navigate") {
    fetching.respondWith(stored(request.url).then((found) => found ?? fetch(request)));
  } else if (isPage(request)) {
    fetching.respondWith(freshOrStored(request, scope));
  }
});
