// @ts-check
// Dims what is out of date, once it has been so for a moment: a quick answer causes no flicker.
// A transition with a delay would do the same, but it costs every key new layers and a pass over
// the styles of all that may dim.

/** In milliseconds. */
const dimAfter = 200;

/**
 * Gives an element the class "dim" while it has had an attribute for long enough.
 * @param {Element} element
 * @param {string} attribute
 */
function dimWhile(element, attribute) {
  let timer = 0;
  new MutationObserver(() => {
    if (element.hasAttribute(attribute)) {
      timer ||= setTimeout(() => element.classList.add("dim"), dimAfter);
    } else {
      clearTimeout(timer);
      timer = 0;
      element.classList.toggle("dim", false);
    }
  }).observe(element, { attributeFilter: [attribute] });
}

addEventListener("DOMContentLoaded", () => {
  dimWhile(byId("main"), "data-stale");
  dimWhile(byId("panel"), "aria-busy");
  dimWhile(byId("story"), "aria-busy");
});
