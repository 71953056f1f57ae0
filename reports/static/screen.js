// The file stays in the browser and is sent with each request. Downloads are made from the streamed answer.
const element = (id) => document.getElementById(id);
const form = element("list-form");
const corrections = new Map();
let file;
let request = new AbortController();

function send(path) {
  request.abort();
  request = new AbortController();
  const query = new URLSearchParams(new FormData(form));
  query.set("name", file.name);
  corrections.forEach((meaning, heading) => query.append("column", `${heading}=${meaning}`));
  return fetch(`${path}?${query}`, { method: "POST", body: file, signal: request.signal });
}

function report(error) {
  if (error.name === "AbortError") return;
  element("status").textContent = `That did not work: ${error.message}`;
  element("progress").hidden = true;
}

function clearResults() {
  element("downloads").querySelectorAll("a").forEach((link) => URL.revokeObjectURL(link.href));
  for (const id of ["downloads", "results", "status"]) element(id).replaceChildren();
  element("progress").hidden = true;
}

async function showColumns() {
  clearResults();
  element("run").disabled = true;
  if (file.size > form.dataset.mostBytes) throw new Error("the file is over the size limit; use the command line.");
  const response = await send("/screen/columns");
  const html = await response.text();
  const focused = document.activeElement.id;
  element("columns").innerHTML = html;
  element("run").disabled = !response.ok;
  element(focused)?.focus();
}

function choose(chosen) {
  if (!chosen) return;
  file = chosen;
  corrections.clear();
  element("columns").replaceChildren();
  showColumns().catch(report);
}

async function* messages(response) {
  const reader = response.body.pipeThrough(new TextDecoderStream()).getReader();
  let rest = "";
  for (let piece = await reader.read(); !piece.done; piece = await reader.read()) {
    const lines = (rest + piece.value).split("\n");
    rest = lines.pop();
    yield* lines.map((line) => JSON.parse(line));
  }
}

async function screen() {
  clearResults();
  element("status").textContent = "Starting";
  const response = await send("/screen/run");
  if (!response.ok) throw new Error(`the server answered ${response.status}.`);
  const files = {};
  for await (const message of messages(response)) {
    if (message.error) throw new Error(message.error);
    if (message.total) {
      Object.assign(element("progress"), { hidden: false, max: message.total, value: message.done });
      element("status").textContent = `${message.task}: ${message.done} of ${message.total}`;
    }
    if (message.file) (files[message.file] ??= []).push(Uint8Array.from(atob(message.data), (byte) => byte.charCodeAt(0)));
    if (message.html) return finish(files, message.html);
  }
  throw new Error("the answer was cut off.");
}

function finish(files, html) {
  for (const [name, pieces] of Object.entries(files)) {
    const href = URL.createObjectURL(new Blob(pieces));
    element("downloads").append(Object.assign(document.createElement("a"), { href, download: name, textContent: `Download ${name}` }));
  }
  element("results").innerHTML = html;
  element("understood")?.removeAttribute("open");
  element("progress").hidden = true;
  element("status").textContent = "Done.";
  filter();
}

function filter() {
  const wanted = element("filter").value.toLowerCase();
  const rows = [...element("rows").tBodies[0].rows];
  for (const row of rows) row.hidden = !row.textContent.toLowerCase().includes(wanted) || (element("flagged").checked && !row.dataset.flagged);
  element("count").textContent = `${rows.filter((row) => !row.hidden).length} of ${rows.length} shown`;
}

function sort(heading) {
  const rising = heading.getAttribute("aria-sort") !== "ascending";
  for (const other of heading.parentElement.cells) other.removeAttribute("aria-sort");
  heading.setAttribute("aria-sort", rising ? "ascending" : "descending");
  const order = (one, other) =>
    "sort" in one.dataset ? one.dataset.sort - other.dataset.sort : one.textContent.localeCompare(other.textContent, undefined, { numeric: true });
  const body = element("rows").tBodies[0];
  body.append(...[...body.rows].sort((a, b) => order(a.cells[heading.cellIndex], b.cells[heading.cellIndex]) * (rising ? 1 : -1)));
}

form.addEventListener("change", ({ target }) => {
  if (target.id === "file") return choose(target.files[0]);
  const row = target.closest("[data-heading]");
  if (row) {
    const unit = row.querySelector("input");
    if (target !== unit) unit.value = "";
    corrections.set(row.dataset.heading, row.querySelector("select").value + (unit.value.trim() ? ` [${unit.value.trim()}]` : ""));
  }
  if (file) showColumns().catch(report);
});
form.addEventListener("submit", (event) => {
  event.preventDefault();
  screen().catch(report);
});
for (const name of ["dragover", "dragleave", "drop"]) {
  element("drop").addEventListener(name, (event) => {
    event.preventDefault();
    element("drop").classList.toggle("over", name === "dragover");
    if (name === "drop") choose(event.dataTransfer.files[0]);
  });
}
element("results").addEventListener("input", filter);
element("results").addEventListener("click", ({ target }) => target.matches("th button") && sort(target.parentElement));
