const IN = ':is(.quire-editable, quire-comparison)';
const LINE = `${IN} :is([data-inserted], [data-deleted], [data-formatted]):not(ins, del, span)`;

/**
 * How a line that is added, removed or restyled shows, in the editor and in a comparison.
 * No build rewrites this for older browsers, so it has no nesting, and brings its own fallbacks.
 */
export const LINE_MARKS = `
  ${LINE} { --q-change: var(--q-author, #166534); }
  ${LINE}[data-deleted] { --q-change: var(--q-author, #b91c1c); }
  ${LINE}:not(tr, td, th, table, thead, tbody, tfoot, colgroup, col)::before {
    content: '';
    position: absolute;
    inset-inline-start: 5px;
    height: 1.5em;
    height: 1lh;
    border-inline-start: 2px solid var(--q-change);
  }
  ${LINE}[data-formatted]:is(td, th) { box-shadow: inset 0 0 0 1px var(--q-change); }
  ${IN} :is(p, h1, h2, h3, h4, h5, h6, li):is([data-inserted], [data-deleted]):not(:has(> br:last-child, > ul, > ol))::after {
    content: '¶';
    content: '¶' / '';
    position: absolute;
    color: color-mix(in srgb, var(--q-change) 65%, CanvasText);
  }
  ${IN} [data-deleted]::after { text-decoration: line-through; }
  ${IN} span[data-formatted] {
    text-decoration-line: underline;
    text-decoration-style: dotted;
    text-decoration-color: var(--q-change);
  }
  ${IN} ins[data-inserted] :is(img, iframe) { outline: 2px solid var(--q-change); }
  ${IN} del[data-deleted] iframe { opacity: 0.4; }`;
