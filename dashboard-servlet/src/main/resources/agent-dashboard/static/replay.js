// The replay bar. It only changes the URL; the server says what the run looked like then.
import { followInPlace } from "./navigate.js";

const SLIDER_MILLIS = 120;
const STEP_MILLIS = 600;

const slider = () => document.querySelector("#replay [name=step]");
const isPlaying = () => document.documentElement.classList.contains("playing");
let sliding;
let holding = false;
let nextStep;

function go(step) {
  const url = new URL(location.href);
  const rewound = url.searchParams.has("at") || url.searchParams.has("step");
  for (const name of ["at", "step", "cursor"]) url.searchParams.delete(name);
  if (step < Number(slider().max)) url.searchParams.set("step", step);
  // A whole replay is one entry in the history.
  return followInPlace(url, rewound);
}

function stop() {
  clearTimeout(nextStep);
  document.documentElement.classList.remove("playing");
}

/** Each step waits for the one before to be shown, so a slow server only slows the play. */
async function play(step) {
  await go(step);
  if (!slider() || step >= Number(slider().max)) stop();
  else if (isPlaying()) nextStep = setTimeout(() => play(step + 1), STEP_MILLIS);
}

/** Shows the step that is wanted at once, while its page is on the way. */
function aim() {
  document.getElementById("replay-step").textContent = slider().valueAsNumber.toLocaleString("en");
}

document.addEventListener("click", (event) => {
  const { target } = event;
  const wasPlaying = isPlaying();
  if (target.closest("#replay")) stop();
  // From the slider, as a link leads to the same step until its page has come.
  const by = { back: -1, forward: 1 }[target.closest("#replay a[href]")?.dataset.key];
  if (by) {
    event.preventDefault();
    slider().valueAsNumber += by;
    aim();
    go(slider().valueAsNumber);
  }
  if (!target.closest("#replay-play") || wasPlaying) return;
  document.documentElement.classList.add("playing");
  const { valueAsNumber, max } = slider();
  play(valueAsNumber >= Number(max) ? 1 : valueAsNumber + 1);
});

document.addEventListener("input", ({ target }) => {
  if (target !== slider()) return;
  aim();
  if (sliding) return;
  stop();
  sliding = setTimeout(() => {
    sliding = null;
    go(target.valueAsNumber);
  }, SLIDER_MILLIS);
});
document.addEventListener("pointerdown", ({ target }) => (holding = target === slider()));
document.addEventListener("pointerup", () => (holding = false));
addEventListener("popstate", stop);

// A slider that has been touched no longer follows its attribute.
document.addEventListener("dashboard:updated", () => {
  if (!slider()) return;
  if (!holding && !sliding) slider().value = slider().getAttribute("value");
  aim();
});
