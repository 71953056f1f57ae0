// The project's page: its settings, its list, its downloads and an earlier record.
import { addOffers, closePanel, openedKey, updateRow } from "./project-panel.js";
import { element, held, inTurn, longJob, post, sent, withinLimit } from "./project-server.js";
import { change, drafts, dropDraft, emptyProject, keep, load, noteDraft, onChangeElsewhere, replaceProject, SETTINGS, state, undo } from "./project-store.js";
import { filter, keepTable, rowOf, showTable, sort } from "./project-table.js";

const page = element("project").dataset;
const valuesOf = (form) => Object.fromEntries(new FormData(form));

function fill(form, values) {
  for (const control of form.querySelectorAll("[name]")) {
    const value = values[control.name] ?? "";
    if (control.options && ![...control.options].some((option) => option.value === value)) control.add(new Option(value));
    control.value = value;
  }
}

// Whether the list can be screened as it is read.
async function showReading() {
  const { file, reading } = state.project;
  element("reading").hidden = !file;
  if (!file) return true;
  fill(element("list-form"), reading);
  const response = await post("columns", await sent(), { mayRefuse: true });
  element("columns").innerHTML = await response.text();
  element("list-name").textContent = [element("listed")?.textContent ?? file.name, element("unused")?.textContent ?? ""].join(" ");
  element("reading").open = !response.ok;
  if (!response.ok) showCorrections(reading.columns);
  return response.ok;
}

// Corrections that were refused stay as they were typed, for the user to mend.
function showCorrections(columns) {
  for (const row of element("columns").querySelectorAll("[data-heading]")) {
    if (!Object.hasOwn(columns, row.dataset.heading)) continue;
    const [, field, unit = ""] = columns[row.dataset.heading].match(/^(\w+)(?: \[(.*)\])?$/);
    [row.querySelector("select").value, row.querySelector("input").value] = [field, unit];
  }
}

async function showPumps() {
  const key = openedKey();
  closePanel();
  element("undo").hidden = !state.past.length;
  element("template").search = `?units=${state.project.settings.units}`;
  for (const id of ["downloads", "comparison"]) element(id).replaceChildren();
  if (state.drawn?.knowledge === page.knowledge) {
    showTable(state.drawn.html);
  } else {
    showTable("");
    showTable((await longJob("rows", await sent())).html);
    await keepTable();
  }
  if (rowOf(key)) await updateRow(key, {}, { opening: true });
}

async function showProject() {
  fill(element("settings"), state.project.settings);
  if (await showReading()) return showPumps();
  closePanel();
  showTable("");
  element("undo").hidden = !state.past.length;
}

async function reopen() {
  await load().catch(() => {});
  state.project ??= emptyProject({ units: page.units });
  await takeSettings();
  await showProject();
  await takeDrafts();
}

async function takeSettings() {
  const draft = drafts()[SETTINGS];
  if (!draft) return;
  const { drawn } = state;
  await change({ settings: { ...state.project.settings, ...draft } });
  dropDraft(SETTINGS, draft);
  element("downloads").replaceChildren();
  if (Object.keys(draft).every((name) => ["name", "revision"].includes(name))) {
    state.drawn = drawn;
    await keep();
  }
}

// Before anything is made of the project, it gets what was typed and never reached the server.
async function takeDrafts() {
  for (const key of Object.keys(drafts()).filter(rowOf)) await updateRow(key);
}

// A list keeps the settings; a saved project brings its own.
async function openList(file) {
  const hadWork = state.project.file || state.project.added.length;
  await replaceProject({ ...emptyProject(state.project.settings), file: await held(file) });
  if (!(await showReading()) && !element("columns").querySelector("[data-can-be-mended]")) {
    const refusal = element("columns").textContent.trim();
    await undo().then(showProject);
    throw new Error(`${refusal}. The project is as it was.`);
  }
  const own = JSON.parse(element("listed")?.dataset.project ?? "{}");
  if (Object.keys(own).length) await change({ settings: { units: "si", ...own } }, { undoable: false });
  await showProject();
  if (hadWork) element("downloads").textContent = `${file.name} has replaced the earlier list and the changes to it. Undo brings them back.`;
}

function correctedColumns() {
  const columns = { ...state.project.reading.columns };
  for (const row of element("columns").querySelectorAll("[data-heading]")) {
    const [field, unit] = [row.querySelector("select").value, row.querySelector("input")];
    if (field !== row.dataset.field || unit.value !== unit.defaultValue || Object.hasOwn(columns, row.dataset.heading)) {
      columns[row.dataset.heading] = field + (unit.value.trim() && field !== "ignore" ? ` [${unit.value.trim()}]` : "");
    }
  }
  return columns;
}

async function download(path, offersOn) {
  await takeDrafts();
  element("downloads").querySelectorAll("a").forEach((link) => URL.revokeObjectURL(link.href));
  const { html, links } = await longJob(path, await sent(offersOn));
  element("downloads").innerHTML = html;
  element("downloads").firstElementChild.append(...links);
  links.forEach((link) => link.click());
}

async function compareWith(record) {
  await takeDrafts();
  element("comparison").replaceChildren();
  const body = new Blob([JSON.stringify(await sent()), "\n", withinLimit(record, page.mostRecordBytes)]);
  element("comparison").innerHTML = (await longJob("record", body)).html;
  element("comparison").scrollIntoView({ block: "nearest" });
}

async function addPump() {
  const key = `new-${state.project.added.length + 1}`;
  await change({ added: [...state.project.added, key] });
  await updateRow(key, {}, { opening: true });
}

// Select sends a service back in the address, which names the project and the row that it came from.
async function takeFromSelect() {
  const query = location.search.slice(1);
  const [, id, key] = new URLSearchParams(query).get("row")?.match(/^(\S+) \S* (.*)$/) ?? [];
  if (!key) return;
  history.replaceState(null, "", "/screen");
  if (id !== state.project.id) throw new Error("That service came from another project, so it was not saved here.");
  await updateRow(key, { from_select: query }, { opening: true });
}

const takers = {
  list: ([file]) => inTurn(() => openList(file)),
  record: ([file]) => inTurn(() => compareWith(file)),
  offers: addOffers,
};

document.addEventListener("change", ({ target }) => {
  if (target.type !== "file" || !target.files.length) return;
  takers[target.closest("[data-drop]").dataset.drop]([...target.files]);
  target.value = "";
});
for (const name of ["dragover", "dragleave", "drop"]) {
  document.addEventListener(name, (event) => {
    if (!event.dataTransfer.types.includes("Files")) return;
    event.preventDefault();
    const zone = event.target.closest?.("[data-drop]");
    zone?.classList.toggle("over", name === "dragover");
    if (zone && name === "drop" && event.dataTransfer.files.length) takers[zone.dataset.drop]([...event.dataTransfer.files]);
  });
}

element("settings").addEventListener("submit", (event) => event.preventDefault());
element("settings").addEventListener("input", ({ target }) => noteDraft(SETTINGS, { [target.name]: target.value }));
element("settings").addEventListener("change", () =>
  inTurn(async () => {
    await takeSettings();
    if (!state.drawn && !element("columns").querySelector("[role=alert]")) await showPumps();
  }),
);
element("list-form").addEventListener("change", ({ target }) => {
  if (target.matches("[data-heading] select")) target.closest("tr").querySelector("input").value = "";
});
element("list-form").addEventListener("submit", (event) => {
  event.preventDefault();
  const reading = valuesOf(event.target);
  const isSameSheet = reading.sheet === (state.project.reading.sheet ?? "");
  reading.columns = isSameSheet ? correctedColumns() : {};
  inTurn(() => change({ reading }).then(showProject));
});

const buttons = {
  package: () => download(`package?reports=${element("reports").checked}`, Object.keys(state.project.offers)),
  save: () => download("save"),
  add: addPump,
  undo: () => state.past.length && undo().then(showProject),
  clear: () => replaceProject(emptyProject({ units: state.project.settings.units })).then(showProject),
};
for (const [id, job] of Object.entries(buttons)) element(id).addEventListener("click", () => inTurn(job));
for (const id of ["filter", "flagged"]) {
  element(id).addEventListener("input", () => {
    closePanel();
    filter();
  });
}
element("results").addEventListener("click", ({ target }) => {
  if (!target.matches("#rows > thead button")) return;
  closePanel();
  sort(target.parentElement);
});

window.addEventListener("pageshow", (event) => event.persisted && inTurn(reopen));
onChangeElsewhere(() => inTurn(reopen));
inTurn(() => reopen().then(takeFromSelect));
