// Sorts, filters and pages a summary in place. The server does the work; the address records the view.

import { reporting, request } from "./requests.js";

const filter = document.querySelector(".filter");
let asking = new AbortController();

// The filter comes from its controls and not from a link, which may be older than the typing.
async function show(query) {
  asking.abort();
  asking = new AbortController();
  const { signal } = asking;
  for (const [name, text] of new FormData(filter)) text ? query.set(name, text) : query.delete(name);
  history.replaceState(null, "", `?${query}`);
  const html = await (await request(location.href, { signal })).text();
  if (signal.aborted) return;
  const page = new DOMParser().parseFromString(html, "text/html");
  const focused = document.activeElement.id;
  document.getElementById("lines").replaceWith(page.getElementById("lines"));
  document.getElementById("found").textContent = page.getElementById("found").textContent;
  if (focused === "next" || focused === "previous") document.getElementById("sort-filing").focus();
  else document.getElementById(focused)?.focus();
}

filter.addEventListener("submit", (event) => event.preventDefault());
filter.addEventListener(
  "input",
  reporting(() => {
    const query = new URLSearchParams(location.search);
    query.delete("page");
    return show(query);
  }),
);
document.addEventListener("click", (event) => {
  const link = event.target.closest("[data-view]");
  if (!link) return;
  event.preventDefault();
  reporting(() => show(new URLSearchParams(link.search)))(event);
});
