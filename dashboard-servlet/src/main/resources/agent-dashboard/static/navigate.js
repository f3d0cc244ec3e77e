// Moves between states of one page without loading it anew.
import { reload } from "./live.js";

let shownQuery = location.search;

/** Shows this page with other parameters. A step that replaces the last one adds nothing to the history. */
export function followInPlace(href, replace = false) {
  history[replace ? "replaceState" : "pushState"](null, "", href);
  shownQuery = location.search;
  return reload();
}

addEventListener("popstate", () => {
  if (location.search === shownQuery) return;
  shownQuery = location.search;
  reload();
});
