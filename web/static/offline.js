// @ts-check
// What the page does to work without a host. sw.js serves what is stored here.

/**
 * The single file has no licences.txt beside it, so a link to that gets the page's own copy.
 * @param {Event} event
 */
function linkInlineLicences({ target }) {
  const link = target instanceof Element && target.closest('a[href="licences.txt"]');
  if (link) link.setAttribute("href", URL.createObjectURL(new Blob([byId("licence-notices").textContent ?? ""], { type: "text/plain" })));
}

/**
 * Stores this page and its files for the service worker. The page goes in last,
 * and only if it names these files, so what is stored always matches.
 * @param {Map<string, Blob>} files those already downloaded, by address
 */
async function keepForOffline(files) {
  const { scope } = await navigator.serviceWorker.register("sw.js");
  await navigator.locks.request(scope, async () => {
    const cache = await caches.open(`lacuna ${scope}`);
    const page = await fetch("index.html", { cache: "no-cache" });
    const html = await page.text();
    if (!page.ok || ![...files.keys()].every((address) => html.includes(address))) return;
    for (const [address, file] of files) {
      if (!(await cache.match(address))) await cache.put(address, new Response(file));
    }
    const others = [...document.querySelectorAll("link")].map((link) => link.href).concat("licences.txt");
    await Promise.allSettled(others.map((address) => cache.add(address)));
    await cache.put(scope, new Response(html, { headers: { "Content-Type": "text/html; charset=utf-8" } }));
    const wanted = [scope, ...files.keys(), ...others].map((address) => new URL(address, scope).href);
    for (const old of await cache.keys()) {
      if (!wanted.includes(old.url)) await cache.delete(old);
    }
  });
}
