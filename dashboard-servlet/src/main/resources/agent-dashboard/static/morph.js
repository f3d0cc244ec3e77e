// Brings part of the page up to date by changing only what differs. Elements stay where they are, and with them
// stay scroll positions, focus, selected text and typed text. Rows that can move carry an id or a data-key.
// The content of an element with data-own is a script's, and an element with data-pinned is never removed.

/** What the reader or a script set, which the server knows nothing of. */
const READER_STATE = new Set(["open", "style", "aria-expanded", "data-pinned"]);

const isElement = (node) => node?.nodeType === Node.ELEMENT_NODE;

const isPinned = (node) => isElement(node) && node.hasAttribute("data-pinned");

function identity(element) {
  const key = element.getAttribute("id") ?? element.getAttribute("data-key");
  return key === null ? `${element.nodeName}.${element.classList[0]}` : `${element.nodeName}#${key}`;
}

function morphElement(current, wanted) {
  if (current.isEqualNode(wanted)) return;
  for (const { name } of [...current.attributes]) {
    if (!wanted.hasAttribute(name) && !READER_STATE.has(name)) current.removeAttribute(name);
  }
  for (const { name, value } of wanted.attributes) {
    if (current.getAttribute(name) !== value && !READER_STATE.has(name)) current.setAttribute(name, value);
  }
  if (!current.hasAttribute("data-own")) morph(current, wanted);
}

/** Pairs each wanted element with the first unused one of its identity, and removes those left over. */
function pair(current, wanted) {
  const unused = Map.groupBy(current.children, identity);
  const pairs = new Map([...wanted.children].map((child) => [child, unused.get(identity(child))?.shift()]));
  for (const leftover of [...unused.values()].flat()) {
    if (!isPinned(leftover)) leftover.remove();
  }
  return pairs;
}

/** Makes the children of `current` like those of `wanted`, which is used up. */
export function morph(current, wanted) {
  const pairs = pair(current, wanted);
  let cursor = current.firstChild;
  const dropCursor = () => {
    const dropped = cursor;
    cursor = cursor.nextSibling;
    if (!isPinned(dropped)) dropped.remove();
  };
  for (const child of [...wanted.childNodes]) {
    const match = pairs.get(child);
    if (match) {
      while (cursor && !isElement(cursor)) dropCursor();
      if (match === cursor) cursor = cursor.nextSibling;
      else current.insertBefore(match, cursor);
      morphElement(match, child);
    } else if (!isElement(child) && cursor?.nodeType === child.nodeType) {
      if (cursor.data !== child.data) cursor.data = child.data;
      cursor = cursor.nextSibling;
    } else {
      current.insertBefore(child, cursor);
    }
  }
  while (cursor) dropCursor();
}
