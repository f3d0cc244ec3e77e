// Opens a row to its memory, which is fetched only then, and adds rows as the reader nears the end.
import { fetchPage } from "./embed.js";
import { localize } from "./times.js";

/** Beyond this a browser grows slow, and the link turns the page instead. */
const MAX_ROWS = 2000;
const RETRY_MILLIS = 5000;

const rows = () => document.getElementById("memory-rows");
const moreLink = () => document.querySelector(".pager [rel=next]");

/** Where the rows that were added go on: undefined before any were, and null at the end. */
let next;
let loading = false;

async function open(slot) {
  const link = slot.querySelector(".memory-link");
  link.textContent = "Loading…";
  try {
    const detail = (await fetchPage(link.href)).querySelector(".memory-detail");
    localize(detail);
    slot.replaceChildren(detail);
  } catch (error) {
    link.textContent = `Could not load this memory. ${error.message}`;
  }
}

async function addRows() {
  const href = next === undefined ? moreLink()?.href : next;
  if (loading || !href || rows().children.length >= MAX_ROWS) return;
  loading = true;
  // Rows that newer ones push off the first page must stay, or there would be a gap below it.
  for (const row of rows().children) row.toggleAttribute("data-pinned", true);
  try {
    const page = await fetchPage(href);
    localize(page);
    const shown = new Set([...rows().children].map((row) => row.dataset.key));
    for (const row of page.querySelectorAll(".memory")) {
      row.toggleAttribute("data-pinned", true);
      if (!shown.has(row.dataset.key)) rows().append(row);
    }
    next = page.querySelector(".pager [rel=next]")?.href ?? null;
    report("");
    // Later, so that the observer does not find this load still under way.
    setTimeout(watch);
  } catch (error) {
    report(`No more rows could be read; trying again. ${error.message}`);
    setTimeout(addRows, RETRY_MILLIS);
  }
  loading = false;
}

function report(problem) {
  document.getElementById("memory-problem")?.replaceChildren(problem);
}

/** Comes back to the rows, the open ones and the place that Back returns to. */
async function restore({ count, opened, y }) {
  for (let had = -1; had < rows().children.length && rows().children.length < count; await addRows()) had = rows().children.length;
  await Promise.all([...rows().children].filter((row) => opened.includes(row.dataset.key)).map(async (row) => {
    await open(row.querySelector(".memory-slot"));
    row.open = true;
  }));
  scrollTo(0, y);
}

const nearTheEnd = new IntersectionObserver((seen) => seen.some((entry) => entry.isIntersecting) && addRows(), { rootMargin: "300px" });

function watch() {
  nearTheEnd.disconnect();
  const link = moreLink();
  if (!link) return;
  if (next !== undefined) for (const row of rows()?.children ?? []) row.toggleAttribute("data-pinned", true);
  if (next) link.href = next;
  link.style.display = next === null ? "none" : "";
  nearTheEnd.observe(link);
}

document.addEventListener("toggle", ({ target }) => {
  if (!target.matches(".memory[open]")) return;
  target.toggleAttribute("data-pinned", true);
  if (target.querySelector(".memory-link")) open(target.querySelector(".memory-slot"));
}, true);
document.addEventListener("click", ({ target }) => {
  if (!rows() || !target.closest("a[href]")) return;
  const opened = [...rows().querySelectorAll(":scope > [open]")].map((row) => row.dataset.key);
  history.replaceState({ place: { count: rows().children.length, opened, y: scrollY } }, "");
});
if (rows() && history.state?.place) await restore(history.state.place);
document.addEventListener("dashboard:updated", watch);
watch();
