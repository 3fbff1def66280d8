// Prepare: the form of one standard.

import { keepDraft } from "./forms/drafts.js";
import { defineKind } from "./forms/kinds.js";
import { showForm } from "./forms/replacing.js";
import "./forms/sections.js";
import { hideUnwanted } from "./forms/unwanted.js";
import { showTables } from "./sheet.js";
import { addReadings } from "./tables/memory.js";
import { dropOnTable } from "./tables/source.js";

export const prepareKind = {
  beforeSending(form, content) {
    addReadings(content);
    keepDraft(form);
  },
  showReply(form, reply) {
    showTables(form, reply);
    hideUnwanted(form, reply);
    form.querySelector("#attached").textContent = reply.attached ?? "";
  },
  takeDrop: dropOnTable,
  changeStandard(form, address) {
    return showForm(address, new FormData(form));
  },
};

defineKind("prepare", prepareKind);
