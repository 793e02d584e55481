// The form's controls as a draft: the text in each, by its path in the filing. Nothing here reads a number.

export const form = document.getElementById("filing");
const others = document.getElementById("others");
const CELL = /^inputs\.(\w+)\.(\d+)\.(\w+)$/;
const STARTING_ROWS = 3;

export function control(path) {
  return form.querySelector(`[name="${CSS.escape(path)}"]`);
}

export function read() {
  return Object.fromEntries([...new FormData(form)].filter(([, text]) => text !== ""));
}

export function write(entries) {
  others.querySelector(".fields").replaceChildren();
  others.hidden = true;
  for (const grid of form.querySelectorAll("[data-rows]")) {
    rowsOf(grid).replaceChildren();
    const typed = Object.keys(entries).some((path) => path.startsWith(`inputs.${grid.dataset.rows}.`));
    grow(grid, typed ? 1 : Math.min(STARTING_ROWS, Number(grid.dataset.most)));
  }
  for (const option of form.querySelectorAll("option.unlisted")) option.remove();
  for (const element of form.querySelectorAll("[name]")) set(element.name, "");
  for (const [path, text] of Object.entries(entries)) set(path, text);
}

export function set(path, text) {
  const [, rows, number] = CELL.exec(path) ?? [];
  const grid = rows && form.querySelector(`[data-rows="${rows}"]`);
  if (grid) grow(grid, Number(number));
  const element = control(path) ?? addOther(path);
  if (element.type === "radio") {
    for (const radio of form.elements[path]) radio.checked = radio.value === text;
    return;
  }
  if (element.options && ![...element.options].some((option) => option.value === text)) {
    element.add(Object.assign(new Option(text, text), { className: "unlisted" }));
  }
  element.value = element.type === "text" ? text.replace(/\s*\n\s*/g, " ") : text;
}

// A place for an entry that the form does not foresee, so that an opened filing loses nothing.
export function addOther(path) {
  const prose = path.startsWith("narrative.");
  const field = Object.assign(document.createElement("div"), { className: "field wide" });
  const element = Object.assign(document.createElement(prose ? "textarea" : "input"), { id: path, name: path });
  element.setAttribute("aria-describedby", `${path}:problem`);
  field.append(
    Object.assign(document.createElement("label"), { htmlFor: path, textContent: path }),
    element,
    Object.assign(document.createElement("div"), { className: "problem", id: `${path}:problem` }),
  );
  others.querySelector(".fields").append(field);
  others.hidden = false;
  return element;
}

export function rowsOf(grid) {
  return grid.querySelector(".years");
}

export function grow(grid, count) {
  const rows = rowsOf(grid);
  if (rows.rows.length >= count) return;
  while (rows.rows.length < count) rows.append(grid.querySelector("template").content.cloneNode(true));
  renumber(grid);
}

export function removeRow(grid, row) {
  row.remove();
  grow(grid, 1);
  renumber(grid);
}

function renumber(grid) {
  [...rowsOf(grid).rows].forEach((row, index) => {
    for (const cell of row.querySelectorAll("[data-column]")) {
      cell.name = `inputs.${grid.dataset.rows}.${index + 1}.${cell.dataset.column}`;
      cell.setAttribute("aria-label", `${cell.dataset.label}, row ${index + 1}`);
    }
    row.querySelector(".remove").setAttribute("aria-label", `Remove row ${index + 1}`);
  });
}

export function goTo(path) {
  const element = control(path);
  if (!element) return;
  const section = element.closest("details");
  if (section) section.open = true;
  element.focus();
}
