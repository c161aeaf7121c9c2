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
  if (fresh.querySelector(".chart") && !window.Plotly) return location.reload();
  shown = fresh.innerHTML;
  for (const open of main.querySelectorAll("details[open]")) page.getElementById(open.id).open = true;
  for (const chart of main.querySelectorAll(".chart")) Plotly.purge(chart);
  main.replaceChildren(...fresh.childNodes);
  document.dispatchEvent(new Event("refreshed"));
}

async function keepFresh() {
  if (!document.hidden) {
    document.getElementById("stale").hidden = await refresh().then(() => true, () => false);
  }
  setTimeout(keepFresh, PAUSE);
}

if (shown.trim()) setTimeout(keepFresh, PAUSE);
