// The search of everything, over any page. It shows part of the search page, and asks again while a source is slow.
import { fetchPage } from "./embed.js";

const TYPING_MILLIS = 220;
const WAIT_MILLIS = 250;

const dialog = document.getElementById("find");
const input = dialog?.querySelector("input");
let timer;
let latest = 0;

async function search(wait) {
  const asked = ++latest;
  const results = dialog.querySelector(".find-results");
  if (!input.value.trim()) return results.replaceChildren();
  try {
    const page = await fetchPage(`${input.form.action}?${new URLSearchParams({ q: input.value, wait })}`);
    if (asked !== latest) return;
    const focused = results.querySelector(":focus")?.href;
    const found = page.querySelector(".found");
    results.replaceChildren(found);
    [...found.querySelectorAll("a")].find((link) => link.href === focused)?.focus();
    if (found.hasAttribute("data-pending") && dialog.open) timer = setTimeout(() => search(2 * WAIT_MILLIS), WAIT_MILLIS);
  } catch (error) {
    if (asked === latest) results.replaceChildren(Object.assign(document.createElement("p"), { className: "found muted", textContent: error.message }));
  }
}

function open(event) {
  event.preventDefault();
  if (!dialog.open) dialog.showModal();
  input.select();
}

if (dialog) {
  input.addEventListener("input", () => {
    clearTimeout(timer);
    latest++;
    timer = setTimeout(() => search(WAIT_MILLIS), TYPING_MILLIS);
  });
  dialog.addEventListener("click", ({ target }) => target === dialog && dialog.close());
  dialog.addEventListener("keydown", (event) => {
    // A search field would take the first Escape to clear itself.
    if (event.key === "Escape") dialog.close();
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    const stops = [input, ...dialog.querySelectorAll(".hit")];
    if (step) stops.at((stops.indexOf(document.activeElement) + step) % stops.length).focus();
    if (step || event.key === "Escape") event.preventDefault();
    event.stopPropagation();
  });
  document.querySelector(".find-opener").addEventListener("click", open);
  document.addEventListener("keydown", (event) => {
    const typing = event.target.closest("input:not([type=range], [type=checkbox], [type=radio]), textarea, select, [contenteditable]");
    const chord = event.ctrlKey || event.metaKey;
    if (chord ? event.key === "k" : event.key === "/" && !typing) open(event);
  });
}
