// Shows the server's answer on the form. It marks and hides controls, and never changes what is in them.

import { addOther, control, form } from "./controls.js";

// With `insist`, as after a refused download, what is merely not typed yet counts as an error too.
export function showFeedback({ problems, hidden }, insist) {
  for (const part of form.querySelectorAll("[data-applies]")) {
    part.hidden = hidden.includes(part.dataset.applies) && !part.contains(document.activeElement);
  }
  for (const slot of form.querySelectorAll(".problem")) slot.replaceChildren();
  for (const element of form.querySelectorAll("[aria-invalid]")) element.removeAttribute("aria-invalid");
  for (const problem of problems) showProblem(problem, insist || !problem.needed);
  for (const section of form.querySelectorAll("details")) tally(section);
}

function showProblem(problem, isError) {
  const id = `${problem.slot}:problem`;
  // An earlier version of the rule may ask for an input that the latest no longer has.
  if (!document.getElementById(id) && /^inputs\.\w+$/.test(problem.slot)) addOther(problem.slot);
  const slot = document.getElementById(id);
  if (!slot) return;
  const words = problem.needed ? "needed" : problem.message;
  const text = slot.parentElement.dataset.rows ? `${problem.label}: ${words}` : words[0].toUpperCase() + words.slice(1);
  slot.append(Object.assign(document.createElement("p"), { textContent: text, className: isError ? "" : "needed" }));
  if (isError) control(problem.control)?.setAttribute("aria-invalid", "true");
}

// A closed section still says what it holds.
function tally(section) {
  const wrong = section.querySelectorAll("[aria-invalid]").length;
  const filled = [...section.querySelectorAll("[name]")].filter((element) => element.value).length;
  const shown = section.querySelector(".tally");
  shown.textContent = wrong ? `${wrong} to correct` : filled ? `${filled} filled in` : "";
  shown.classList.toggle("wrong", wrong > 0);
}
