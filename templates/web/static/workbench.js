// The reviewer's workbench: it has the filer's files read, and shows the review as it now stands.

import "./cells.js";
import { showConfirmations } from "./confirming.js";
import { announce, on, redraw, takeFilesFrom } from "./forms/elements.js";
import { readFiles } from "./forms/files.js";
import { defineKind } from "./forms/kinds.js";
import { attempt } from "./forms/problems.js";
import { showForm } from "./forms/replacing.js";
import { markUnsaved } from "./forms/unsaved.js";
import { hideUnwanted } from "./forms/unwanted.js";
import { showObjections } from "./objections.js";
import { showTables } from "./sheet.js";
import { addReadings } from "./tables/memory.js";
import { dropOnTable } from "./tables/source.js";

// They are sent again only to be read again: under another standard, or together with further files.
let filersFiles = [];

// Puts the workbench that the server draws for these files in the place of `form`.
export async function showWorkbench(form, address, files, content) {
  for (const file of files) {
    content.append("files", file);
  }
  announce("Reading the files…");
  form.setAttribute("aria-busy", "true");
  try {
    const reply = await showForm(address, content);
    filersFiles = files.filter((file) => reply.documents?.includes(file.name));
  } finally {
    form.removeAttribute("aria-busy");
  }
}

// Draws the workbench again, with all that the reviewer has done.
async function changeWorkbench(form, address, files) {
  await showWorkbench(form, address, files, new FormData(form));
  markUnsaved();
}

function addressOf(form, ending) {
  return `${form.dataset.home}${form.dataset.standard}/${ending}`;
}

// `zone` is the field for further files of this version, or that for the files of the next.
function takeFilersFiles(zone, chosen) {
  const form = zone.closest("form");
  attempt(form, async () => {
    const files = await readFiles(chosen);
    if (zone.dataset.takes === "second") {
      await changeWorkbench(form, addressOf(form, "second"), files);
    } else {
      const names = files.map((file) => file.name);
      const earlierFiles = filersFiles.filter((file) => !names.includes(file.name));
      await changeWorkbench(form, addressOf(form, "form"), [...earlierFiles, ...files]);
    }
  });
}

function showStandings(form, standings) {
  for (const place of form.querySelectorAll("[data-place]")) {
    const standing = standings[place.dataset.place];
    if (standing) place.dataset.standing = standing;
  }
}

function showIdleSections(form, names) {
  for (const section of form.querySelectorAll("[data-section-name]")) {
    section.querySelector(".idle").hidden = !names.includes(section.dataset.sectionName);
  }
}

defineKind("workbench", {
  beforeSending(form, content) {
    addReadings(content);
    // These are large, and are needed only to save the review or to draw it again.
    for (const held of form.querySelectorAll("[data-held]")) {
      content.delete(held.name);
    }
  },
  showReply(form, reply) {
    showTables(form, reply);
    showConfirmations(form);
    showStandings(form, reply.standings ?? []);
    showIdleSections(form, reply.idleSections ?? []);
    redraw(form.querySelector("[data-part=verdict]"), reply.verdict ?? "");
    redraw(form.querySelector("[data-part=revision]"), reply.revision ?? "");
    showObjections(form.querySelector("[data-part=objections]"), reply.objections ?? "");
    hideUnwanted(form, reply);
  },
  takeDrop(form, files, place) {
    if (place.closest("[data-table]")) {
      dropOnTable(form, files, place);
    } else {
      takeFilersFiles(place.closest("[data-takes]") ?? form.querySelector("[data-takes=documents]"), files);
    }
  },
  changeStandard(form, address) {
    return changeWorkbench(form, address, filersFiles);
  },
});

on("change", "[data-takes] [type=file]", (input) => {
  const files = takeFilesFrom(input);
  if (files.length > 0) takeFilersFiles(input.closest("[data-takes]"), files);
});

on("change", ".workbench [name=attached_rules]", ({ form }) => {
  attempt(form, () => changeWorkbench(form, addressOf(form, "form"), []));
});

on("click", "[data-types-second]", ({ form }) => {
  attempt(form, () => changeWorkbench(form, addressOf(form, "second"), []));
});
