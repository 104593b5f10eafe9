// Wires the page's controls to the model.

import { Building } from "./building.js";
import { byId, showError } from "./panel.js";
import { followPointer } from "./pointer.js";
import { Inspection } from "./inspection.js";
import { connect, editable } from "./source.js";
import { Stage } from "./stage.js";

addEventListener("error", (event) => showError(event.error ?? event.message));

const stage = new Stage(/** @type {HTMLCanvasElement} */ (document.querySelector("canvas")));
const building = new Building();
const fileInput = /** @type {HTMLInputElement} */ (byId("file"));
const mode = /** @type {HTMLSelectElement} */ (byId("mode"));

/** @type {Inspection | undefined} */
let inspection;
/** @type {AbortController | undefined} Ends the source of the model on show. */
let shown;
/** @type {AbortController | undefined} Ends the source of a file that is still being opened. */
let opening;

/** @param {File} [file] The model on show stays if this one cannot be opened. */
async function load(file) {
  opening?.abort();
  const connection = (opening = new AbortController());
  const source = connect(connection.signal);
  showError();
  byId("progress").removeAttribute("value");
  document.body.dataset.state = "loading";
  try {
    const about = await source.open(file);
    shown?.abort();
    [shown, opening] = [connection, undefined];
    inspection = new Inspection(source, about, stage, building);
    await inspection.load();
  } catch (error) {
    if (shown !== connection) connection.abort();
    showError(error);
  }
  document.body.dataset.state = inspection ? "ready" : "empty";
}

for (const box of byId("layers").querySelectorAll("input")) {
  if (box.name === "opening") box.checked = editable;
  box.onchange = () => {
    building.layers[box.checked ? "add" : "delete"](box.name);
    building.focus = undefined;
    building.repaint();
    stage.redraw();
  };
  box.dispatchEvent(new Event("change"));
}

byId("home").onclick = () => {
  inspection?.select(undefined);
  inspection?.showAll();
};
byId("undo").onclick = () => inspection?.editor.undo();
byId("error").onclick = () => showError();
addEventListener("keydown", (event) => {
  if (event.key === "Escape") inspection?.select(undefined);
  if (event.key === "z" && (event.ctrlKey || event.metaKey)) inspection?.editor.undo();
});
followPointer(stage, building, {
  click: (element) => inspection?.select(element),
  handleOf: (element) => inspection?.handleOf(element, mode.value),
});
stage.scene.add(building.root);

if (editable) {
  document.body.classList.add("editable");
  byId("open").onclick = byId("welcome").onclick = () => fileInput.click();
  fileInput.onchange = () => {
    if (fileInput.files?.[0]) void load(fileInput.files[0]);
    fileInput.value = "";
  };
  addEventListener("dragover", (event) => event.preventDefault());
  addEventListener("drop", (event) => {
    event.preventDefault();
    if (event.dataTransfer?.files[0]) void load(event.dataTransfer.files[0]);
  });
} else {
  void load();
}
