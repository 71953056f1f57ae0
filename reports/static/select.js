// Fetches the result as the user types. Without it the form still works, by its button.
import { addRow, currentQuery, form, isEdited, removeRow, reveal, setValue, showErrors } from "./select-form.js";
import "./select-liquid.js";

const result = document.getElementById("result");
const byId = (id) => document.getElementById(id);
const openParts = new Set();
let requests = new AbortController();
let timer;
let address = location.search;

async function fetched(url) {
  const response = await fetch(url, { signal: requests.signal });
  if (!response.ok) throw new Error(`the server answered ${response.status}`);
  return response.text();
}

function reopenParts() {
  openParts.forEach((id) => byId(id)?.setAttribute("open", ""));
}

async function fill(part) {
  if (!part || part.dataset.loaded) return;
  part.dataset.loaded = "yes";
  part.innerHTML = '<p class="muted">Working it out…</p>';
  try {
    part.innerHTML = await fetched(part.dataset.source);
    part.style.minHeight = "";
    reopenParts();
  } catch (error) {
    if (error.name !== "AbortError") part.textContent = `This could not be worked out: ${error.message}.`;
  }
}

function fillSlowParts() {
  fill(byId("sensitivity"));
  if (byId("map-section")?.open) fill(byId("map"));
}

function show(html) {
  // The slow parts keep their room until they are filled again, so that the page does not jump.
  const heights = [...result.querySelectorAll("[data-source]")].map((part) => [part.id, part.offsetHeight]);
  result.innerHTML = html;
  heights.forEach(([id, height]) => byId(id)?.style.setProperty("min-height", `${height}px`));
  reopenParts();
  showErrors(JSON.parse(byId("answer").dataset.errors));
  const liquid = byId("liquid-update").innerHTML;
  if (byId("liquid").innerHTML !== liquid) byId("liquid").innerHTML = liquid;
  byId("announcement").textContent = byId("headline").textContent;
}

async function update() {
  try {
    show(await fetched(`/select/result?${currentQuery()}`));
    timer = setTimeout(fillSlowParts, 400);
  } catch (error) {
    if (error.name === "AbortError") return;
    result.innerHTML = '<div class="answer-bar excluded"><h2 id="headline"></h2></div>';
    byId("headline").textContent = `No answer: ${error.message}. Is pump-selector still running?`;
  }
  result.classList.remove("stale");
}

// The address and the links follow the form at once, so that neither a reload nor a click can lose an edit.
function changed(delay, step = "replaceState") {
  clearTimeout(timer);
  requests.abort();
  requests = new AbortController();
  result.classList.add("stale");
  timer = setTimeout(update, delay);
  const query = currentQuery();
  for (const link of document.querySelectorAll("a[data-follows]")) link.href = `${link.dataset.follows}?${query}`;
  history[step](null, "", `/?${query}`);
  address = location.search;
}

async function copyLink() {
  const query = currentQuery();
  query.delete("row");
  const link = `${location.origin}/?${query}`;
  const note = byId("copied");
  try {
    await navigator.clipboard.writeText(link);
    note.textContent = "The link is copied.";
  } catch {
    const box = Object.assign(document.createElement("input"), { value: link, readOnly: true, ariaLabel: "The link" });
    note.replaceChildren("Copy it from here: ", box);
    box.select();
  }
}

form.addEventListener("input", () => changed(250));
form.addEventListener("submit", (event) => {
  event.preventDefault();
  const { name, value } = event.submitter ?? {};
  if (name === "add") addRow(value);
  if (name === "remove") removeRow(value);
  changed(0);
  if (!name && document.activeElement === event.submitter) byId("summary")?.scrollIntoView();
});
// An answered question is a step of the history, so Back takes it back.
result.addEventListener("submit", (event) => {
  event.preventDefault();
  const answer = new FormData(event.target, event.submitter);
  setValue(answer.get("name"), answer.get("value").trim(), answer.get("unit"));
  changed(0, "pushState");
  result.focus({ preventScroll: true });
});
result.addEventListener("click", (event) => {
  const link = event.target.closest("a");
  const target = link?.getAttribute("href").startsWith("#") && byId(link.getAttribute("href").slice(1));
  if (link?.id === "copy-link") {
    event.preventDefault();
    copyLink();
  } else if (target) {
    event.preventDefault();
    reveal(target);
    target.scrollIntoView({ block: form.contains(target) && target !== form ? "center" : "start" });
    target.focus({ preventScroll: true });
  }
});
result.addEventListener(
  "toggle",
  ({ target }) => {
    if (target.open) openParts.add(target.id);
    else openParts.delete(target.id);
    if (target.id === "map-section" && !result.classList.contains("stale")) fillSlowParts();
  },
  true,
);
addEventListener("popstate", () => location.search !== address && location.reload());
if (isEdited()) changed(0); // typed before this script arrived
else fillSlowParts();
