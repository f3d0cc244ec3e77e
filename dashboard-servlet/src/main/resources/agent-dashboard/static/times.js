// Shows instants in the browser's zone, and keeps durations counting.

const clock = { hour: "2-digit", minute: "2-digit", second: "2-digit", hourCycle: "h23" };
const today = new Intl.DateTimeFormat(undefined, clock);
const thisYear = new Intl.DateTimeFormat(undefined, { month: "short", day: "numeric", ...clock });
const otherYear = new Intl.DateTimeFormat(undefined, { year: "numeric", month: "short", day: "numeric", ...clock });
const exact = new Intl.DateTimeFormat(undefined, { dateStyle: "full", timeStyle: "long" });

// Durations count by the server's clock, which the browser's may differ from by more than a page takes to load.
const difference = Date.parse(document.body.dataset.now) - Date.now();
const skew = Math.abs(difference) > 5000 ? difference : 0;

/** The same as Formats.duration on the server. */
function duration(seconds) {
  const whole = Math.floor;
  if (seconds < 60) return `${seconds} s`;
  if (seconds < 3600) return `${whole(seconds / 60)} min ${seconds % 60} s`;
  if (seconds < 86400) return `${whole(seconds / 3600)} h ${whole((seconds % 3600) / 60)} min`;
  return `${whole(seconds / 86400)} d ${whole((seconds % 86400) / 3600)} h`;
}

function count(root) {
  for (const element of root.querySelectorAll("[data-since]")) {
    const text = duration(Math.max(0, Math.floor((Date.now() + skew - Date.parse(element.dataset.since)) / 1000)));
    if (element.textContent !== text) element.textContent = text;
  }
}

export function localize(root) {
  const now = new Date();
  for (const element of root.querySelectorAll("time[datetime]")) {
    const at = new Date(element.dateTime);
    if (Number.isNaN(at.getTime())) continue;
    const sameYear = at.getFullYear() === now.getFullYear();
    const format = at.toDateString() === now.toDateString() ? today : sameYear ? thisYear : otherYear;
    element.textContent = format.format(at);
    element.title = `${exact.format(at)}\n${element.dateTime}`;
  }
  count(root);
}

/** A time field has no zone. It is filled in the browser's, and sent in UTC. */
export function fillTimeFields() {
  for (const field of document.querySelectorAll("input[data-instant]")) {
    const at = new Date(field.dataset.instant);
    field.value = field.dataset.instant && new Date(at - at.getTimezoneOffset() * 60_000).toISOString().slice(0, 19);
  }
}

document.addEventListener("formdata", ({ target, formData }) => {
  for (const field of target.querySelectorAll("input[data-instant]")) {
    if (field.value) formData.set(field.name, new Date(field.value).toISOString().replace(".000", ""));
  }
  // Leaves the URL with just the filters that are set.
  for (const [name, value] of [...formData]) if (value === "") formData.delete(name);
}, true);

fillTimeFields();
localize(document);
setInterval(() => count(document), 1000);
