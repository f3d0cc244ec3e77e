// An open log line stays, even when newer lines push it off the page.
document.addEventListener("toggle", ({ target }) => target.matches("[data-pin]") && target.toggleAttribute("data-pinned", target.open), true);
