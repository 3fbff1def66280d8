// Fit: the progress of the work, the fields that depend on the file, and the way into Prepare.

import { announce, makeElement, on } from "./forms/elements.js";
import { chooseFiles, forgetFiles, hasFiles, holdFiles } from "./forms/files.js";
import { defineKind } from "./forms/kinds.js";
import { update } from "./forms/live.js";
import { attempt } from "./forms/problems.js";
import { showForm } from "./forms/replacing.js";
import { Refusal, asContent, askForFile, send } from "./forms/server.js";
import { messagesOf } from "./forms/streaming.js";
import { markUnsaved } from "./forms/unsaved.js";

// Shows the messages as they come, and returns the last. It gives up once a later request has been made.
async function followWork(form, response, isLatest) {
  for await (const message of messagesOf(response)) {
    if (!isLatest()) return {};
    if (message.problems) throw new Refusal(message.problems);
    if (message.html) return message;
    if (message.progress) {
      showProgress(form, message.progress);
    } else {
      showFileFields(form, message.choices);
    }
  }
  throw Refusal.saying("The server stopped before the work was done.");
}

// Without a total, the bar shows only that work is going on.
function showProgress(form, { doing, done, total }) {
  const line = form.querySelector(".progress");
  const bar = line.querySelector("progress");
  line.hidden = false;
  line.querySelector("label").textContent = doing;
  if (total) {
    bar.value = done / total;
  } else {
    bar.removeAttribute("value");
  }
}

function hideProgress(form) {
  form.querySelector(".progress").hidden = true;
}

// A part that is still for the same file stays, and so keeps the focus and an open list.
function showFileFields(form, html) {
  const box = form.querySelector(".file-fields");
  const freshParts = [...makeElement("template", { innerHTML: html }).content.children];
  const freshKeys = freshParts.map((part) => part.dataset.key);
  for (const part of [...box.children]) {
    if (!freshKeys.includes(part.dataset.key)) part.remove();
  }
  freshParts.forEach((part, position) => {
    const present = box.children.item(position);
    if (present?.dataset.key !== part.dataset.key) box.insertBefore(part, present);
  });
}

async function carryIntoPrepare(button) {
  const values = JSON.parse(button.dataset.values);
  await showForm(`/prepare/${button.dataset.carriesTo}/form`, asContent(values));
  markUnsaved();
}

defineKind("fit", {
  async fetchReply(form, content, isLatest) {
    if (!hasFiles()) return {};
    showProgress(form, { doing: "Sending the file" });
    try {
      return await followWork(form, await send(form.dataset.live, content), isLatest);
    } finally {
      if (isLatest()) hideProgress(form);
    }
  },
  // A fit is of one file, so a new one takes the place of the last.
  takeFiles(form, files) {
    forgetFiles();
    holdFiles(form, files);
    if (!hasFiles()) {
      showFileFields(form, "");
      hideProgress(form);
    }
    update(form);
  },
  takeDrop: chooseFiles,
  async aroundDownload(form, download) {
    showProgress(form, { doing: "Calculating again for the download" });
    await download();
    hideProgress(form);
  },
});

on("input", "[name=task]", ({ form }) => {
  for (const options of form.querySelectorAll("[data-task]")) {
    options.hidden = options.dataset.task !== form.elements.task.value;
  }
});

on("click", "[data-fit-example]", ({ form }) => {
  attempt(form, async () => {
    const example = await askForFile(`/fit/example/${form.elements.task.value}`, new FormData());
    await chooseFiles(form, [example]);
  });
});

on("click", "[data-carries-to]", (button) => {
  if (button.closest("[aria-busy]")) {
    announce("Wait for the result.");
  } else {
    attempt(button.form, () => carryIntoPrepare(button));
  }
});
