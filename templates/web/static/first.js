// The first page, which opens a saved filing.

import { chooseFiles, contentOf, hasFiles, holdFiles } from "./forms/files.js";
import { defineKind } from "./forms/kinds.js";
import { showProblems } from "./forms/problems.js";
import { showForm } from "./forms/replacing.js";

defineKind("first", {
  // The files add up, so that a table which the filing names can follow it.
  async takeFiles(form, files) {
    holdFiles(form, files);
    if (hasFiles()) {
      await showForm(form.dataset.opens, contentOf(form));
    } else {
      showProblems(form, []);
    }
  },
  takeDrop: chooseFiles,
});
