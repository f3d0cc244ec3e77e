// The graph page's controls. Each only changes the URL; the server says what that shows, and the canvas follows.
import { Canvas } from "./graph-canvas.js";
import { followInPlace } from "./navigate.js";
import { fillTimeFields } from "./times.js";

const SLIDER_MILLIS = 90;
const KEY_PIXELS = 80;
const UNSELECTED = { node: "", edge: "", path: "" };

const byId = (id) => document.getElementById(id);
let canvas;
let sliding;
let holdingSlider = false;
let tapped = false;

function change(parameters, replace) {
  const url = new URL(location.href);
  for (const [name, value] of Object.entries(parameters)) {
    if (value === "") url.searchParams.delete(name);
    else url.searchParams.set(name, value);
  }
  if (url.href !== location.href) followInPlace(url, replace);
}

function select(what) {
  tapped = true;
  change({ ...UNSELECTED, ...what });
}

function expand(id) {
  const focus = [...byId("graph-nodes").children].find((node) => node.dataset.key === id)?.dataset.focus;
  if (focus) return followInPlace(focus);
  const lines = new Set(new URLSearchParams(location.search).get("expand")?.split("\n")).add(`1:${id}`);
  change({ ...UNSELECTED, node: id, expand: [...lines].slice(-20).join("\n") });
}

async function draw() {
  const container = byId("graph-canvas");
  if (!container) return;
  const { default: cytoscape } = await import(new URL(container.dataset.library, document.baseURI));
  if (!container.isConnected) return;
  if (canvas?.container !== container) {
    canvas?.destroy();
    canvas = new Canvas(cytoscape, container, { select, expand });
  }
  const listed = (list) => [...byId(list).children].map((item) => ({ ...item.dataset }));
  canvas.show(listed("graph-nodes"), listed("graph-edges"));
  // On a narrow screen the selection's panel lies below the canvas.
  if (tapped && matchMedia("(width < 1050px)").matches) byId("graph-selection")?.scrollIntoView({ block: "nearest", behavior: "smooth" });
  tapped = false;
  const slider = byId("graph-as-of");
  if (slider && !holdingSlider && !sliding) slider.value = slider.getAttribute("value");
}

/** The slider's right end is the present, which moves on with the log. */
const asOf = (slider) => (!slider || slider.value === slider.max ? "" : slider.value);

document.addEventListener("input", ({ target }) => {
  if (target.name === "min_link_strength") target.nextElementSibling.textContent = target.value;
  if (target.id !== "graph-as-of" || sliding) return;
  sliding = setTimeout(() => {
    sliding = null;
    change({ as_of: asOf(target) }, new URLSearchParams(location.search).has("as_of"));
  }, SLIDER_MILLIS);
});
document.addEventListener("pointerdown", ({ target }) => (holdingSlider = target.id === "graph-as-of"));
document.addEventListener("pointerup", () => (holdingSlider = false));

document.addEventListener("submit", (event) => {
  if (event.target.id !== "graph-form") return;
  event.preventDefault();
  const wanted = new URLSearchParams(new FormData(event.target));
  const sameSession = event.target.elements.session_id?.selectedOptions[0].defaultSelected;
  wanted.delete("as_of");
  if (sameSession && asOf(byId("graph-as-of"))) wanted.set("as_of", asOf(byId("graph-as-of")));
  followInPlace(`?${wanted}`);
});

// A control that has been touched keeps its value when the server's changes, as it does with a link or Back.
const FORM_VALUES = "#graph-form option[selected], #graph-form input";
const formValues = () => [...document.querySelectorAll(FORM_VALUES)].map((control) => control.getAttribute("value") + control.defaultChecked).join();
let shownValues = formValues();
function resetControls() {
  if (shownValues === formValues()) return;
  shownValues = formValues();
  byId("graph-form")?.reset();
  fillTimeFields();
}

document.addEventListener("click", ({ target }) => {
  const action = target.closest("[data-zoom]")?.dataset.zoom;
  if (action) canvas?.zoom(action);
});

document.addEventListener("keydown", (event) => {
  if (event.target.id !== "graph-canvas" || event.ctrlKey || event.metaKey || event.altKey) return;
  const step = { ArrowLeft: [1, 0], ArrowRight: [-1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] }[event.key];
  const zoom = { "+": "plus", "=": "plus", "-": "minus", 0: "fit" }[event.key];
  if (step) canvas?.pan(step[0] * KEY_PIXELS, step[1] * KEY_PIXELS);
  if (zoom) canvas?.zoom(zoom);
  if (step || zoom) event.preventDefault();
});

document.addEventListener("dashboard:updated", ({ detail }) => {
  if (detail === "page") resetControls();
  if (detail === "page" || detail === "graph") draw();
});
new MutationObserver(() => canvas?.restyle()).observe(document.documentElement, { attributeFilter: ["data-theme"] });
matchMedia("(prefers-color-scheme: dark)").addEventListener("change", () => canvas?.restyle());

draw();
