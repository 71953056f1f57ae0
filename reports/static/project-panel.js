// The panel under a row, in which its pump is mended and its offers are compared.
import { element, held, inTurn, post, sent } from "./project-server.js";
import { change, drafts, dropDraft, noteDraft, state } from "./project-store.js";
import { keepTable, rowOf, showRow, showTable } from "./project-table.js";

let openKey;
let more = [];

export const openedKey = () => openKey;

export function closePanel() {
  element("open-row")?.remove();
  document.querySelector(".open[aria-expanded=true]")?.setAttribute("aria-expanded", "false");
  [openKey, more] = [undefined, []];
}

// Sends what changed and draws the row again. `whileTyping` leaves the inputs alone, with the cursor in them.
export async function updateRow(key, request = {}, { whileTyping = false, opening = false } = {}) {
  const draft = drafts()[key];
  const typed = { ...draft, ...request.typed };
  const answer = await (await post("row", { project: await sent(), key, more, ...request, typed })).json();
  const changed = JSON.stringify(answer.changes) !== JSON.stringify(state.project.changes[key] ?? {});
  if (changed) await change({ changes: { ...state.project.changes, [key]: answer.changes } });
  dropDraft(key, draft);
  if (opening && key !== openKey) closePanel();
  const row = showRow(key, answer.row);
  await keepTable();
  element("undo").hidden = !state.past.length;
  if (changed) element("downloads").replaceChildren();
  row.classList.toggle("fresh", changed);
  if (!opening && key !== openKey) return;
  openKey = key;
  row.querySelector(".open").setAttribute("aria-expanded", "true");
  whileTyping ? showAnswer(answer.panel) : showPanel(row, answer.panel);
  if (opening) row.querySelector(".open").focus();
  await showOffers(key);
}

function showPanel(row, html) {
  element("open-row")?.remove();
  row.insertAdjacentHTML("afterend", `<tr id="open-row"><td colspan="${row.cells.length}"></td></tr>`);
  element("open-row").cells[0].innerHTML = html;
}

function showAnswer(html) {
  const panel = new DOMParser().parseFromString(html, "text/html");
  const focused = document.activeElement;
  const choice = element("row-choice");
  const newChoice = panel.getElementById("row-choice");
  for (const name of ["chosen_type", "chosen_reason"]) newChoice.elements[name].value = choice.elements[name].value;
  const wasChoosing = choice.contains(focused);
  element("row-answer").replaceWith(panel.getElementById("row-answer"));
  if (wasChoosing) newChoice.elements[focused.name]?.focus();
  const errors = JSON.parse(panel.getElementById("row-inputs").dataset.errors);
  for (const control of element("row-inputs").querySelectorAll("[aria-describedby]")) {
    element(`${control.name}-error`).textContent = errors[control.name] ?? "";
    errors[control.name] ? control.setAttribute("aria-invalid", "true") : control.removeAttribute("aria-invalid");
  }
}

async function showOffers(key) {
  const hasOffers = state.project.offers[key]?.files.length;
  const html = hasOffers ? await (await post("offers", { project: await sent([key]), key })).text() : "";
  if (key === openKey) element("offers").innerHTML = html;
}

async function changeOffers(key, changed) {
  const offers = state.project.offers[key] ?? { files: [], units: "" };
  await change({ offers: { ...state.project.offers, [key]: { ...offers, ...changed(offers) } } });
  await keepTable();
  await showOffers(key);
}

export function addOffers(files) {
  const key = openKey;
  inTurn(async () => {
    const added = await Promise.all(files.map(held));
    await changeOffers(key, (offers) => ({ files: [...offers.files.filter((old) => !added.some((file) => file.name === old.name)), ...added] }));
  });
}

function send(typed, options) {
  const key = openKey;
  inTurn(() => updateRow(key, { typed }, options));
}

async function discardChanges(key) {
  const { [key]: _discarded, ...changes } = state.project.changes;
  await change({ changes });
  await updateRow(key);
}

async function removeRow(key) {
  await change({ removed: [...state.project.removed, key] });
  closePanel();
  rowOf(key).remove();
  showTable(element("results").innerHTML);
  element("undo").hidden = false;
  element("downloads").replaceChildren();
  await keepTable();
}

const results = element("results");

results.addEventListener("input", ({ target }) => {
  if (target.form?.id !== "row-inputs") return;
  const name = target.name.replace(/_unit$/, "");
  const { [name]: box, [`${name}_unit`]: unit } = target.form.elements;
  if (box.value || target === box) noteDraft(openKey, { [name]: box.value, ...(unit && { [unit.name]: unit.value }) });
});

results.addEventListener("change", ({ target }) => target.form?.id === "row-inputs" && send({}, { whileTyping: true }));

results.addEventListener("submit", (event) => {
  event.preventDefault();
  const form = event.target;
  const values = Object.fromEntries(new FormData(form));
  const key = openKey;
  if (form.id === "row-choice") send(values);
  if (form.matches(".question")) send({ [form.dataset.input]: values.value, [`${form.dataset.input}_unit`]: form.dataset.unit });
  if (form.id === "curve-units") inTurn(() => changeOffers(key, () => values));
  if (form.id === "row-more") {
    more.push(values.input);
    inTurn(() => updateRow(key).then(() => element(values.input)?.focus()));
  }
});

results.addEventListener("click", ({ target }) => {
  const key = openKey;
  if (target.matches(".open")) {
    const clicked = target.closest("tr").dataset.key;
    inTurn(() => (clicked === openKey ? closePanel() : updateRow(clicked, {}, { opening: true })));
  }
  if (target.matches("button[data-input]")) send({ [target.dataset.input]: target.dataset.value });
  if (target.matches("[data-offer]")) inTurn(() => changeOffers(key, (offers) => ({ files: offers.files.filter((file) => file.name !== target.dataset.offer) })));
  if (target.id === "withdraw") send({ chosen_type: "", chosen_reason: "" });
  if (target.id === "revert") inTurn(() => discardChanges(key));
  if (target.id === "remove") inTurn(() => removeRow(key));
});
