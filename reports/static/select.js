// Fetches the result as the user types. Without it the form still works, by its button.
const form = document.getElementById("service-form");
const result = document.getElementById("result");
let requests = new AbortController();
let timer;

async function fetched(url) {
  const response = await fetch(url, { signal: requests.signal });
  if (!response.ok) throw new Error(`the server answered ${response.status}`);
  return response.text();
}

async function fill(part) {
  if (!part || part.dataset.loaded) return;
  part.dataset.loaded = "yes";
  part.textContent = "Working it out…";
  try {
    part.innerHTML = await fetched(part.dataset.source);
  } catch (error) {
    if (error.name !== "AbortError") part.textContent = `This could not be worked out: ${error.message}.`;
  }
}

function fillSlowParts() {
  fill(document.getElementById("sensitivity"));
  if (document.getElementById("map-section")?.open) fill(document.getElementById("map"));
}

function showErrors() {
  const errors = JSON.parse(document.getElementById("answer").dataset.errors);
  for (const control of form.querySelectorAll("[aria-describedby]")) {
    const message = errors[control.name];
    document.getElementById(`${control.name}-error`).textContent = message ?? "";
    message ? control.setAttribute("aria-invalid", "true") : control.removeAttribute("aria-invalid");
    if (message) control.closest("details")?.setAttribute("open", "");
  }
}

async function update() {
  const values = new FormData(form);
  const query = new URLSearchParams([...values].filter(([name, value]) => value && values.get(name.replace(/_unit$/, ""))));
  try {
    const html = await fetched(`/select/result?${query}`);
    const opened = [...result.querySelectorAll("details[open]")].map((part) => part.id);
    result.innerHTML = html;
    opened.forEach((id) => document.getElementById(id)?.setAttribute("open", ""));
    history.replaceState(null, "", `/?${query}`);
    showErrors();
    document.getElementById("announcement").textContent = document.getElementById("headline").textContent;
    timer = setTimeout(fillSlowParts, 400);
  } catch (error) {
    if (error.name === "AbortError") return;
    result.textContent = `No answer: ${error.message}. Is pump-selector still running?`;
  }
  result.classList.remove("stale");
}

function schedule(delay) {
  clearTimeout(timer);
  requests.abort();
  requests = new AbortController();
  result.classList.add("stale");
  timer = setTimeout(update, delay);
}

form.addEventListener("input", () => schedule(250));
form.addEventListener("submit", (event) => {
  event.preventDefault();
  schedule(0);
  result.focus();
});
result.addEventListener("toggle", (event) => event.target.id === "map-section" && fillSlowParts(), true);
fillSlowParts();
