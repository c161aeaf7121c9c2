// Conveniences only: every form works without them.

for (const zone of document.querySelectorAll("[name=time_zone]")) {
  zone.value ||= Intl.DateTimeFormat().resolvedOptions().timeZone;
}

let clock;
function showWork(label) {
  const work = document.getElementById("work");
  if (!work) return;
  clearInterval(clock);
  work.hidden = !label;
  if (!label) return;
  let seconds = 0;
  work.querySelector("strong").textContent = label;
  work.querySelector("span").textContent = "";
  clock = setInterval(() => (work.querySelector("span").textContent = `${++seconds} s`), 1000);
}

document.addEventListener("submit", (event) => showWork(event.submitter?.dataset.work));
addEventListener("pageshow", () => showWork());
