// Keeps the page current. htmx holds the event stream; each event is named after the fragment that it replaces.
import { morph } from "./morph.js";
import { localize } from "./times.js";

/** The server sends a heartbeat every 10 seconds. */
const SILENCE_MILLIS = 25_000;
const POLL_MILLIS = 2000;

const holder = document.getElementById("stream");
const indicator = document.getElementById("connection");
const STATES = {
  connecting: ["neutral", "Connecting", "Waiting for the server"],
  live: ["good", "Live", "Changes appear as they happen"],
  polling: ["good", "Polling", "This page has no event stream, so it asks for changes every few seconds"],
  loading: ["busy", "Loading", "A source is still being read, so there is more to come"],
  stale: ["warn", "Stale", "A source is behind or failing, so some of this may be out of date"],
  silent: ["warn", "Stale", "The server has gone quiet, so this may be out of date"],
  down: ["bad", "Offline", "The source cannot be read. This page recovers by itself"],
  offline: ["bad", "Offline", "The server cannot be reached. This page recovers by itself"],
};

let subscribed = "";
let streaming = false;
let timer;
let loading;

function show(state) {
  const [tone, text, title] = STATES[state];
  if (indicator.title !== title) Object.assign(indicator, { className: `pill tone-${tone}`, textContent: text, title });
}

function showFreshness(whenCurrent) {
  const { freshness } = document.querySelector("[data-freshness]").dataset;
  show({ ok: whenCurrent, loading: "loading", unavailable: "down" }[freshness] ?? "stale");
}

function later(action, millis) {
  clearTimeout(timer);
  timer = setTimeout(action, millis);
}

const eventNames = () =>
  [...document.querySelectorAll("[data-live]")].map((fragment) => fragment.dataset.live).concat("heartbeat").join();

function disconnect() {
  clearTimeout(timer);
  if (holder.firstChild) htmx.trigger(holder.firstChild, "htmx:beforeCleanupElement");
  holder.replaceChildren();
}

/** Every new stream starts with the whole page, so nothing is missed in between. */
function connect() {
  disconnect();
  if (document.hidden) return;
  if (!document.body.dataset.stream) return later(reload, 0);
  subscribed = eventNames();
  const sink = document.createElement("div");
  sink.setAttribute("hx-ext", "sse");
  sink.setAttribute("sse-connect", document.body.dataset.stream + location.search);
  sink.setAttribute("sse-swap", subscribed);
  holder.append(sink);
  htmx.process(sink);
  expectNews();
}

function expectNews() {
  later(() => {
    show("silent");
    connect();
  }, SILENCE_MILLIS);
}

function isOnScreen(element) {
  const { top, bottom } = element.getBoundingClientRect();
  return bottom > 0 && top < innerHeight;
}

function update(fragment, content) {
  localize(content);
  // A browser keeps its place by a row of its own choosing, which may be one that is about to go.
  const reading = [...document.querySelectorAll("[data-pinned]")].find(isOnScreen);
  const top = reading?.getBoundingClientRect().top;
  morph(fragment, content);
  if (reading?.isConnected) scrollBy(0, reading.getBoundingClientRect().top - top);
  document.dispatchEvent(new CustomEvent("dashboard:updated", { detail: fragment.dataset.live }));
}

holder.addEventListener("htmx:sseBeforeMessage", (event) => {
  // htmx would replace the fragment wholesale, and the reader's place with it.
  event.preventDefault();
  const fragment = document.getElementById(`live-${event.detail.type}`);
  if (fragment) {
    const template = document.createElement("template");
    template.innerHTML = event.detail.data;
    update(fragment, template.content);
  }
  streaming = true;
  showFreshness("live");
  if (eventNames() === subscribed) expectNews();
  else later(connect, 0);
});

// The server ends streams now and then, and may refuse one. Fetching the page tells that from a server that is down.
holder.addEventListener("htmx:sseError", () => {
  disconnect();
  later(streaming ? connect : reload, 0);
  streaming = false;
});

/** Shows this page as it is at the current URL, without loading it anew. */
export async function reload() {
  disconnect();
  loading?.abort();
  const { signal } = (loading = new AbortController());
  try {
    const response = await fetch(location.href, {
      signal: AbortSignal.any([signal, AbortSignal.timeout(SILENCE_MILLIS)]),
      redirect: "manual",
    });
    const page = new DOMParser().parseFromString(await response.text(), "text/html");
    const refused = [401, 403].includes(response.status) && !page.getElementById("live-page");
    // The login has ended. Let the browser go wherever the server sends it.
    if (response.type === "opaqueredirect" || refused) return location.reload();
    for (const fragment of document.querySelectorAll("[data-live]:not([data-live] *)")) {
      update(fragment, page.getElementById(fragment.id));
    }
    if (!streaming) showFreshness("polling");
  } catch {
    if (signal.aborted) return;
    streaming = false;
    show("offline");
  }
  later(connect, streaming ? 0 : POLL_MILLIS);
}

// A browser allows a server few connections, so a tab that nobody sees must not keep one.
document.addEventListener("visibilitychange", connect);
addEventListener("pagehide", disconnect);
addEventListener("pageshow", (event) => event.persisted && connect());

show("connecting");
connect();
