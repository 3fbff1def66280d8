// The files that were chosen for a form as a whole. They go with each of its requests.

import { on, takeFilesFrom } from "./elements.js";
import { kindOf } from "./kinds.js";
import { attempt } from "./problems.js";
import { Refusal, refuseIfTooLarge } from "./server.js";

let heldFiles = [];

export function filesHeld() {
  return heldFiles;
}

export function hasFiles() {
  return heldFiles.length > 0;
}

export function forgetFiles() {
  heldFiles = [];
}

// Holds further files, and names all that are held.
export function holdFiles(form, files) {
  heldFiles = [...heldFiles, ...files];
  const line = form.querySelector(".gathered");
  line.textContent = "";
  if (hasFiles()) line.textContent = `Files: ${heldFiles.map((file) => file.name).join(", ")}`;
}

// Returns the form's values with its files.
export function contentOf(form) {
  const content = new FormData(form);
  for (const file of heldFiles) {
    content.append("files", file);
  }
  return content;
}

// Returns copies in memory, so that the files may change on disk afterwards.
export async function readFiles(files) {
  refuseIfTooLarge(files.reduce((sum, file) => sum + file.size, 0));
  try {
    return await Promise.all(files.map(async (file) => new File([await file.arrayBuffer()], file.name)));
  } catch {
    throw Refusal.saying("This cannot be read. Choose files, not a folder.");
  }
}

// Reads files, and hands them to the form.
export function chooseFiles(form, files) {
  return attempt(form, async () => kindOf(form).takeFiles(form, await readFiles(files)));
}

function removeFiles(form) {
  forgetFiles();
  chooseFiles(form, []);
}

on("change", "#files", (input) => chooseFiles(input.form, takeFilesFrom(input)));
on("reset", "form", removeFiles);
on("click", "[data-removes-files]", (button) => {
  removeFiles(button.form);
  document.getElementById("files").focus();
});
