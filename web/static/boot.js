// @ts-check
// Starts the WebAssembly program. This script runs on the page and, as a blob, in
// each worker. It follows Go's wasm_exec.js, which defines Go.

/** @typedef {{importObject: WebAssembly.Imports, env: Record<string, string>, run: (instance: WebAssembly.Instance) => Promise<void>}} GoRuntime */

/**
 * Runs the program, and settles only if it ends, which is always a fault.
 * @param {WebAssembly.Module} program
 * @param {{spawn: () => Worker} | {serve: (run: (job: string) => void) => void}} helpers
 * @param {() => void} started
 */
async function runProgram(program, helpers, started) {
  Reflect.set(globalThis, "lacuna", helpers);
  /** @type {GoRuntime} */
  const go = new (Reflect.get(globalThis, "Go"))();
  // Collect rarely while the heap is small, and harder as it nears the limit.
  go.env = { GOGC: "400", GOMEMLIMIT: "256MiB" };
  const ended = go.run(await WebAssembly.instantiate(program, go.importObject));
  started();
  await ended;
}

function startWorker() {
  /** @type {string[]} */
  const early = [];
  /** @param {(job: string) => void} run */
  const serve = (run) => {
    onmessage = (event) => run(event.data);
    queueMicrotask(() => early.forEach((job) => run(job)));
  };
  const fail = () => postMessage(JSON.stringify({ Failure: "the worker ran out of memory or crashed" }));
  onmessage = (first) => {
    onmessage = (event) => early.push(event.data);
    runProgram(first.data, { serve }, () => {}).then(fail, fail);
  };
}

/** @param {string} id */
const byId = (id) => /** @type {HTMLElement} */ (document.getElementById(id));

/** @param {string} text */
function giveUp(text) {
  byId("main").dataset.state = "error";
  byId("boot").hidden = byId("boot-retry").hidden = false;
  byId("boot").setAttribute("role", "alert");
  byId("boot-text").textContent = text;
}

/** How long a download may bring nothing, in milliseconds. */
const longestSilence = 30000;

/** @param {string} address */
async function download(address) {
  const stop = new AbortController();
  let timer = 0;
  const heard = () => {
    clearTimeout(timer);
    timer = setTimeout(() => stop.abort(), longestSilence);
  };
  try {
    heard();
    const response = await fetch(address, { signal: stop.signal });
    if (!response.ok || !response.body) throw new Error(`the server answered ${response.status}`);
    const parts = [];
    for (const reader = response.body.getReader(); ; heard()) {
      const { done, value } = await reader.read();
      if (done) return new Blob(parts);
      parts.push(value);
    }
  } catch (error) {
    throw stop.signal.aborted ? new Error("the download stalled") : error;
  } finally {
    clearTimeout(timer);
  }
}

/**
 * Reads a file that the page carries in base64.
 * @param {Element} element
 */
function inlineFile(element) {
  const binary = atob(element.textContent ?? "");
  const bytes = new Uint8Array(binary.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = binary.charCodeAt(i);
  return new Blob([bytes]);
}

/**
 * A host may have undone the gzip, and many get the content type wrong, so only the bytes count.
 * @param {Blob} file
 */
async function compile(file) {
  let bytes = await file.arrayBuffer();
  while (new Uint8Array(bytes)[0] === 0x1f) {
    bytes = await new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"))).arrayBuffer();
  }
  return { file, program: await WebAssembly.compile(bytes) };
}

/**
 * Some hosts serve a folder's page without redirecting to the final slash. If the
 * program is found inside such a folder, the address gets its slash.
 * @param {string} address
 */
async function loadProgram(address) {
  if (!address) return compile(inlineFile(byId("program")));
  const folder = `${location.origin}${location.pathname}/`;
  const inside = /(\/|\.html?)$/i.test(location.pathname) ? null : await download(folder + address).then(compile).catch(() => null);
  if (!inside) return compile(await download(address));
  history.replaceState(null, "", folder + location.search + location.hash);
  // They were resolved against the old address.
  for (const link of document.querySelectorAll("link")) link.href = folder + link.getAttribute("href");
  return inside;
}

/**
 * Adds the fonts all at once, so that the page is set anew only once. It returns
 * those that it downloaded, by address.
 */
async function addFonts() {
  if (document.readyState === "loading") await new Promise((parsed) => addEventListener("DOMContentLoaded", parsed));
  /** @type {NodeListOf<HTMLElement>} */
  const elements = document.querySelectorAll('script[type="font/woff2"]');
  /** @type {Map<string, Blob>} */
  const files = new Map();
  const faces = await Promise.allSettled([...elements].map(async (element) => {
    const { address, family = "", weight, style, range } = element.dataset;
    const file = address ? await download(address) : inlineFile(element);
    const face = await new FontFace(family, await file.arrayBuffer(), { weight, style, unicodeRange: range }).load();
    if (address) files.set(address, file);
    return face;
  }));
  for (const face of faces) if (face.status === "fulfilled") document.fonts.add(face.value);
  document.documentElement.dataset.fonts = faces.every((face) => face.status === "fulfilled") ? "ready" : "failed";
  return files;
}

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

/** @param {HTMLScriptElement} script */
async function startPage(script) {
  const root = document.documentElement;
  // The example that came with the page is not the one that a link asks for.
  if (location.hash.length > 1) root.dataset.linked = "true";
  try {
    root.dataset.theme = localStorage.getItem("lacuna.theme") ?? "";
  } catch {
    // Without storage there is no chosen theme.
  }
  byId("boot-retry").onclick = () => startPage(script);
  byId("boot-retry").hidden = true;
  byId("boot-text").textContent = "Loading…";
  byId("main").dataset.state = "loading";
  if (typeof WebAssembly !== "object" || typeof DecompressionStream !== "function") {
    return giveUp("Lacuna cannot start: WebAssembly is switched off, or this browser is too old. A current Firefox, Chrome or Safari will do.");
  }
  const address = script.dataset.program ?? "";
  let loaded;
  try {
    loaded = await loadProgram(address);
  } catch (error) {
    return giveUp(`Lacuna could not load its WebAssembly program (${error instanceof Error ? error.message : error}). Try again, or reload the page.`);
  }
  const { file, program } = loaded;
  const source = URL.createObjectURL(new Blob([script.text], { type: "text/javascript" }));
  const spawn = () => {
    const worker = new Worker(source);
    worker.postMessage(program);
    return worker;
  };
  const started = () => {
    byId("boot").hidden = true;
    delete root.dataset.linked;
    if (!address) for (const use of ["click", "focusin", "pointerdown"]) addEventListener(use, linkInlineLicences, true);
    // Only now, so that neither their download nor their decoding holds up the first key.
    addFonts()
      .then((fonts) => (address ? keepForOffline(fonts.set(address, file)) : undefined))
      .catch(() => console.info("Lacuna is not stored for offline use."));
  };
  await runProgram(program, { spawn }, started).catch(console.error);
  byId("boot-retry").onclick = () => location.reload();
  giveUp("Lacuna has stopped, after an internal error or for lack of memory. Your input is kept in the address.");
}

if (typeof document === "undefined") startWorker();
else startPage(/** @type {HTMLScriptElement} */ (document.currentScript));
