// Draws nodes and edges with Cytoscape. A node keeps its place for as long as the scene is the same.
import { arrange, place } from "./graph-layout.js";

const ZOOM_STEP = 1.3;
const MOSTLY = 0.3;
const PLACES_KEPT = 2000;
const FIT_PADDING = 28;
const MAX_FIT_ZOOM = 1.25;
/** With more edges than this, only those at the selection are labelled. */
const LABELLED_EDGES = 16;
const SHAPES = { event: "round-rectangle", actor: "hexagon", file: "tag", question: "diamond" };

/** A custom property as a colour that a canvas understands. */
function colour(container, name) {
  container.style.color = `var(--${name})`;
  return getComputedStyle(container).color;
}

function stylesheet(container) {
  const [text, muted, line, surface, accent, bad] = ["text", "muted", "line-strong", "surface", "accent", "bad"].map(
    (name) => colour(container, name),
  );
  const lettering = { "font-family": getComputedStyle(container).fontFamily, "min-zoomed-font-size": 5 };
  const groups = [...document.querySelectorAll(".graph-legend [data-group]")].map((swatch) => ({
    selector: `node.${swatch.dataset.group}`,
    style: { "background-color": getComputedStyle(swatch).color, shape: SHAPES[swatch.dataset.group] ?? "ellipse" },
  }));
  return [
    { selector: "node", style: {
      ...lettering, label: "data(caption)", color: text, "font-size": 12, width: 20, height: 20, "text-valign": "bottom",
      "text-margin-y": 4, "text-wrap": "wrap", "text-max-width": 130, "text-outline-color": surface, "text-outline-width": 2,
      "text-events": "yes",
    } },
    ...groups,
    { selector: "node.observation, node.event", style: { width: 15, height: 15 } },
    { selector: "node.entity", style: { shape: "hexagon" } },
    { selector: "node.medium", style: { width: 26, height: 26 } },
    { selector: "node.large", style: { width: 33, height: 33 } },
    { selector: "node.goal, node.question", style: { width: 28, height: 28, "font-weight": 600 } },
    { selector: "edge", style: {
      ...lettering, width: 1.3, "curve-style": "bezier", "control-point-step-size": 14, "line-color": line,
      "target-arrow-color": line, "target-arrow-shape": "triangle", "arrow-scale": 0.85, color: muted, "font-size": 10.5,
      "text-wrap": "wrap", "text-max-width": 84, "text-rotation": "autorotate",
      "text-background-color": surface, "text-background-opacity": 0.9, "text-background-padding": 1,
    } },
    { selector: "edge.labelled, edge.near, edge.chosen, edge.path", style: { label: "data(caption)" } },
    { selector: "edge.repeated", style: { width: 2.2 } },
    { selector: "edge.strong", style: { width: 3.6 } },
    { selector: "edge.inferred", style: { "line-style": "dashed", "line-color": muted, "target-arrow-color": muted } },
    { selector: "node.past", style: { "background-opacity": 0.35, color: muted } },
    { selector: "edge.past", style: { opacity: 0.45 } },
    { selector: "node.untrusted", style: { "border-width": 3, "border-color": bad } },
    { selector: "edge.near", style: { "line-color": muted, "target-arrow-color": muted } },
    { selector: "edge.path, edge.chosen", style: { width: 3, "line-color": accent, "target-arrow-color": accent, color: accent } },
    { selector: "node.path, node.chosen", style: {
      "underlay-color": accent, "underlay-opacity": 0.28, "underlay-padding": 7, "underlay-shape": "ellipse", "font-weight": 600,
    } },
    { selector: ".aside", style: { opacity: 0.25 } },
  ];
}

export class Canvas {
  #cy;
  #scene;
  #query;
  #moved = false;
  /** Where nodes were that have gone, so that the slider can bring them back. */
  #places = new Map();

  constructor(cytoscape, container, { select, expand }) {
    this.container = container;
    this.#cy = cytoscape({ container, style: stylesheet(container), minZoom: 0.1, maxZoom: 3, autounselectify: true, boxSelectionEnabled: false });
    this.#cy.on("tap", ({ target }) => select(target === this.#cy ? {} : { [target.isNode() ? "node" : "edge"]: target.data("key") }));
    this.#cy.on("dragpan scrollzoom pinchzoom drag", () => (this.#moved = true));
    this.#cy.on("dbltap", "node", ({ target }) => expand(target.data("key")));
    this.#cy.on("mouseover mouseout", "node, edge", ({ type, target }) => {
      container.style.cursor = type === "mouseover" ? "pointer" : "";
      container.title = (type === "mouseover" && target.data("title")) || "";
    });
  }

  show(nodes, edges) {
    const cy = this.#cy;
    const before = new Map(cy.nodes().map((node) => [node.id(), { ...node.position() }]));
    const byReader = this.#query !== location.search;
    const newScene = this.#scene !== this.container.dataset.scene;
    this.#query = location.search;
    this.#scene = this.container.dataset.scene;
    cy.batch(() => this.#replace(nodes, edges));

    const added = cy.nodes().filter((node) => !before.has(node.id()));
    const gone = [...before].filter(([id]) => cy.getElementById(id).empty());
    // A summary that has moved far through time has little left to keep.
    const replaced = Math.min(added.length, gone.length) > cy.nodes().length * MOSTLY;
    if (newScene || added.length === cy.nodes().length || (byReader && replaced)) {
      this.#places.clear();
      arrange(cy, this.container.dataset.layout);
      this.zoom("fit");
      return;
    }
    place(cy, added, this.#places, gone.map(([, position]) => position));
    for (const [id, position] of gone) this.#places.set(id, position);
    for (const id of [...this.#places.keys()].slice(0, -PLACES_KEPT)) this.#places.delete(id);
    // A live update must not move a view that the reader has chosen.
    if (byReader || !this.#moved) this.#reveal(added);
  }

  zoom(action) {
    const cy = this.#cy;
    this.#moved = action !== "fit";
    if (action === "fit") {
      cy.resize().fit(undefined, FIT_PADDING);
      if (cy.zoom() > MAX_FIT_ZOOM) cy.zoom(MAX_FIT_ZOOM).center();
    } else {
      const renderedPosition = { x: cy.width() / 2, y: cy.height() / 2 };
      cy.zoom({ level: cy.zoom() * (action === "plus" ? ZOOM_STEP : 1 / ZOOM_STEP), renderedPosition });
    }
  }

  pan(x, y) {
    this.#moved = true;
    this.#cy.panBy({ x, y });
  }

  restyle() {
    this.#cy.style(stylesheet(this.container));
  }

  destroy() {
    this.#cy.destroy();
  }

  #replace(nodes, edges) {
    const cy = this.#cy;
    const placeOf = new Map(nodes.map((node) => [node.key, node.place]));
    const wanted = new Map(nodes.map((node) => [node.place, node]));
    // A relation that was stated several times is drawn once, and stands for the selected one or the last.
    const ends = (edge) => ({ source: placeOf.get(edge.source), target: placeOf.get(edge.target) });
    const bundles = Map.groupBy(edges, (edge) => JSON.stringify([ends(edge), edge.caption, edge.classes.includes("past")]));
    for (const [id, bundle] of bundles) {
      const edge = bundle.find(({ classes }) => classes.includes("chosen")) ?? bundle.at(-1);
      const repeated = bundle.length > 1 && { caption: `${edge.caption} ×${bundle.length}`, classes: `${edge.classes} repeated` };
      wanted.set(id, { ...edge, ...ends(edge), ...repeated });
    }
    cy.elements().filter((element) => !wanted.has(element.id())).remove();
    for (const [id, { classes, ...data }] of wanted) {
      const known = cy.getElementById(id);
      (known.nonempty() ? known.data({ key: data.key, caption: data.caption }) : cy.add({ data: { ...data, id } })).classes(classes);
    }
    const retrieved = cy.edges(".retrieved").addClass("labelled");
    if (retrieved.empty() && bundles.size <= LABELLED_EDGES) cy.edges(".relates").addClass("labelled");
    cy.nodes(".chosen").connectedEdges().addClass("near");
    if (cy.elements(".path").nonempty()) cy.elements().not(".path").addClass("aside");
  }

  #reveal(added) {
    const view = this.#cy.extent();
    const outside = (node) => {
      const { x, y } = node.position();
      return x < view.x1 || x > view.x2 || y < view.y1 || y > view.y2;
    };
    if (added.some(outside)) this.zoom("fit");
  }
}
