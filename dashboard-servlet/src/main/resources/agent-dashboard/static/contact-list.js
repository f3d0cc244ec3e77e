// Reveals an address in place. Without a script the form shows it as JSON.

document.addEventListener("submit", async (event) => {
  const form = event.target;
  if (!form.matches(".address")) return;
  event.preventDefault();
  const button = form.querySelector("button");
  // Each request is recorded, so a double click must not send two.
  if (button.ariaDisabled) return;
  button.ariaDisabled = "true";
  form.querySelector("[role=alert]")?.remove();
  try {
    const answer = await (await fetch(form.action, { method: "POST" })).json();
    if (!answer.email) throw new Error(answer.message);
    Object.assign(form.querySelector("output"), { textContent: answer.email, tabIndex: -1 }).focus();
    button.remove();
  } catch (error) {
    form.append(Object.assign(document.createElement("span"), { role: "alert", textContent: error.message }));
    button.ariaDisabled = null;
  }
});
