// The service's form: its query, its units, its rows and its errors.
export const form = document.getElementById("service-form");
const UNITS_COOKIE = "pump_selector_units";
// As in selector/web/form.py: only a bare number takes the unit beside it.
const NUMBER = /^[-+−–\d\s.,'’]*[\d.](?:[eE][-+]?\d+)?$/;

const named = (name) => form.elements.namedItem(name);

export function currentQuery() {
  const values = new FormData(form);
  const isFilled = (name) => values.get(name).trim();
  return new URLSearchParams([...values].filter(([name]) => isFilled(name) && isFilled(name.replace(/_unit$/, ""))));
}

// Whether any control differs from what the server sent.
export function isEdited() {
  const sent = document.createElement("form");
  sent.innerHTML = form.innerHTML;
  const asText = (one) => String(new URLSearchParams(new FormData(one)));
  return asText(form) !== asText(sent);
}

function unitPairs(part) {
  return [...part.querySelectorAll("select[data-si]")].map((unit) => [unit.previousElementSibling, unit]);
}

// A box that holds a number keeps its unit, so that the number keeps its meaning.
function setEmptyUnits(part) {
  for (const [box, unit] of unitPairs(part)) {
    if (!box.value.trim()) unit.value = unit.dataset[named("units").value];
  }
}

// A value typed with its own unit does not take the one beside it, which is then not shown.
function markOwnUnits() {
  for (const [box, unit] of unitPairs(form)) {
    const text = box.value.trim();
    unit.classList.toggle("overruled", /^[-+−.]?\d.*[^\d\s.,]/.test(text) && !NUMBER.test(text));
  }
}

export function reveal(element) {
  for (let part = element.closest("details"); part; part = part.parentElement.closest("details")) part.open = true;
}

export function showErrors(errors) {
  for (const line of form.querySelectorAll(".error")) {
    const name = line.id.replace(/-error$/, "");
    const message = errors[name] ?? "";
    if (message && message !== line.textContent) reveal(line);
    line.textContent = message;
    const control = document.getElementById(name);
    if (message && control.matches("input, select, textarea")) control.setAttribute("aria-invalid", "true");
    else control.removeAttribute("aria-invalid");
  }
}

export function setValue(name, value, unit) {
  const box = named(name);
  const units = named(`${name}_unit`);
  box.value = value;
  if (units) {
    const [, number, own] = value.match(/^(\S+) (\S+)$/) ?? [];
    const offers = (one) => [...units.options].some((option) => option.value === one);
    if (offers(own)) [box.value, units.value] = [number, own];
    else if (offers(unit)) units.value = unit;
    else if (unit && NUMBER.test(value)) box.value = `${value} ${unit}`;
  }
  reveal(box);
  markOwnUnits();
  box.animate({ backgroundColor: ["#ffe5a0", "#fff"] }, 1500);
}

export function addRow(block) {
  const rows = document.getElementById(`${block}-rows`);
  const number = Number(rows.lastElementChild?.id.split(".")[1] ?? 0) + 1;
  // Without a name, the duty already typed might count only as what the cases share.
  if (block === "cases" && !rows.children.length) named("case").value ||= form.dataset.firstCase;
  const pattern = document.getElementById(`${block}-pattern`).innerHTML;
  rows.insertAdjacentHTML("beforeend", pattern.replaceAll(`.${form.dataset.newRow}`, `.${number}`));
  setEmptyUnits(rows.lastElementChild);
  rows.lastElementChild.querySelector("input").focus();
}

export function removeRow(name) {
  document.getElementById(name).remove();
  form.querySelector(`button[name="add"][value="${name.split(".")[0]}"]`).focus();
}

named("units").addEventListener("input", (event) => {
  setEmptyUnits(form);
  document.cookie = `${UNITS_COOKIE}=${event.target.value}; path=/; max-age=31536000; samesite=lax`;
});
form.addEventListener("input", markOwnUnits);
markOwnUnits();
