// The table of pumps: drawing, keeping, sorting and filtering it.
import { element } from "./project-server.js";
import { keep, state } from "./project-store.js";

export const rows = () => [...document.querySelectorAll("#rows > tbody > tr[data-key]")];
export const rowOf = (key) => rows().find((row) => row.dataset.key === key);

export function showTable(html) {
  element("results").innerHTML = html;
  element("project").classList.toggle("has-rows", rows().length > 0);
  filter();
}

// So that a long list need not be screened again after a reload.
export function keepTable() {
  const copy = element("results").cloneNode(true);
  copy.querySelector("#open-row")?.remove();
  state.drawn = { knowledge: element("project").dataset.knowledge, html: copy.innerHTML };
  return keep();
}

export function showRow(key, html) {
  const row = new DOMParser().parseFromString(html, "text/html").querySelector("tr[data-key]");
  const old = rowOf(key);
  old ? old.replaceWith(row) : element("rows").tBodies[0].prepend(row);
  element("project").classList.add("has-rows");
  count();
  return row;
}

function count() {
  const all = rows();
  const shown = all.filter((row) => !row.hidden).length;
  const flagged = all.filter((row) => row.dataset.flagged).length;
  const pumps = `${all.length} ${all.length === 1 ? "pump" : "pumps"}`;
  element("count").textContent = `${pumps}, ${flagged} to look at${shown < all.length ? `; ${shown} shown` : ""}`;
}

export function filter() {
  const wanted = element("filter").value.toLowerCase();
  for (const row of rows()) row.hidden = !row.textContent.toLowerCase().includes(wanted) || (element("flagged").checked && !row.dataset.flagged);
  count();
}

export function sort(heading) {
  const rising = heading.getAttribute("aria-sort") !== "ascending";
  for (const other of heading.parentElement.cells) other.removeAttribute("aria-sort");
  heading.setAttribute("aria-sort", rising ? "ascending" : "descending");
  const order = (one, other) =>
    "sort" in one.dataset ? one.dataset.sort - other.dataset.sort : one.textContent.localeCompare(other.textContent, undefined, { numeric: true });
  element("rows").tBodies[0].append(...rows().sort((a, b) => order(a.cells[heading.cellIndex], b.cells[heading.cellIndex]) * (rising ? 1 : -1)));
}
