// As a slider moves, ask the server for the lesson again and swap in the parts that are marked data-live.
const form = document.querySelector("#sliders");
const button = form.querySelector("button");
const trouble = document.querySelector("#trouble");
const address = () => `${location.pathname}?${new URLSearchParams(new FormData(form))}`;
let drawing = false;

async function draw(wanted) {
  const answer = await fetch(wanted);
  if (!answer.ok) throw new Error(answer.statusText);
  const fresh = new DOMParser().parseFromString(await answer.text(), "text/html");
  for (const part of document.querySelectorAll("[data-live]")) {
    part.replaceChildren(...fresh.getElementById(part.id).childNodes);
  }
  for (const slider of form.querySelectorAll("[type=range]")) {
    slider.setAttribute("aria-valuetext", fresh.getElementById(slider.id).getAttribute("aria-valuetext"));
  }
}

// One request at a time, until the picture has caught up with the sliders.
async function follow() {
  if (drawing) return;
  drawing = true;
  try {
    let drawn;
    while (drawn !== address()) await draw((drawn = address()));
    trouble.textContent = "";
  } catch {
    trouble.textContent = "The picture could not be redrawn. Check that the workbench is still running.";
  }
  drawing = false;
}

button.remove();
form.addEventListener("input", follow);
form.addEventListener("change", () => history.replaceState(null, "", address()));
