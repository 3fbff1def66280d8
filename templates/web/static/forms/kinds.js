// What differs between the forms. Each names its kind in data-kind, and that kind's module defines it here.
//
// A kind may have any of these:
//
//   beforeSending(form, content)         adds to the content of a live update, or takes from it
//   fetchReply(form, content, isLatest)  gets the reply, in place of a plain request
//   showReply(form, reply)               shows what a reply holds beside the results
//   takeFiles(form, files)               acts on files that were chosen. An empty list follows their removal
//   takeDrop(form, files, place)         acts on files that were dropped on the element `place`
//   changeStandard(form, address)        draws the form again under another standard
//   aroundDownload(form, download)       runs the function `download`, with whatever goes before and after it

const kinds = new Map();

export function defineKind(name, kind) {
  kinds.set(name, kind);
}

export function kindOf(form) {
  return kinds.get(form.dataset.kind);
}
