/** How a line that is added, removed or restyled shows, in the editor and in a comparison. */
export const LINE_MARKS = `
  :is(.quire-editable, quire-comparison) {
    & :is([data-inserted], [data-deleted], [data-formatted]):not(ins, del, span) {
      --q-change: var(--q-author, #166534);
      &[data-deleted] { --q-change: var(--q-author, #b91c1c); }
      &:not(tr, td, th, table, thead, tbody, tfoot, colgroup, col)::before {
        content: '';
        position: absolute;
        inset-inline-start: 5px;
        height: 1lh;
        border-inline-start: 2px solid var(--q-change);
      }
      &[data-formatted]:is(td, th) { box-shadow: inset 0 0 0 1px var(--q-change); }
    }
    & :is(p, h1, h2, h3, h4, h5, h6, li):is([data-inserted], [data-deleted]):not(:has(> br:last-child, > ul, > ol))::after {
      content: '¶' / '';
      position: absolute;
      color: light-dark(var(--q-change), color-mix(in srgb, var(--q-change), #fff 55%));
    }
    & [data-deleted]::after { text-decoration: line-through; }
    & span[data-formatted] { text-decoration: underline dotted var(--q-change); }
    & ins[data-inserted] img { outline: 2px solid var(--q-change); }
  }`;
