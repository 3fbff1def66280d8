// The buttons that have the server make a file of the form.

import { announce, makeElement, on } from "./elements.js";
import { contentOf } from "./files.js";
import { kindOf } from "./kinds.js";
import { attempt } from "./problems.js";
import { askForFile } from "./server.js";
import { markSaved } from "./unsaved.js";

const TIME_TO_SAVE = 60_000;  // milliseconds
// Not every YAML file does: that of a filer's first version holds nothing of the second.
const SAVES_THE_WORK = /\/(filing|review)\.yaml$/;

async function download(form, address) {
  const file = await askForFile(address, contentOf(form));
  const link = makeElement("a", { href: URL.createObjectURL(file), download: file.name });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), TIME_TO_SAVE);
  if (SAVES_THE_WORK.test(address)) markSaved();
  announce(`Downloaded ${file.name}.`);
}

on("click", "[data-download]", async (button) => {
  const form = button.form;
  const kind = kindOf(form);
  const work = () => attempt(form, () => download(form, button.dataset.download));
  button.setAttribute("aria-busy", "true");
  if (kind.aroundDownload) {
    await kind.aroundDownload(form, work);
  } else {
    await work();
  }
  button.removeAttribute("aria-busy");
});
