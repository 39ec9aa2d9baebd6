// @ts-check
// Patches a figure without the browser's parser, which would build a second SVG only to
// have it compared and thrown away. It reads just what package scene writes: every tag
// closed, every attribute in double quotes, and <, >, & and " escaped everywhere else.

/**
 * An element as it was written, or with an empty name a run of text.
 * @typedef {{name: string, source: string, children: Written[], node?: ChildNode}} Written
 */

/** @type {WeakMap<Element, Written[]>} */
const shownScenes = new WeakMap();

/**
 * @param {Element} target
 * @param {string} svg
 */
function patchScene(target, svg) {
  let shown = shownScenes.get(target);
  if (!shown?.[0].node?.isConnected) {
    target.replaceChildren();
    shown = [];
  }
  const wanted = readScene(svg);
  patchWritten(target, shown, wanted);
  shownScenes.set(target, wanted);
}

/** @param {string} svg */
function readScene(svg) {
  /** @type {Written[][]} */
  const open = [[]];
  for (let from = 0, to = 0; from < svg.length; from = to) {
    const siblings = open[open.length - 1];
    const isTag = svg[from] === "<";
    to = isTag ? svg.indexOf(">", from) + 1 : svg.indexOf("<", from);
    const source = svg.slice(from, to);
    if (source[1] === "/" && isTag) {
      open.pop();
      continue;
    }
    const written = { name: isTag ? source.slice(1, source.search(/[ >]/)) : "", source, children: [] };
    siblings.push(written);
    if (isTag && !source.endsWith("/>")) open.push(written.children);
  }
  return open[0];
}

/**
 * @param {Element} parent
 * @param {Written[]} shown
 * @param {Written[]} wanted
 */
function patchWritten(parent, shown, wanted) {
  wanted.forEach((next, i) => {
    const old = shown[i];
    const kept = old?.name === next.name ? old : undefined;
    const node = (next.node = kept?.node ?? (next.name ? document.createElementNS("http://www.w3.org/2000/svg", next.name) : new Text()));
    if (!next.name) {
      if (next.source !== kept?.source) node.nodeValue = unescaped(next.source);
    } else {
      if (next.source !== kept?.source) patchAttributes(/** @type {Element} */ (node), kept?.source ?? "", next.source);
      patchWritten(/** @type {Element} */ (node), kept?.children ?? [], next.children);
    }
    if (!old) parent.appendChild(node);
    else if (!kept) old.node?.replaceWith(node);
  });
  for (const old of shown.slice(wanted.length)) old.node?.remove();
}

/**
 * @param {Element} element
 * @param {string} shownTag
 * @param {string} wantedTag
 */
function patchAttributes(element, shownTag, wantedTag) {
  // Between the quotes, names and values take turns.
  const shown = shownTag.split('"');
  const wanted = wantedTag.split('"');
  const name = (/** @type {string} */ part) => part.slice(part.lastIndexOf(" ") + 1, -1);
  for (let i = 0; i + 1 < shown.length; i += 2) {
    if (shown[i] !== wanted[i]) element.removeAttribute(name(shown[i]));
  }
  for (let i = 0; i + 1 < wanted.length; i += 2) {
    if (shown[i] !== wanted[i] || shown[i + 1] !== wanted[i + 1]) element.setAttribute(name(wanted[i]), unescaped(wanted[i + 1]));
  }
}

/** @type {Record<string, string>} */
const entities = { "&lt;": "<", "&gt;": ">", "&amp;": "&", "&#34;": '"', "&#39;": "'" };

/** @param {string} text */
const unescaped = (text) => (text.includes("&") ? text.replace(/&[#\w]+;/g, (entity) => entities[entity]) : text);
