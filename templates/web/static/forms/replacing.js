// Puts another form in the place of the page's own: that of an opened filing, or of another standard.

import { forgetAllReadings } from "../tables/memory.js";
import { announce, on } from "./elements.js";
import { forgetFiles } from "./files.js";
import { kindOf } from "./kinds.js";
import { update } from "./live.js";
import { attempt } from "./problems.js";
import { ask } from "./server.js";

const TITLE_SEPARATOR = " – ";

// Shows the form that the server draws for the content, and returns the whole reply.
export async function showForm(address, content) {
  const reply = await ask(address, content);
  forgetFiles();
  forgetAllReadings();
  document.getElementById("main").innerHTML = reply.html;

  const form = document.querySelector("form[data-standard]");
  const heading = document.querySelector("h1");
  const program = document.title.split(TITLE_SEPARATOR).at(-1);
  document.title = heading.textContent + TITLE_SEPARATOR + program;
  history.replaceState(null, "", form.dataset.home + form.dataset.standard);
  markTab(form.dataset.home);
  heading.focus();
  update(form);
  return reply;
}

// A form can be of another tab than the one that opened it.
function markTab(home) {
  for (const link of document.querySelectorAll("header nav a")) {
    link.removeAttribute("aria-current");
    if (home.startsWith(link.dataset.covers)) link.setAttribute("aria-current", "page");
  }
}

export function isAnotherStandardChosen(form) {
  return document.getElementById("standard").value !== form.dataset.standard;
}

export function changeToChosenStandard(form) {
  const chosen = document.getElementById("standard").value;
  const address = `${form.dataset.home}${chosen}/form?from=${form.dataset.standard}`;
  attempt(form, () => kindOf(form).changeStandard(form, address));
}

on("click", "[data-switches]", ({ form }) => {
  if (isAnotherStandardChosen(form)) {
    changeToChosenStandard(form);
  } else {
    announce("First choose another standard in the list.");
  }
});
