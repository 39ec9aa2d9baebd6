// @ts-check
// Fetches the file of a lesson that is hosted beside the page.

/**
 * Never rejects: if it is not ok, the text is a clause that says why.
 * @param {string} path relative to the page
 * @param {number} mostBytes reading stops once there are more, and the program refuses those
 * @returns {Promise<{ok: boolean, text: string}>}
 */
async function fetchLesson(path, mostBytes) {
  if (location.protocol === "file:") return { ok: false, text: "a page that is a file on your computer cannot fetch another; open that under Lessons" };
  try {
    const answer = await fetch(path, { mode: "same-origin", cache: "no-cache", signal: AbortSignal.timeout(30_000) });
    if (!answer.ok || !answer.body) return { ok: false, text: `the host answered ${answer.status} for ${path}` };
    const reader = answer.body.getReader();
    const pieces = [];
    for (let size = 0; size <= mostBytes; ) {
      const { done, value } = await reader.read();
      if (done) break;
      pieces.push(value);
      size += value.length;
    }
    await reader.cancel();
    return { ok: true, text: await new Blob(pieces).text() };
  } catch {
    return { ok: false, text: `${path} could not be fetched from this site; check the connection, and reload` };
  }
}
