/** Records what happens inside an element. The result takes it all back, and puts the same nodes in their places. */
export function recordMutations(root: Element): () => void {
  const records: MutationRecord[] = [];
  const observer = new MutationObserver((more) => more.forEach((record) => records.push(record)));
  observer.observe(root, {
    subtree: true,
    childList: true,
    characterDataOldValue: true,
    attributeOldValue: true,
  });
  return () => {
    const all = [...records, ...observer.takeRecords()];
    observer.disconnect();
    all.reverse().forEach(revert);
  };
}

function revert(record: MutationRecord): void {
  const { type, target, oldValue, attributeName, nextSibling } = record;
  if (type === 'characterData') {
    target.nodeValue = oldValue;
  } else if (attributeName) {
    const element = target as HTMLElement;
    if (oldValue === null) element.removeAttribute(attributeName);
    // A Content Security Policy refuses the attribute.
    else if (attributeName === 'style') element.style.cssText = oldValue;
    else element.setAttribute(attributeName, oldValue);
  } else {
    for (const node of record.addedNodes) if (node.parentNode === target) target.removeChild(node);
    const next = nextSibling?.parentNode === target ? nextSibling : null;
    for (const node of record.removedNodes) target.insertBefore(node, next);
  }
}
