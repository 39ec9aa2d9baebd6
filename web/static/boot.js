// @ts-check
// Starts the two WebAssembly programs: the page's at once, and then the engine, for the
// workers. This script runs on the page and, as a blob, in each worker. It follows
// Go's wasm_exec.js, which defines Go.

/** @typedef {{importObject: WebAssembly.Imports, env: Record<string, string>, run: (instance: WebAssembly.Instance) => Promise<void>}} GoRuntime */
/** @typedef {"loading" | "failed" | "ready"} EngineState */

/**
 * Runs a program, and settles only if it ends, which is always a fault.
 * @param {WebAssembly.Module} program
 * @param {Engine | {serve: (run: (job: string) => void) => void}} helpers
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

/**
 * Says what the reader is waiting for, or, with a way to try again, what went wrong.
 * @param {string} text
 * @param {() => void} [retry]
 */
function tell(text, retry) {
  byId("boot").setAttribute("role", retry ? "alert" : "status");
  byId("boot-text").textContent = text;
  byId("boot-progress").hidden = !!retry;
  byId("boot-retry").hidden = !retry;
  byId("boot-retry").onclick = retry ?? null;
}

/**
 * Returns what moves the progress bar, for a program of a size.
 * @param {string | undefined} whole
 * @returns {(size: number) => void}
 */
const progressOf = (whole) => (size) => document.getElementById("boot-progress")?.setAttribute("value", (size / Number(whole)).toFixed(2));

/** The engine's download, as the page's program sees it in wasm/workers.go. */
class Engine {
  /** @type {Program | undefined} */
  program;
  /** @type {(state: EngineState) => void} */
  listener = () => {};

  /** @param {HTMLScriptElement} script */
  constructor(script) {
    this.script = script;
    this.source = URL.createObjectURL(new Blob([script.text], { type: "text/javascript" }));
    // A job that waits has a button of its own, since a dialog covers ours.
    addEventListener("click", ({ target }) => target instanceof Element && target.closest("[data-retry]") && byId("boot-retry").click());
  }

  /** @param {(state: EngineState) => void} listener */
  watch(listener) {
    this.listener = listener;
  }

  /**
   * The download shows only while something waits for it.
   * @param {boolean} awaited
   */
  show(awaited) {
    byId("boot").toggleAttribute("hidden", !awaited);
  }

  /** It is for an engine that is ready. */
  spawn() {
    const worker = new Worker(this.source);
    worker.postMessage(this.program?.module);
    return worker;
  }

  /** @param {EngineState} state */
  enter(state) {
    document.documentElement.dataset.engine = state;
    this.listener(state);
  }

  /** Settles once the engine is there, after however many tries. */
  async load() {
    const { engine = "", engineSize } = this.script.dataset;
    while (!this.program) {
      tell("Loading the rest of Lacuna…");
      progressOf(engineSize)(0);
      this.enter("loading");
      this.program = await loadProgram("engine", engine, progressOf(engineSize)).catch((error) => this.fail(error));
    }
    this.enter("ready");
    return this.program;
  }

  /**
   * Settles when it is time to try again: when the reader asks, or the connection is back.
   * @param {Error} error
   * @returns {Promise<undefined>}
   */
  fail(error) {
    return new Promise((settle) => {
      const retry = () => settle(undefined);
      // The page names its own engine by its hash. If that is gone, only a newer page will do.
      if (error.cause === 404) tell("The rest of this version of Lacuna is no longer on the server. Your input is kept in the address.", () => location.reload());
      else tell(`The rest of Lacuna could not be loaded (${error.message}).`, retry);
      addEventListener("online", retry, { once: true });
      this.enter("failed");
    });
  }
}

/**
 * @param {string} text
 * @param {() => void} retry
 */
function giveUp(text, retry) {
  byId("main").dataset.state = "error";
  byId("boot").hidden = false;
  tell(text, retry);
}

/**
 * Loads what the first key does not need, and then stores it all.
 * @param {DOMStringMap} addresses
 * @param {Program} page
 * @param {Engine} engine
 */
async function loadTheRest(addresses, page, engine) {
  const [files, { file }] = await Promise.all([addFonts(), engine.load()]);
  if (!addresses.program || !addresses.engine) return;
  await keepForOffline(files.set(addresses.program, page.file).set(addresses.engine, file)).catch(() => console.info("Lacuna is not stored for offline use."));
}

/**
 * The example that came with the page must not pass for the answer to a link, or to
 * what is typed meanwhile. It returns what ends this, once the program has painted.
 */
function disownExample() {
  const root = document.documentElement;
  const watching = new AbortController();
  const followLink = () => root.toggleAttribute("data-linked", location.hash.length > 1);
  followLink();
  addEventListener("hashchange", followLink, { signal: watching.signal });
  addEventListener("input", () => (byId("main").dataset.stale = "true"), { signal: watching.signal });
  return () => {
    watching.abort();
    root.removeAttribute("data-linked");
  };
}

/**
 * @param {HTMLScriptElement} script
 * @param {() => void} painted
 */
async function startPage(script, painted) {
  const retry = () => {
    byId("main").dataset.state = "loading";
    tell("Loading…");
    startPage(script, painted);
  };
  if (typeof WebAssembly !== "object" || typeof DecompressionStream !== "function") {
    await documentArrived();
    return giveUp("Lacuna cannot start: WebAssembly is switched off, or this browser is too old. A current Firefox, Chrome or Safari will do.", retry);
  }
  const { program = "", programSize } = script.dataset;
  const page = await loadPageProgram(program, progressOf(programSize)).catch((/** @type {Error} */ error) => error);
  await documentArrived();
  if (page instanceof Error) return giveUp(`Lacuna could not load its WebAssembly program (${page.message}). Try again, or reload the page.`, retry);
  const engine = new Engine(script);
  const started = () => {
    painted();
    if (!program) for (const use of ["click", "focusin", "pointerdown"]) addEventListener(use, linkInlineLicences, true);
    // Only now, so that neither a download nor its decoding holds up the first key.
    loadTheRest(script.dataset, page, engine);
  };
  await runProgram(page.module, engine, started).catch(console.error);
  engine.watch(() => {});
  giveUp("Lacuna has stopped, after an internal error or for lack of memory. Your input is kept in the address.", () => location.reload());
}

function chooseTheme() {
  try {
    document.documentElement.dataset.theme = localStorage.getItem("lacuna.theme") ?? "";
  } catch {
    // Without storage there is no chosen theme.
  }
}

if (typeof document === "undefined") {
  startWorker();
} else {
  chooseTheme();
  startPage(/** @type {HTMLScriptElement} */ (document.currentScript), disownExample());
}
