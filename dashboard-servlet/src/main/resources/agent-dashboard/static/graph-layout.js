// Where nodes go: all at once by one of three layouts, or a few among others that must not move.

/** The room that a node and its caption take. */
const CELL = { x: 145, y: 74 };
/** Cells for each node of a force layout, so that edges can be seen between them. */
const ROOM = 1.7;
const TIDYING_ROUNDS = 80;
const MAX_LEVELS = 32;
const FORCE_BUDGET = 30e6;

const oldestFirst = (a, b) => a.data("seq") - b.data("seq");

/** How many cells make a row, for a block in the canvas's shape. */
const rowLength = (cy, cells) => Math.max(2, Math.round(Math.sqrt((cells * CELL.y * cy.width()) / (CELL.x * cy.height()))));

/** A chain winds from row to row. */
function wind(cy, nodes) {
  const length = rowLength(cy, nodes.length);
  nodes.sort(oldestFirst).positions((_, index) => {
    const row = Math.floor(index / length);
    return { x: (row % 2 ? length - 1 - (index % length) : index % length) * CELL.x, y: row * CELL.y };
  });
}

/** For two or three nodes, with room for the words on their edges. */
function zigzag(nodes) {
  nodes.positions((_, index) => ({ x: index * CELL.x * 1.2, y: nodes.length > 2 ? (index % 2) * CELL.y : 0 }));
}

/** Pushes apart the nodes whose captions would cover each other. */
function tidy(nodes) {
  const points = nodes.map((node) => ({ ...node.position() }));
  for (let round = 0, moved = true; moved && round < TIDYING_ROUNDS; round++) {
    moved = false;
    points.forEach((a, i) => {
      for (const b of points.slice(i + 1)) {
        const overlap = { x: 0.92 - Math.abs(a.x - b.x) / CELL.x, y: 0.85 - Math.abs(a.y - b.y) / CELL.y };
        if (overlap.x <= 0 || overlap.y <= 0) continue;
        const axis = overlap.x < overlap.y ? "x" : "y";
        const push = (a[axis] < b[axis] ? -1 : 1) * ((overlap[axis] * CELL[axis]) / 2 + 1);
        a[axis] += push;
        b[axis] -= push;
        moved = true;
      }
    });
  }
  nodes.positions((_, index) => points[index]);
}

/** Stretches or squeezes a layout to about the room that its nodes need, in the canvas's shape. */
function fill(cy, nodes) {
  const box = nodes.boundingBox({ includeLabels: false });
  const columns = rowLength(cy, nodes.length * ROOM);
  const size = { x: columns * CELL.x, y: Math.max(1, (nodes.length * ROOM) / columns - 1) * CELL.y };
  nodes.positions((node) => ({ x: ((node.position("x") - box.x1) / box.w) * size.x, y: ((node.position("y") - box.y1) / box.h) * size.y }));
}

/** Lays out each connected part by itself, and puts the parts in rows, the largest first. */
function inParts(cy, layOut) {
  const parts = cy.elements().components().sort((a, b) => b.nodes().length - a.nodes().length);
  parts.forEach(layOut);
  const boxes = parts.map((part) => part.nodes().boundingBox({ includeLabels: false }));
  const widest = Math.max(...boxes.map((box) => box.w + CELL.x));
  const area = boxes.reduce((sum, box) => sum + (box.w + CELL.x) * (box.h + CELL.y), 0);
  const width = Math.max(widest, Math.sqrt((area * cy.width()) / cy.height()));
  // Rows leave gaps, so a wider block often fits the canvas better than the one that the area suggests.
  const [best] = [1, 1.2, 1.45, 1.75]
    .map((factor) => inRows(boxes, width * factor))
    .sort((a, b) => Math.max(a.w / cy.width(), a.h / cy.height()) - Math.max(b.w / cy.width(), b.h / cy.height()));
  parts.forEach((part, index) => part.nodes().shift({ x: best.places[index].x - boxes[index].x1, y: best.places[index].y - boxes[index].y1 }));
}

function inRows(boxes, width) {
  const at = { x: 0, y: 0 };
  const block = { w: 0, h: 0, places: [] };
  for (const box of boxes) {
    if (at.x > 0 && at.x + box.w + CELL.x > width) Object.assign(at, { x: 0, y: block.h });
    block.places.push({ ...at });
    at.x += box.w + CELL.x - 15;
    block.w = Math.max(block.w, at.x);
    block.h = Math.max(block.h, at.y + box.h + CELL.y - 15);
  }
  return block;
}

const isChain = (part) => part.edges().length < part.nodes().length && part.nodes().every((node) => node.degree() <= 2) && part.edges().not(".next_event, .superseded_by").empty();

const LAYOUTS = {
  force(cy, part) {
    const nodes = part.nodes();
    if (isChain(part) && nodes.length <= 8) return void nodes.sort(oldestFirst).positions((_, index) => ({ x: index * CELL.x, y: 0 }));
    wind(cy, nodes);
    if (isChain(part)) return;
    if (nodes.length <= 3) return zigzag(nodes);
    // A round takes time by the square of the nodes.
    const rounds = Math.min(1500, Math.ceil(FORCE_BUDGET / nodes.length ** 2));
    part.layout({ name: "cose", animate: false, randomize: false, fit: false, idealEdgeLength: 70, nodeRepulsion: 40_000, gravity: 0.4, numIter: rounds }).run();
    fill(cy, nodes);
    tidy(nodes);
  },

  /** Each node below all that point to it, as far as there is no cycle. A level that is too wide takes several rows. */
  hierarchical(cy, part) {
    if (isChain(part)) return LAYOUTS.force(cy, part);
    let levels = [];
    for (let rest = part.nodes(); rest.nonempty(); rest = rest.difference(levels.at(-1))) {
      const top = rest.filter((node) => node.incomers("node").intersection(rest).difference(node).empty());
      levels.push(top.nonempty() ? top : rest.first());
    }
    // Cycles leave a long tail of thin levels, which no screen could hold. They keep their order, and share rows.
    if (levels.length > MAX_LEVELS) levels = [...levels.slice(0, MAX_LEVELS / 4), levels.slice(MAX_LEVELS / 4).reduce((all, level) => all.merge(level), cy.collection())];
    const length = rowLength(cy, part.nodes().length * 2.5);
    let y = 0;
    for (const level of levels) {
      for (let start = 0; start < level.length; start += length, y += CELL.y) {
        const row = level.slice(start, start + length);
        row.positions((_, index) => ({ x: (index - row.length / 2) * CELL.x, y }));
      }
      y += CELL.y / 4;
    }
  },

  /** In rings around the selection, or else around the node with the most edges. */
  radial(_cy, part) {
    const nodes = part.nodes();
    if (nodes.length <= 3) return zigzag(nodes);
    const centre = nodes.filter(".chosen, .question")[0] ?? nodes.max((node) => node.degree()).ele;
    const depths = new Map();
    part.bfs({ roots: centre, visit: (node, _edge, _from, _index, depth) => void depths.set(node, depth) });
    const order = [...depths.keys()];
    part.layout({
      name: "concentric", fit: false, minNodeSpacing: 62, levelWidth: () => 1, concentric: (node) => -depths.get(node),
      sort: (a, b) => order.indexOf(a) - order.indexOf(b),
    }).run();
    nodes.positions((node) => ({ x: node.position("x") * 1.7, y: node.position("y") }));
    tidy(nodes);
  },
};

export function arrange(cy, name) {
  const layOut = Object.hasOwn(LAYOUTS, name) ? LAYOUTS[name] : LAYOUTS.force;
  if (cy.nodes().nonempty()) inParts(cy, (part) => layOut(cy, part));
}

/** A sunflower's spiral, which tries nearer places first and leaves no direction out. */
function* spiral({ x, y }) {
  for (let step = 1; ; step++) {
    const radius = 0.3 * Math.sqrt(step) + 0.8;
    yield { x: x + radius * CELL.x * Math.cos(2.4 * step), y: y + radius * CELL.y * Math.sin(2.4 * step) };
  }
}

/**
 * Places new nodes among others that must not move. Each goes where it was before, else to a place that was just
 * vacated, so that a window on a growing log does not wander off, and else as near to a neighbour as there is room.
 */
export function place(cy, added, remembered, vacated) {
  const waiting = new Set(added);
  const taken = cy.nodes().difference(added).map((node) => node.position());
  const middle = { x: taken.reduce((sum, { x }) => sum + x, 0) / taken.length, y: taken.reduce((sum, { y }) => sum + y, 0) / taken.length };
  const isClear = ({ x, y }, room) => taken.every((other) => Math.abs(other.x - x) >= room * CELL.x || Math.abs(other.y - y) >= room * CELL.y);
  const put = (node, position) => {
    taken.push(node.position({ ...position }).position());
    waiting.delete(node);
  };
  for (const node of waiting) {
    const earlier = remembered.get(node.id());
    if (earlier && isClear(earlier, 0.6)) put(node, earlier);
  }
  const anchorOf = (node) => node.neighborhood("node").filter((other) => !waiting.has(other)).min((other) => other.degree()).ele;
  while (waiting.size > 0) {
    const node = [...waiting].find(anchorOf) ?? waiting.values().next().value;
    const anchor = anchorOf(node)?.position() ?? middle;
    const distance = ({ x, y }) => Math.hypot((x - anchor.x) / CELL.x, (y - anchor.y) / CELL.y);
    let position = vacated.filter((free) => isClear(free, 0.6)).sort((a, b) => distance(a) - distance(b))[0];
    for (const tries = spiral(anchor); !position; ) position = [tries.next().value].find((next) => isClear(next, 0.9));
    put(node, position);
  }
}
