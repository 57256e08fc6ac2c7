// Every page works without this. It refreshes what is still pending, and refuses a large file before it is sent.
"use strict";

// Text is compared and not markup, so that what has not changed keeps its focus and is not read out again.
async function refresh(region, pause) {
  if (!document.hidden && !region.contains(document.activeElement)) {
    try {
      const reply = await fetch(region.dataset.source, { redirect: "error" });
      if (reply.ok) {
        const page = new DOMParser().parseFromString(await reply.text(), "text/html");
        const fresh = page.getElementById(region.id) ?? page.body;
        if (fresh.textContent !== region.textContent) region.replaceChildren(...fresh.childNodes);
      }
    } catch {
      // The server is away. Try again later.
    }
  }
  watch(region, Math.min(pause * 1.2, 4000));
}

function watch(region, pause) {
  if (region.querySelector("[data-pending]")) setTimeout(refresh, pause, region, pause);
}

document.querySelectorAll("[data-source]").forEach(region => watch(region, 600));

document.querySelectorAll("[data-largest]").forEach(input => input.addEventListener("change", () => {
  const large = input.files[0]?.size > input.dataset.largest;
  input.setCustomValidity(large ? "This file is too large. Hand in the sources alone." : "");
  input.reportValidity();
}));
