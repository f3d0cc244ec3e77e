// What every page does when it is clicked. All of it is optional: links and forms work without it.
import "./find.js";
import "./replay.js";
import { followInPlace } from "./navigate.js";
import { fillTimeFields } from "./times.js";

async function copy(button) {
  try {
    await navigator.clipboard.writeText(button.dataset.copy);
  } catch {
    // Plain HTTP on a remote host has no clipboard API.
    getSelection().selectAllChildren(button.previousElementSibling);
    if (!document.execCommand("copy")) return;
  }
  button.classList.add("copied");
  setTimeout(() => button.classList.remove("copied"), 1200);
}

document.addEventListener("click", (event) => {
  const selector = document.querySelector(".selector[open]");
  if (selector && !selector.contains(event.target)) selector.open = false;

  const button = event.target.closest("[data-copy]");
  if (button) copy(button);

  const link = event.target.closest("a[data-in-place][href]");
  if (link && !(event.defaultPrevented || event.ctrlKey || event.metaKey || event.shiftKey || event.altKey)) {
    event.preventDefault();
    followInPlace(link.href);
  }
});

document.addEventListener("change", (event) => {
  if (event.target.matches("[data-submit]")) event.target.form.requestSubmit();
});

// On a narrow screen a menu is one row that scrolls.
for (const link of document.querySelectorAll(".sidebar [aria-current]")) link.parentElement.scrollLeft = link.offsetLeft - innerWidth / 3;

// After Back, a browser puts back the choice that led away from the page, which its list does not show.
addEventListener("pageshow", ({ persisted }) => {
  if (!persisted && performance.getEntriesByType("navigation")[0]?.type !== "back_forward") return;
  setTimeout(() => {
    for (const form of document.querySelectorAll("form.filters")) form.reset();
    fillTimeFields();
  });
});

document.addEventListener("keydown", (event) => {
  if (event.key === "Escape") document.querySelector(".selector[open]")?.removeAttribute("open");
});
