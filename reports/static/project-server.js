// Requests to the server, which is sent the project each time. Files are held as Blobs and sent as base64.
import { state } from "./project-store.js";

export const element = (id) => document.getElementById(id);
let turn = Promise.resolve();

// Jobs run one after another, so that each starts from what the last one left.
export function inTurn(job) {
  turn = turn.then(async () => {
    element("failure").textContent = "";
    element("project").setAttribute("aria-busy", "true");
    try {
      await job();
    } catch (error) {
      element("failure").textContent = error.message;
    }
    element("status").textContent = "";
    element("progress").hidden = true;
    element("project").removeAttribute("aria-busy");
  });
}

export function withinLimit(file, most) {
  if (file.size > most) throw new Error(`${file.name} is over the limit of ${most / 1e6} MB; use the command line for it.`);
  return file;
}

// A copy, as a dropped file can no longer be read once it changes on the disk.
export async function held(file) {
  withinLimit(file, element("project").dataset.mostBytes);
  return { name: file.name, blob: new Blob([await file.arrayBuffer()]) };
}

function encoded({ name, blob }) {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve({ name, data: reader.result.split(",")[1] ?? "" });
    reader.onerror = () => reject(new Error(`This browser has lost ${name}; drop it again.`));
    reader.readAsDataURL(blob);
  });
}

export async function sent(offersOn = []) {
  const { project } = state;
  const offers = {};
  for (const key of offersOn.filter((key) => project.offers[key])) {
    offers[key] = { ...project.offers[key], files: await Promise.all(project.offers[key].files.map(encoded)) };
  }
  return { ...project, file: project.file && (await encoded(project.file)), offers };
}

export async function post(path, body, { mayRefuse = false } = {}) {
  let response;
  try {
    response = await fetch(`/project/${path}`, { method: "POST", headers: { Accept: "text/html" }, body: body instanceof Blob ? body : JSON.stringify(body) });
  } catch {
    throw new Error("There is no answer. Is pump-selector still running? What you typed is kept in this browser.");
  }
  if (response.ok || (mayRefuse && response.status === 422)) return response;
  const page = new DOMParser().parseFromString(await response.text(), "text/html");
  throw new Error(page.getElementById("message")?.textContent ?? `The server answered ${response.status}.`);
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

// A long job shows its progress. It gives its HTML, and a link to each file that it made.
export async function longJob(path, body) {
  element("status").textContent = "Working…";
  const files = new Map();
  for await (const message of messages(await post(path, body))) {
    if (message.error) throw new Error(message.error);
    if (message.total) {
      Object.assign(element("progress"), { hidden: false, max: message.total, value: message.done });
      element("status").textContent = `${message.task}: ${message.done} of ${message.total}`;
    }
    if (message.file) files.set(message.file, [...(files.get(message.file) ?? []), Uint8Array.from(atob(message.data), (byte) => byte.charCodeAt(0))]);
    if (message.html) return { html: message.html, links: [...files].map(([name, pieces]) => linkTo(name, pieces)) };
  }
  throw new Error("The answer was cut off. Try again.");
}

function linkTo(name, pieces) {
  const href = URL.createObjectURL(new Blob(pieces));
  return Object.assign(document.createElement("a"), { href, download: name, textContent: `Download ${name} again` });
}
