// Review's first page: it checks the filings that are dropped on it, and leads on to the workbench.

import { announce, on } from "./forms/elements.js";
import { chooseFiles, filesHeld, hasFiles, holdFiles } from "./forms/files.js";
import { defineKind } from "./forms/kinds.js";
import { update } from "./forms/live.js";
import { attempt } from "./forms/problems.js";
import { ask } from "./forms/server.js";
import { showWorkbench } from "./workbench.js";

// Returns what to tell the user. Where the browser forbids the clipboard, the text is selected.
async function copyText(source) {
  const paragraphs = [...source.querySelectorAll("p, li")].map((paragraph) => paragraph.textContent);
  try {
    await navigator.clipboard.writeText(paragraphs.join("\n\n"));
    return "Copied.";
  } catch {
    getSelection().selectAllChildren(source);
    return "Selected. Press Ctrl+C to copy.";
  }
}

defineKind("review", {
  async fetchReply(form, content, isLatest) {
    if (!hasFiles()) return {};
    const reply = await ask(form.dataset.live, content);
    // The workbench then makes a later request, so this reply is not shown.
    if (reply.opens && isLatest()) await showWorkbench(form, reply.opens, filesHeld(), new FormData());
    return reply;
  },
  takeFiles(form, files) {
    holdFiles(form, files);
    update(form);
  },
  takeDrop: chooseFiles,
});

on("click", "[data-opens-review]", ({ form, dataset }) => {
  attempt(form, () => showWorkbench(form, dataset.opensReview, filesHeld(), new FormData(form)));
});

on("click", "[data-by-hand]", () => {
  location.assign(`/review/under/${document.getElementById("by-hand").value}`);
});

on("click", "[data-copies]", async (button) => {
  const outcome = await copyText(document.getElementById(button.dataset.copies));
  button.nextElementSibling.textContent = outcome;
  announce(outcome);
});
