// Opens a call's row to its texts, which are fetched only then, and highlights them.
import { fetchPage } from "./embed.js";

/** Highlighting takes a browser about a millisecond for every few hundred characters. */
const MAX_HIGHLIGHTED = 50_000;

let highlighter;

function loadHighlighter() {
  const src = document.querySelector("[data-highlighter]").dataset.highlighter;
  return new Promise((onload, onerror) => {
    document.head.append(Object.assign(document.createElement("script"), { src, onload, onerror }));
  });
}

async function highlight(root) {
  const blocks = [...root.querySelectorAll(".call-text code")].filter((code) => code.textContent.length <= MAX_HIGHLIGHTED);
  if (blocks.length === 0) return;
  await (highlighter ??= loadHighlighter());
  for (const code of blocks) {
    const language = /^\s*(```json\s*)?[[{]\s*["{]/.test(code.textContent) ? "json" : "markdown";
    code.innerHTML = hljs.highlight(code.textContent, { language, ignoreIllegals: true }).value;
  }
}

async function load(link, slot) {
  slot.textContent = "Loading…";
  try {
    slot.replaceChildren((await fetchPage(link.href)).querySelector(".call-body"));
  } catch (error) {
    slot.textContent = `Could not load this call. ${error.message}`;
  }
  await highlight(slot);
}

document.addEventListener("click", (event) => {
  const row = event.target.closest("tr.call");
  const link = row?.querySelector(".call-toggle");
  const clicked = event.target.closest("a");
  if (!link || (clicked && clicked !== link) || event.ctrlKey || event.metaKey || event.shiftKey) return;
  if (!clicked && !getSelection().isCollapsed) return;
  event.preventDefault();

  // An open row stays even when newer calls push it off the page.
  const open = row.parentElement.toggleAttribute("data-pinned");
  link.setAttribute("aria-expanded", open);
  const slot = row.nextElementSibling.querySelector("[data-own]");
  if (open && !slot.querySelector(".call-body")) load(link, slot);
});

highlight(document);
