// Drafts of Prepare's form, which the browser keeps for a user who asks it to.

import { makeElement, on } from "./elements.js";
import { attempt } from "./problems.js";
import { showForm } from "./replacing.js";
import { asContent } from "./server.js";
import { hasUnsavedWork, markSaved, markUnsaved } from "./unsaved.js";

const KEY_PREFIX = "draft:";
const FIELD_OF_AN_UPLOAD = /\.(file|content)$/;

// Where this form's draft is stored. It is null unless one is being kept.
let draftKey = null;

// Stores the form, if the user has chosen to keep a draft.
export function keepDraft(form) {
  if (!draftKey) return;
  document.getElementById("draft").checked = true;
  const outcome = storeAsMuchAsFits(form);
  // A note that is rewritten is read out again.
  const note = document.getElementById("draft:note");
  if (note.textContent !== outcome) note.textContent = outcome;
}

// Returns what to tell the user.
function storeAsMuchAsFits(form) {
  const entries = [...new FormData(form)];
  if (store(form, entries)) {
    markSaved();
    return "Kept on this computer, unencrypted, until you untick this.";
  }
  const withoutUploads = entries.filter(([name]) => !FIELD_OF_AN_UPLOAD.test(name));
  if (store(form, withoutUploads)) {
    return "Kept without the uploaded file, which is too large. Save the filing to keep that too.";
  }
  return "This browser cannot keep the draft. Save the filing.";
}

// Tells whether the browser took the draft.
function store(form, entries) {
  const values = Object.fromEntries(entries);
  const names = [values["filing.product"], document.querySelector("h1").textContent];
  const title = names.filter(Boolean).join(", ");
  const draft = { standard: form.dataset.standard, title, keptAt: Date.now(), values };
  try {
    localStorage.setItem(draftKey, JSON.stringify(draft));
    return true;
  } catch {
    return false;
  }
}

function stopKeeping() {
  const key = draftKey;
  draftKey = null;
  markUnsaved();
  document.getElementById("draft:note").textContent = "";
  localStorage.removeItem(key);
}

// Returns the drafts, with the latest first.
function storedDrafts() {
  try {
    const keys = Object.keys(localStorage).filter((key) => key.startsWith(KEY_PREFIX));
    const drafts = keys.map((key) => ({ key, ...JSON.parse(localStorage.getItem(key)) }));
    return drafts.sort((first, second) => second.keptAt - first.keptAt);
  } catch {
    return [];  // A browser may forbid all storage.
  }
}

function continueDraft(draft) {
  if (hasUnsavedWork() && !confirm("Replace what is on this page with the draft?")) return;
  attempt(document.querySelector("form"), async () => {
    draftKey = draft.key;
    try {
      await showForm(`/prepare/${draft.standard}/form`, asContent(draft.values));
    } catch (error) {
      draftKey = null;
      throw error;
    }
  });
}

function deleteDraft(draft) {
  localStorage.removeItem(draft.key);
  offerDrafts();
}

function offerDrafts() {
  const box = document.querySelector(".drafts");
  if (!box) return;
  const drafts = storedDrafts();
  box.replaceChildren(...drafts.map(lineOffering));
  box.hidden = drafts.length === 0;
}

function lineOffering(draft) {
  const line = makeElement("p");
  line.append(
    `A draft is kept in this browser: ${draft.title} (${new Date(draft.keptAt).toLocaleString()}). `,
    quietButton("Continue it", () => continueDraft(draft)),
    " ",
    quietButton("Delete it", () => deleteDraft(draft)),
  );
  return line;
}

function quietButton(label, act) {
  return makeElement("button", { type: "button", className: "quiet", textContent: label, onclick: act });
}

on("change", "#draft", (box) => {
  if (box.checked) {
    draftKey = KEY_PREFIX + crypto.randomUUID();
    keepDraft(box.form);
  } else {
    stopKeeping();
  }
});

offerDrafts();
