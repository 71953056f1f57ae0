// The project lives in this browser's database, with the table as it was last drawn and the steps that Undo takes back.
const MOST_UNDONE = 20;
const tabs = new BroadcastChannel("project");
let database;

export const state = { project: undefined, past: [], drawn: undefined };

export function emptyProject(settings) {
  const id = [...crypto.getRandomValues(new Uint32Array(2))].map((part) => part.toString(36)).join("");
  return { id, settings, file: null, reading: { columns: {} }, changes: {}, added: [], removed: [], offers: {} };
}

function finished(request) {
  return new Promise((resolve, reject) => {
    request.onsuccess = request.oncomplete = () => resolve(request.result);
    request.onerror = request.onabort = () => reject(request.error);
  });
}

async function shelf(mode) {
  if (!database) {
    const opening = indexedDB.open("pump-selector", 1);
    opening.onupgradeneeded = () => opening.result.createObjectStore("projects");
    database = await finished(opening);
  }
  return database.transaction("projects", mode).objectStore("projects");
}

export async function load() {
  Object.assign(state, await finished((await shelf("readonly")).get("current")));
}

export async function keep() {
  try {
    const projects = await shelf("readwrite");
    projects.put(state, "current");
    await finished(projects.transaction);
  } catch {
    throw new Error("This browser cannot keep the project. Save it before you leave the page.");
  }
}

// A project is never altered, only replaced, so its earlier states share its files.
export async function replaceProject(project, { undoable = true } = {}) {
  if (undoable) state.past = [...state.past, state.project].slice(-MOST_UNDONE);
  Object.assign(state, { project, drawn: undefined });
  await keep();
  tabs.postMessage("changed");
}

export const change = (parts, options) => replaceProject({ ...state.project, ...parts }, options);
export const undo = () => replaceProject(state.past.pop(), { undoable: false });
export const onChangeElsewhere = (listener) => tabs.addEventListener("message", listener);

// What is typed is noted at once, and stays noted until the project has it. So neither a reload nor a server that is
// down loses it. A draft is of one row, or of the settings.
export const SETTINGS = "";
const DRAFTS = "project-drafts";

export function drafts() {
  const { id, byPlace } = JSON.parse(localStorage.getItem(DRAFTS) ?? "{}");
  return id === state.project.id ? byPlace : {};
}

const keepDrafts = (byPlace) => localStorage.setItem(DRAFTS, JSON.stringify({ id: state.project.id, byPlace }));

export const noteDraft = (place, typed) => keepDrafts({ ...drafts(), [place]: { ...drafts()[place], ...typed } });

export function dropDraft(place, taken) {
  const { [place]: draft, ...others } = drafts();
  if (JSON.stringify(draft) === JSON.stringify(taken)) keepDrafts(others);
}
