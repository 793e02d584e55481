// The page of a batch or a check: follows its progress, and stops or discards it.

import { alarm, reporting, request } from "./requests.js";

const POLL_MS = 300;
const RETRY_MS = 3000;
const bar = document.getElementById("progress");
let leaving = false;

async function follow() {
  try {
    const job = await (await request(bar.dataset.address)).json();
    if (leaving) return;
    if (job.state === "done" || job.state === "failed") return location.reload();
    const [done, total] = [job.done, job.total].map((count) => count?.toLocaleString("en-US"));
    const count = job.total ? `: ${done} of ${total}` : job.done ? `: ${done} so far` : "…";
    const finishing = job.total && job.done === job.total;
    document.getElementById("stage").textContent = finishing ? "Writing the summary…" : job.stage + count;
    if (job.total) Object.assign(bar, { max: job.total, value: job.done });
    else bar.removeAttribute("value");
    alarm("");
    setTimeout(follow, POLL_MS);
  } catch (error) {
    if (leaving) return;
    alarm(error.message);
    if (!error.status) setTimeout(follow, RETRY_MS);
  }
}

for (const button of document.querySelectorAll("[data-discard]")) {
  const discard = async () => {
    leaving = true;
    await request(button.dataset.discard, { method: "DELETE" }).catch((error) => {
      if (error.status !== 404) throw error;
    });
    location.assign(button.dataset.next);
  };
  button.addEventListener("click", reporting(discard, button));
}
if (bar) follow();
