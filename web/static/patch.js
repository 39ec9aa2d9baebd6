// @ts-check
// Brings an element's content up to date with new HTML, and touches only what
// differs. Most keys change a few cells, so the rest keeps its style and layout,
// its hover and its focus. This is script because each step through the DOM from
// WebAssembly would cost more than it saves.

/** @type {HTMLTemplateElement | undefined} */
let parsed;

/**
 * @param {Element} target
 * @param {string} html
 */
function patch(target, html) {
  if (html.startsWith('<svg class="scene"') && html.endsWith("</svg>")) return patchScene(target, html);
  parsed ??= document.createElement("template");
  parsed.innerHTML = html;
  patchChildren(target, parsed.content);
}

/**
 * @param {Node} shown
 * @param {Node} wanted
 */
function patchChildren(shown, wanted) {
  let old = shown.firstChild;
  for (const next of [...wanted.childNodes]) {
    const after = old?.nextSibling ?? null;
    if (!old) shown.appendChild(next);
    else if (!old.isEqualNode(next)) patchNode(old, next);
    old = after;
  }
  while (old) {
    const after = old.nextSibling;
    old.remove();
    old = after;
  }
}

/**
 * @param {ChildNode} old
 * @param {ChildNode} next
 */
function patchNode(old, next) {
  if (old.nodeName !== next.nodeName) return old.replaceWith(next);
  if (!(old instanceof Element && next instanceof Element)) return void (old.nodeValue = next.nodeValue);
  if (old.id !== next.id) return old.replaceWith(next);
  for (const name of old.getAttributeNames()) {
    if (!next.hasAttribute(name)) old.removeAttribute(name);
  }
  for (const name of next.getAttributeNames()) {
    const value = next.getAttribute(name) ?? "";
    if (old.getAttribute(name) !== value) old.setAttribute(name, value);
  }
  patchChildren(old, next);
}

/** Returns, between spaces, the ids of the figures and legends that lie below the window, or behind a phone's keyboard. */
function belowTheFold() {
  // A message that goes away may pull the page up by a few lines.
  const slack = 100;
  const fold = (visualViewport ? visualViewport.offsetTop + visualViewport.height : innerHeight) + slack;
  const below = ["plot", "gaps", "degrees", "lattice"].filter((id) => byId(id).getBoundingClientRect().top > fold);
  return below.map((id) => `${id}-figure ${id}-legend`).join(" ");
}
