// Every page works without this. It refreshes what is still pending, refuses large files before they are sent, and
// forgets the drafts of whoever signs out.
"use strict";

const timers = new Map();

async function pageOf(reply) {
  const page = new DOMParser().parseFromString(await reply.text(), "text/html");
  page.querySelectorAll("noscript").forEach(part => part.remove());
  return page;
}

// Text is compared and not markup, so that what has not changed keeps its focus and is not read out again.
function fill(region, fresh) {
  if (fresh.textContent !== region.textContent) {
    region.replaceChildren(...fresh.childNodes);
    region.dispatchEvent(new Event("filled"));
  }
}

async function refresh(region, pause) {
  const source = region.dataset.source;
  if (!document.hidden && !region.contains(document.activeElement)) {
    try {
      const reply = await fetch(source, { redirect: "error" });
      const page = await pageOf(reply);
      if (reply.ok && source === region.dataset.source) fill(region, page.getElementById(region.id) ?? page.body);
    } catch {
      // The server is away. Try again later.
    }
  }
  watch(region, Math.min(pause * 1.2, 4000));
}

function watch(region, pause) {
  clearTimeout(timers.get(region));
  if (region.querySelector("[data-pending]")) timers.set(region, setTimeout(refresh, pause, region, pause));
}

document.querySelectorAll("[data-source]").forEach(region => watch(region, 600));

document.querySelectorAll("[data-largest]").forEach(input => input.addEventListener("change", () => {
  const large = [...input.files].reduce((bytes, file) => bytes + file.size, 0) > input.dataset.largest;
  input.setCustomValidity(large ? "That is too large. Send only what is needed." : "");
  input.reportValidity();
}));

document.querySelectorAll("[data-busy]").forEach(form => form.addEventListener("submit", () => {
  const notice = Object.assign(document.createElement("p"), { className: "notice", textContent: form.dataset.busy });
  notice.setAttribute("role", "status");
  form.after(notice);
  addEventListener("pagehide", () => notice.remove());
}));

// The next person at this computer must not find them.
document.getElementById("signout")?.addEventListener("submit", () =>
  Object.keys(localStorage).filter(key => key.startsWith("draft ")).forEach(key => localStorage.removeItem(key)));
