// @ts-check
// Serves what boot.js has stored when the network does not answer. It is the same
// in every release: a page names its files by their hashes, so releases cannot mix.

/** @typedef {Event & {request: Request, respondWith: (response: Promise<Response>) => void}} Fetching */

const scope = new URL(".", location.href).href;
const patience = 3000;

/** @param {string} address */
const stored = (address) => caches.match(address, { cacheName: `lacuna ${scope}` });

/**
 * The network comes first, so that a new release is picked up at once.
 * @param {Request} request
 */
async function page(request) {
  const fresh = fetch(request, { cache: "no-cache" });
  const answer = await Promise.race([fresh.catch(() => null), new Promise((resolve) => setTimeout(resolve, patience))]);
  return answer && answer.status < 400 ? fresh : ((await stored(scope)) ?? fresh);
}

addEventListener("fetch", (event) => {
  const fetching = /** @type {Fetching} */ (event);
  const { request } = fetching;
  const [path] = request.url.split(/[?#]/);
  if (request.mode !== "navigate") {
    fetching.respondWith(stored(request.url).then((found) => found ?? fetch(request)));
  } else if (path === scope || path === `${scope}index.html`) {
    fetching.respondWith(page(request));
  }
});
