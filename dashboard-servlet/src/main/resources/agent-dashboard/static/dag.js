// Pan, zoom and fit. The view lives in the scene's style attribute, which live updates leave alone.

const MAX_SCALE = 2;
/** Below this a card's text cannot be read, so a graph that needs less opens on one node instead of whole. */
const LEGIBLE_SCALE = 0.5;
const DRAG_PIXELS = 4;
const KEY_PIXELS = 80;

const byId = (id) => document.getElementById(id);
const pointers = new Map();
let view = null;
let fitted = false;
let travelled = 0;
let selected = null;

function sizes() {
  const { width, height } = byId("dag-viewport").getBoundingClientRect();
  const [graphWidth, graphHeight] = ["width", "height"].map((name) => Number(byId("dag-canvas").getAttribute(name)));
  return { width, height, graphWidth, graphHeight, fitScale: Math.min(1, width / graphWidth, height / graphHeight) };
}

function setView(x, y, scale, whole = false) {
  view = { x, y, scale };
  fitted = whole;
  byId("dag-scene").style.transform = `translate(${x}px, ${y}px) scale(${scale})`;
}

function fit() {
  const { width, height, graphWidth, graphHeight, fitScale } = sizes();
  setView((width - graphWidth * fitScale) / 2, (height - graphHeight * fitScale) / 2, fitScale, true);
}

const pan = (dx, dy) => setView(view.x + dx, view.y + dy, view.scale);

/** Zooms about a point of the window, by default the middle of the viewport. */
function zoom(factor, point) {
  const box = byId("dag-viewport").getBoundingClientRect();
  const x = point ? point.clientX - box.left : box.width / 2;
  const y = point ? point.clientY - box.top : box.height / 2;
  const scale = Math.min(MAX_SCALE, Math.max(sizes().fitScale / 2, view.scale * factor));
  setView(x - ((x - view.x) * scale) / view.scale, y - ((y - view.y) * scale) / view.scale, scale);
}

/** Centres a card, as far as that leaves no empty room beside the graph. */
function centre(card, scale) {
  const { width, height, graphWidth, graphHeight } = sizes();
  const slot = card.parentElement;
  const place = (room, whole, start, length) => {
    const spare = room - whole * scale;
    const centred = room / 2 - (start.baseVal.value + length.baseVal.value / 2) * scale;
    return spare >= 0 ? spare / 2 : Math.min(0, Math.max(spare, centred));
  };
  setView(place(width, graphWidth, slot.x, slot.width), place(height, graphHeight, slot.y, slot.height), scale);
}

function reveal(card) {
  const box = byId("dag-viewport").getBoundingClientRect();
  const { left, right, top, bottom } = card.getBoundingClientRect();
  if (left < box.left || right > box.right || top < box.top || bottom > box.bottom) centre(card, view.scale);
}

function settle() {
  if (!byId("dag-scene")) return;
  const current = document.querySelector(".node[aria-current]");
  const legible = sizes().fitScale >= LEGIBLE_SCALE;
  const newlySelected = current && current.dataset.node !== selected;
  selected = current?.dataset.node;

  if (view === null && !legible) {
    centre(current ?? document.querySelector(".node-in_progress") ?? document.querySelector(".node"), 0.75);
  } else if (view === null || (fitted && legible)) {
    fit();
  } else {
    setView(view.x, view.y, view.scale, fitted);
    if (newlySelected) reveal(current);
  }
}

const ZOOMS = { in: () => zoom(1.25), out: () => zoom(0.8), fit };
const KEYS = {
  "+": ZOOMS.in,
  "=": ZOOMS.in,
  "-": ZOOMS.out,
  0: fit,
  ArrowLeft: () => pan(KEY_PIXELS, 0),
  ArrowRight: () => pan(-KEY_PIXELS, 0),
  ArrowUp: () => pan(0, KEY_PIXELS),
  ArrowDown: () => pan(0, -KEY_PIXELS),
};

/** Listens on the document, because the viewport itself comes and goes with the data. */
function on(type, listener, options) {
  document.addEventListener(type, (event) => event.target.closest?.("#dag-viewport") && listener(event), options);
}

on("wheel", (event) => {
  event.preventDefault();
  const pixels = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 30);
  zoom(Math.exp(-pixels * (event.ctrlKey ? 0.01 : 0.002)), event);
}, { passive: false });

on("keydown", (event) => {
  if (!KEYS[event.key] || event.ctrlKey || event.metaKey || event.altKey) return;
  event.preventDefault();
  KEYS[event.key]();
});

on("focusin", (event) => event.target.matches(".node:focus-visible") && reveal(event.target));

on("pointerdown", (event) => {
  if (event.button !== 0) return;
  pointers.set(event.pointerId, event);
  travelled = 0;
});

// A drag that ends on a card is not a click on it.
on("click", (event) => event.detail > 0 && travelled > DRAG_PIXELS && event.preventDefault(), { capture: true });

document.addEventListener("pointermove", (event) => {
  const last = pointers.get(event.pointerId);
  if (!last) return;
  pointers.set(event.pointerId, event);
  const distance = (a, b) => Math.hypot(a.clientX - b.clientX, a.clientY - b.clientY);
  travelled += distance(event, last);
  const other = [...pointers.values()].find((pointer) => pointer !== event);
  if (other) zoom(distance(event, other) / Math.max(1, distance(last, other)), other);
  else if (travelled > DRAG_PIXELS) pan(event.clientX - last.clientX, event.clientY - last.clientY);
});

for (const type of ["pointerup", "pointercancel"]) {
  document.addEventListener(type, (event) => pointers.delete(event.pointerId));
}
document.addEventListener("click", (event) => ZOOMS[event.target.closest("[data-zoom]")?.dataset.zoom]?.());
document.addEventListener("keydown", (event) => event.key === "Escape" && byId("close-detail")?.click());
document.addEventListener("dashboard:updated", settle);
addEventListener("resize", settle);
settle();
