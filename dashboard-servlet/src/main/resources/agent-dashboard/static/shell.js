// What every page does when it is clicked. All of it is optional: links and forms work without it.
import "./find.js";
import "./replay.js";
import { followInPlace } from "./navigate.js";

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

document.addEventListener("keydown", (event) => {
  if (event.key === "Escape") document.querySelector(".selector[open]")?.removeAttribute("open");
});
