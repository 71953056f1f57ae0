// The list that completes the liquid's name. A name that is not in it may still be typed.
import { currentQuery } from "./select-form.js";

const box = document.getElementById("fluid");
const list = document.getElementById("completions");
let request = new AbortController();

function show(isOpen) {
  list.hidden = !isOpen;
  box.setAttribute("aria-expanded", isOpen);
  box.removeAttribute("aria-activedescendant");
}

function close() {
  request.abort();
  show(false);
}

async function complete() {
  request.abort();
  request = new AbortController();
  try {
    const response = await fetch(`/select/liquids?${currentQuery()}`, { signal: request.signal });
    list.innerHTML = response.ok ? await response.text() : "";
    show(list.children.length > 0 && document.activeElement === box);
  } catch (error) {
    if (error.name !== "AbortError") show(false);
  }
}

function choose(option) {
  box.value = option.dataset.name;
  box.dispatchEvent(new Event("input", { bubbles: true }));
  close();
}

const marked = () => (list.hidden ? null : list.querySelector('[aria-selected="true"]'));

function move(step) {
  const options = [...list.children];
  const place = options.indexOf(marked());
  const next = options.at(place < 0 && step < 0 ? -1 : (place + step) % options.length);
  options.forEach((option) => option.setAttribute("aria-selected", option === next));
  box.setAttribute("aria-activedescendant", next.id);
  next.scrollIntoView({ block: "nearest" });
}

box.addEventListener("keydown", (event) => {
  const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  if (step) {
    event.preventDefault();
    if (list.hidden) complete();
    else move(step);
  } else if (["Enter", "Tab"].includes(event.key) && marked()) {
    choose(marked());
  } else if (["Enter", "Escape"].includes(event.key)) {
    close();
  }
});
box.addEventListener("input", complete);
box.addEventListener("blur", close);
list.addEventListener("mousedown", (event) => event.preventDefault()); // the box keeps the focus
list.addEventListener("click", (event) => event.target.closest("li") && choose(event.target.closest("li")));

box.removeAttribute("list");
box.setAttribute("role", "combobox");
box.setAttribute("aria-autocomplete", "list");
box.setAttribute("aria-controls", list.id);
show(false);
