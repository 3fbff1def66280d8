// Compare: a few figures, a filing or a sheet under every standard.

import { chooseFiles, holdFiles } from "./forms/files.js";
import { defineKind } from "./forms/kinds.js";
import { update } from "./forms/live.js";
import { showTables } from "./sheet.js";
import { addReadings } from "./tables/memory.js";
import { dropOnTable } from "./tables/source.js";

function isFiling(file) {
  return /\.(ya?ml|json|pdf)$/i.test(file.name);
}

defineKind("compare", {
  beforeSending(form, content) {
    addReadings(content);
  },
  showReply: showTables,
  takeFiles(form, files) {
    holdFiles(form, files);
    update(form);
  },
  takeDrop(form, files, place) {
    form.querySelector("#block").open = true;
    const isOnFieldForFiling = place.closest(".drop:has(#files)") !== null;
    if (isOnFieldForFiling || files.some(isFiling)) {
      chooseFiles(form, files);
    } else {
      dropOnTable(form, files, place);
    }
  },
});
