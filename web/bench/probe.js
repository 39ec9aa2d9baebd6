// @ts-check
// Runs ahead of the page, and gives the benchmark its stopwatches.

/** @type {WebAssembly.Module} */
let program;
const post = Worker.prototype.postMessage;
Worker.prototype.postMessage = function (/** @type {WebAssembly.Module | string} */ message) {
  if (message instanceof WebAssembly.Module) program = message;
  post.call(this, message);
};

// A worker like the page's, whose replies also give the size of its memory.
const weighing = `let instance;
  const instantiate = WebAssembly.instantiate, reply = postMessage;
  WebAssembly.instantiate = async (...parts) => (instance = await instantiate(...parts));
  postMessage = (text) => reply({ text, bytes: instance.exports.mem.buffer.byteLength });`;

/** @type {Worker | undefined} */
let worker;

function freshWorker() {
  worker?.terminate();
  worker = new Worker(URL.createObjectURL(new Blob([weighing, document.querySelector("script[data-program]")?.textContent ?? ""])));
  worker.postMessage(program);
}

/**
 * Times a job from posting it to its last reply, and to the first that holds a part.
 * @param {string} job
 * @param {string} part
 */
function timeJob(job, part) {
  return new Promise((resolve) => {
    if (!worker) throw new Error("there is no worker");
    let [Progress, First, start] = [0, 0, performance.now()];
    worker.onmessage = ({ data }) => {
      const Time = performance.now() - start;
      if (data.text.includes(part)) First ||= Time;
      const reply = JSON.parse(data.text);
      if (reply.Done || reply.Failure) resolve({ Time, First, Progress, Bytes: data.bytes, Reply: data.text });
      Progress++;
    };
    worker.postMessage(job);
  });
}

const times = { firstReady: 0, key: 0, painted: 0, headlinePainted: 0, pointsPainted: 0, longestTask: 0 };
const isReady = () => (document.querySelector("main")?.dataset.state ?? "ready") === "ready";
new MutationObserver(() => isReady() && (times.firstReady ||= performance.now())).observe(document, { subtree: true, attributeFilter: ["data-state"] });

const headline = () => document.getElementById("headline")?.textContent;
let headlineAtKey = headline();

function watchFrames() {
  const hasFigures = isReady();
  const hasHeadline = headline() !== headlineAtKey;
  const hasPoints = hasFigures && !document.getElementById("plot-caption")?.textContent?.includes("…");
  if (!hasPoints) requestAnimationFrame(watchFrames);
  // A message posted from a frame's callback arrives once that frame is painted.
  const channel = new MessageChannel();
  channel.port1.onmessage = () => {
    const time = performance.now() - times.key;
    if (hasHeadline) times.headlinePainted ||= time;
    if (hasFigures) times.painted ||= time;
    if (hasPoints) times.pointsPainted ||= time;
  };
  channel.port2.postMessage(0);
}
addEventListener("keydown", (event) => {
  headlineAtKey = headline();
  Object.assign(times, { key: event.timeStamp, painted: 0, headlinePainted: 0, pointsPainted: 0 });
}, true);
// Each step of a drag counts as a key.
addEventListener("pointermove", (event) => {
  if (!event.buttons) return;
  Object.assign(times, { key: event.timeStamp, painted: 0, headlinePainted: 0, pointsPainted: 0 });
  requestAnimationFrame(watchFrames);
}, true);
addEventListener("input", () => requestAnimationFrame(watchFrames), true);
new PerformanceObserver((tasks) => {
  for (const task of tasks.getEntries()) times.longestTask = Math.max(times.longestTask, task.duration);
}).observe({ type: "longtask" });

Object.assign(globalThis, { freshWorker, timeJob, times });
