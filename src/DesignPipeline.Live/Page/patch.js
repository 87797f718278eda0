// Brings a part of the page up to date by changing only what differs, so that the rest need not be laid out again.

export function patch(place, html) {
  const fresh = document.createElement("template");
  fresh.innerHTML = html;
  patchChildren(place, fresh.content);
}

function patchChildren(place, source) {
  let [old, fresh] = [place.firstChild, source.firstChild];
  while (old || fresh) {
    const next = [old?.nextSibling, fresh?.nextSibling];
    if (!fresh) old.remove();
    else if (!old) place.append(fresh);
    else if (!old.isEqualNode(fresh)) patchNode(old, fresh);
    [old, fresh] = next;
  }
}

function patchNode(old, fresh) {
  if (old.nodeName !== fresh.nodeName) return old.replaceWith(fresh);
  if (old.nodeType !== Node.ELEMENT_NODE) return void (old.data = fresh.data);

  for (const name of old.getAttributeNames()) if (!fresh.hasAttribute(name)) old.removeAttribute(name);
  for (const name of fresh.getAttributeNames()) {
    const value = fresh.getAttribute(name);
    if (old.getAttribute(name) !== value) old.setAttribute(name, value);
  }
  patchChildren(old, fresh);
}
