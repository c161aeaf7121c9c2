// Fetches the page again every few seconds, and swaps in its content when that has changed.

const PAUSE = 3000;
const main = document.getElementById("live");
let shown = main.innerHTML;

async function refresh() {
  const response = await fetch(location.href);
  if (response.redirected) return location.reload(); // The session has ended.
  if (!response.ok) throw new Error(response.statusText);
  const page = new DOMParser().parseFromString(await response.text(), "text/html");
  const fresh = page.getElementById("live");
  if (fresh.innerHTML === shown) return;
  shown = fresh.innerHTML;
  for (const open of main.querySelectorAll("details[open]")) page.getElementById(open.id).open = true;
  main.replaceChildren(...fresh.childNodes);
}

async function keepFresh() {
  if (!document.hidden) {
    document.getElementById("stale").hidden = await refresh().then(() => true, () => false);
  }
  setTimeout(keepFresh, PAUSE);
}

if (shown.trim()) {
  // The page may have come as the answer to a form, which a reload should not send again.
  if (main.dataset.address) history.replaceState(null, "", main.dataset.address + location.hash);
  setTimeout(keepFresh, PAUSE);
}
