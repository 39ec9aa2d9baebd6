// @ts-check
// Brings the site's files: from the host, or out of the single file.

/** @typedef {ReadableStream<Uint8Array<ArrayBuffer>>} Bytes */
/** @typedef {{module: WebAssembly.Module, file: Blob}} Program */

/** How long a download may bring nothing, in milliseconds. */
const longestSilence = 30000;

/** Settles once the whole document is there. The script runs ahead of its body. */
const documentArrived = () => new Promise((done) => (document.readyState === "loading" ? addEventListener("DOMContentLoaded", done) : done(null)));

/**
 * @param {() => Promise<ReadableStreamReadResult<Uint8Array<ArrayBuffer>>>} read
 * @returns {Bytes}
 */
function streamOf(read) {
  return new ReadableStream({
    async pull(stream) {
      const next = await read();
      if (next.done) stream.close();
      else stream.enqueue(next.value);
    },
  });
}

/**
 * Returns a file as it arrives. A refusal by the host has its status as the error's cause.
 * @param {string} address
 */
async function download(address) {
  const stop = new AbortController();
  /** @type {<T>(step: Promise<T>) => Promise<T>} */
  const patiently = async (step) => {
    const timer = setTimeout(() => stop.abort(), longestSilence);
    try {
      return await step;
    } catch {
      throw new Error(stop.signal.aborted ? "the download stalled" : "the connection failed");
    } finally {
      clearTimeout(timer);
    }
  };
  const { ok, status, body } = await patiently(fetch(address, { signal: stop.signal }));
  if (!ok || !body) throw new Error(`the server answered ${status}`, { cause: status });
  const reader = body.getReader();
  return streamOf(() => patiently(reader.read()));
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
 * @param {Bytes} bytes
 * @returns {Promise<Bytes>}
 */
async function unpacked(bytes) {
  const reader = bytes.getReader();
  const first = await reader.read();
  const peeked = [first];
  const whole = streamOf(async () => peeked.pop() ?? reader.read());
  return first.value?.[0] === 0x1f ? unpacked(whole.pipeThrough(new DecompressionStream("gzip"))) : whole;
}

/**
 * Unpacks and compiles a program while it arrives, so that little is left to do after its last byte.
 * @param {Bytes} bytes
 * @param {(size: number) => void} progress hears how many bytes have been unpacked
 * @returns {Promise<Program>}
 */
async function compile(bytes, progress) {
  /** @type {Uint8Array<ArrayBuffer>[]} */
  const parts = [];
  // The compiler would put words of its own in place of the download's.
  let fault = new Error("what arrived is damaged");
  const arriving = bytes.getReader();
  const kept = streamOf(async () => {
    const next = await arriving.read().catch((error) => Promise.reject((fault = error)));
    if (next.value) parts.push(next.value);
    return next;
  });
  try {
    const code = (await unpacked(kept)).getReader();
    let size = 0;
    const counted = streamOf(async () => {
      const next = await code.read();
      progress((size += next.value?.length ?? 0));
      return next;
    });
    const module = await WebAssembly.compileStreaming(new Response(counted, { headers: { "Content-Type": "application/wasm" } }));
    return { module, file: new Blob(parts) };
  } catch (error) {
    console.warn(error);
    throw fault;
  }
}

/**
 * Loads one of the two programs. The single file gives no address, and has it in the element with its name.
 * @param {"program" | "engine"} name
 * @param {string} address
 * @param {(size: number) => void} progress
 */
async function loadProgram(name, address, progress) {
  if (address) return compile(await download(address), progress);
  await documentArrived();
  return compile(inlineFile(byId(name)).stream(), progress);
}

/**
 * Some hosts serve a folder's page without redirecting to the final slash. If the
 * page's program is found inside such a folder, the address gets its slash.
 * @param {string} address
 * @param {(size: number) => void} progress
 */
async function loadPageProgram(address, progress) {
  const folder = `${location.origin}${location.pathname}/`;
  const mayBeFolder = address && !/(\/|\.html?)$/i.test(location.pathname);
  const inside = mayBeFolder && (await loadProgram("program", folder + address, progress).catch(() => null));
  if (!inside) return loadProgram("program", address, progress);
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
  /** @type {NodeListOf<HTMLElement>} */
  const elements = document.querySelectorAll('script[type="font/woff2"]');
  /** @type {Map<string, Blob>} */
  const files = new Map();
  const faces = await Promise.allSettled([...elements].map(async (element) => {
    const { address, family = "", weight, style, range } = element.dataset;
    const file = address ? await new Response(await download(address)).blob() : inlineFile(element);
    const face = await new FontFace(family, await file.arrayBuffer(), { weight, style, unicodeRange: range }).load();
    if (address) files.set(address, file);
    return face;
  }));
  for (const face of faces) if (face.status === "fulfilled") document.fonts.add(face.value);
  document.documentElement.dataset.fonts = faces.every((face) => face.status === "fulfilled") ? "ready" : "failed";
  return files;
}
