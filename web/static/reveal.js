// @ts-check
// Puts what an action has brought up in view, while what the reader used stays where it is.
//
// An element in a berth, such as a card, is never scrolled to from a control in view.
// If its berth is out of sight it is lifted over the page as a sheet, clear of that
// control, until the reader scrolls to the berth or turns to something else.
// Any other element is scrolled to.

/** @typedef {{top: number, bottom: number}} Band A stretch of the window's height. */

/**
 * What the reader last used: the nearest element with an id, where its top was in the
 * window, and the spot to keep clear, measured from that top.
 * @type {{id: string, top: number, spot: Band, left: number, right: number} | undefined}
 */
let used;

/**
 * What was last brought up. It has to be in view whole, or else for half the window.
 * @type {{element: HTMLElement, whole: boolean, berth: HTMLElement | null} | undefined}
 */
let brought;

/** Where this script last left the page, so as to tell the reader's scrolling from its own. */
let leftAt = 0;

/** The least height that this script has given the page. */
let stretchedTo = 0;

/** The space around a sheet, and around a pointer, in pixels. */
const sheetMargin = 8;
const pointerMargin = 20;

/** @param {Element} element */
const scrollerOf = (element) => element.closest("dialog") ?? document.documentElement;

/**
 * Notes an event of the reader's, before the page answers it.
 * @param {Event} event
 */
function noteUse(event) {
  const target = event.target instanceof Element ? event.target : document.body;
  const hovers = event.type === "pointermove";
  // A sheet stays while it is used, and does not flee from a pointer on its way there.
  if (isLifted() && (hovers || brought?.element.contains(target))) return;
  release();
  // What is inside a figure may be panned or redrawn.
  const anchor = target.closest("[data-gestures]") ?? target.closest("main [id], dialog [id]");
  if (!anchor) return void (used = undefined);
  const { top } = anchor.getBoundingClientRect();
  // A click that a key made has no place.
  const box = event instanceof MouseEvent && (event.detail > 0 || hovers)
    ? new DOMRect(event.clientX - pointerMargin, event.clientY - pointerMargin, 2 * pointerMargin, 2 * pointerMargin)
    : target.getBoundingClientRect();
  used = { id: anchor.id, top, spot: { top: box.top - top, bottom: box.bottom - top }, left: box.left, right: box.right };
}

/**
 * @param {string} id
 * @param {boolean} whole says that all of it is wanted, and that the page may scroll for that.
 */
function reveal(id, whole) {
  const element = document.getElementById(id);
  if (element !== brought?.element) release();
  if (!element) return;
  const berth = element.parentElement?.matches(".berth") && !whole && isUsedInView() ? element.parentElement : null;
  brought = { element, whole, berth };
  keepInView();
}

/** Follows each change of the page, as an answer may come long after its question. */
function keepInView() {
  if (!brought) return;
  const { element, whole, berth } = brought;
  if (berth) moor(element, berth);
  else {
    if (!whole && isUsedInView()) holdStill();
    if (!isInView(element, whole)) scrollToShow(element, whole);
  }
  leftAt = scrollerOf(element).scrollTop;
  noteWhereUsedIs();
}

function followTheWindow() {
  addEventListener("scroll", followScrolling, { capture: true, passive: true });
  addEventListener("hashchange", () => {
    release();
    stretchPage(0);
  }, { capture: true });
  // A phone's window changes as its address bar slides away.
  addEventListener("resize", () => {
    noteWhereUsedIs();
    if (isLifted()) keepInView();
    else release();
  });
}

/** Lets go once the reader has scrolled away. */
function followScrolling() {
  if (scrollY + innerHeight < stretchedTo) stretchPage(scrollY + innerHeight);
  if (!brought || scrollerOf(brought.element).scrollTop === leftAt) return;
  noteWhereUsedIs();
  const { element, whole, berth } = brought;
  leftAt = scrollerOf(element).scrollTop;
  if (berth && isInView(berth, false)) lower(berth);
  else if (isLifted() ? !isUsedInView() : !isInView(element, whole)) release();
}

function release() {
  if (brought?.berth) lower(brought.berth);
  brought = undefined;
}

const isLifted = () => brought?.berth?.hasAttribute("data-lifted") ?? false;

const usedElement = () => (used ? document.getElementById(used.id) : null);

function noteWhereUsedIs() {
  const anchor = usedElement();
  if (used && anchor) used.top = anchor.getBoundingClientRect().top;
}

function isUsedInView() {
  return used !== undefined && used.top + used.spot.bottom > 0 && used.top + used.spot.top < innerHeight;
}

/** Scrolls by as much as the layout has moved what was used. The page grows, if it is too short for that. */
function holdStill() {
  const anchor = usedElement();
  if (!used || !anchor?.getClientRects().length) return;
  const scroller = scrollerOf(anchor);
  const moved = anchor.getBoundingClientRect().top - used.top;
  if (Math.abs(moved) < 1) return;
  const wanted = scroller.scrollTop + moved;
  if (scroller === document.documentElement) stretchPage(wanted + innerHeight);
  scroller.scrollTop = wanted;
}

/** @param {number} height */
function stretchPage(height) {
  stretchedTo = height;
  document.body.style.setProperty("min-height", `${height}px`);
}

/**
 * Returns the part of the window where nothing covers an element: the sliders may
 * stick above it, and the tour's card lies below.
 * @param {Element} element
 * @returns {Band}
 */
function uncovered(element) {
  const dialog = element.closest("dialog");
  if (dialog) return dialog.getBoundingClientRect();
  const sliders = byId("sliders");
  const { position, top } = getComputedStyle(sliders);
  // They stick below the controls of a task, if there is one.
  const isUnderSliders = position === "sticky" && element.closest("#plot, #results");
  return {
    top: isUnderSliders ? parseFloat(top) + sliders.offsetHeight : 0,
    bottom: document.querySelector("#tour > *")?.getBoundingClientRect().top ?? innerHeight,
  };
}

/**
 * @param {Element} element
 * @param {boolean} whole
 */
function isInView(element, whole) {
  const box = element.getBoundingClientRect();
  const band = uncovered(element);
  const height = band.bottom - band.top;
  const shown = Math.min(box.bottom, band.bottom) - Math.max(box.top, band.top);
  return box.height === 0 || (box.top >= band.top - 1 && shown >= Math.min(box.height, whole ? height : height / 2) - 1);
}

/**
 * Scrolls as little as will do. Of an element that does not fit, the top shows.
 * @param {Element} element
 * @param {boolean} toTop says to scroll it to the top in any case, so that what follows it shows too.
 */
function scrollToShow(element, toTop) {
  const box = element.getBoundingClientRect();
  const band = uncovered(element);
  const most = box.top - band.top - sheetMargin;
  const least = Math.max(box.bottom - band.bottom + sheetMargin, 0);
  scrollerOf(element).scrollTop += toTop ? most : Math.min(most, least);
}

/**
 * Leaves an element in its berth if that is in view, and else lifts it. The berth keeps its
 * size, so neither moves the page.
 * @param {HTMLElement} element
 * @param {HTMLElement} berth
 */
function moor(element, berth) {
  const { scrollTop } = element;
  const wasLifted = isLifted();
  lower(berth);
  holdStill();
  noteWhereUsedIs();
  if (wasLifted && berth.offsetHeight === 0) return release();
  if (!isInView(berth, false)) lift(element, berth);
  element.scrollTop = scrollTop;
}

/** @param {HTMLElement} berth */
function lower(berth) {
  berth.removeAttribute("data-lifted");
  berth.style.height = "";
}

/**
 * The sheet keeps to the columns of its berth. It goes to the edge of the window that is
 * nearer to the berth, unless the other has more room beside what was used.
 * @param {HTMLElement} element
 * @param {HTMLElement} berth
 */
function lift(element, berth) {
  const home = berth.getBoundingClientRect();
  const band = uncovered(berth);
  const height = band.bottom - band.top;
  const room = { top: 0.6 * height, bottom: 0.6 * height };
  if (used && used.right > home.left && used.left < home.right) {
    room.top = Math.min(room.top, used.top + used.spot.top - band.top);
    room.bottom = Math.min(room.bottom, band.bottom - used.top - used.spot.bottom);
    // A figure with the focus may fill the window, and must then give up a third of it.
    if (Math.max(room.top, room.bottom) < height / 3) room.bottom = height / 3;
  }
  const [nearer, other] = /** @type {(keyof Band)[]} */ (home.top < band.top ? ["top", "bottom"] : ["bottom", "top"]);
  const edge = room[nearer] >= Math.min(home.height + 2 * sheetMargin, room[other]) ? nearer : other;
  berth.style.height = `${home.height}px`;
  // A tab that has no room under its controls stands on top of them, where the reader is looking.
  const tabTop = berth.closest("#details")?.getBoundingClientRect().top ?? 0;
  if (edge === "top" && tabTop > height / 2) pin(element, home, "bottom", innerHeight - tabTop, tabTop - band.top);
  else pin(element, home, edge, edge === "top" ? band.top : innerHeight - band.bottom, room[edge]);
}

/**
 * @param {HTMLElement} sheet
 * @param {DOMRect} home the box of its berth
 * @param {keyof Band} edge
 * @param {number} distance from that edge of the window
 * @param {number} room the height that it may take
 */
function pin(sheet, home, edge, distance, room) {
  sheet.parentElement?.setAttribute("data-lifted", edge);
  const lengths = { left: home.left, width: home.width, edge: distance + sheetMargin, room: room - 2 * sheetMargin };
  for (const [name, length] of Object.entries(lengths)) sheet.style.setProperty(`--sheet-${name}`, `${length}px`);
}
