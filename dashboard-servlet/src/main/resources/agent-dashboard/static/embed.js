// Takes part of another page of the dashboard into this one.

/** The page at an address, with links that work from here. */
export async function fetchPage(href) {
  const response = await fetch(href);
  const page = new DOMParser().parseFromString(await response.text(), "text/html");
  if (!response.ok) throw new Error(page.querySelector(".empty p")?.textContent ?? `The server answered ${response.status}.`);
  // A login that has ended leads to the login page.
  if (!page.getElementById("live-page")) throw new Error("Log in again.");
  for (const anchor of page.querySelectorAll("a[href]")) anchor.href = new URL(anchor.getAttribute("href"), response.url);
  return page;
}
