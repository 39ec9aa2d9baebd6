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
  byId("boot").role = "alert";
  byId("boot-text").textContent = text;
}

/**
 * Fetches the program. The file has two layers of gzip, of which a host may have
 * undone one. Its content type is ignored, as many hosts get it wrong.
 * @param {string} address
 * @returns {Promise<{file: Blob, program: WebAssembly.Module}>}
 */
async function download(address) {
  const inline = document.getElementById("program");
  let file;
  if (inline) {
    const binary = atob(inline.textContent ?? "");
    const bytes = new Uint8Array(binary.length);
    for (let i = 0; i < bytes.length; i++) bytes[i] = binary.charCodeAt(i);
    file = new Blob([bytes]);
  } else {
    const response = await fetch(address);
    if (!response.ok) throw new Error(`the server answered ${response.status}`);
    file = await response.blob();
  }
  let bytes = await file.arrayBuffer();
  while (new Uint8Array(bytes)[0] === 0x1f) {
    bytes = await new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"))).arrayBuffer();
  }
  return { file, program: await WebAssembly.compile(bytes) };
}

/**
 * Stores this page and its program for the service worker. The page goes in last,
 * and only if it names this program, so the stored pair always matches.
 * @param {string} address
 * @param {Blob} file
 */
async function keepForOffline(address, file) {
  const { scope } = await navigator.serviceWorker.register("sw.js");
  await navigator.locks.request(scope, async () => {
    const cache = await caches.open(`lacuna ${scope}`);
    const program = new URL(address, scope).href;
    const page = await fetch("index.html", { cache: "no-cache" });
    const html = await page.text();
    if (!page.ok || !html.includes(address)) return;
    const links = [...document.querySelectorAll("link")].map((link) => link.href);
    if (!(await cache.match(program))) await cache.put(program, new Response(file));
    await cache.addAll(links);
    await cache.put(scope, new Response(html, { headers: { "Content-Type": "text/html; charset=utf-8" } }));
    for (const old of await cache.keys()) {
      if (![scope, program, ...links].includes(old.url)) await cache.delete(old);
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
    loaded = await download(address);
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
    if (address) keepForOffline(address, file).catch(() => console.info("Lacuna is not stored for offline use."));
  };
  await runProgram(program, { spawn }, started).catch(console.error);
  byId("boot-retry").onclick = () => location.reload();
  giveUp("Lacuna has stopped, after an internal error or for lack of memory. Your input is kept in the address.");
}

if (typeof document === "undefined") startWorker();
else startPage(/** @type {HTMLScriptElement} */ (document.currentScript));
