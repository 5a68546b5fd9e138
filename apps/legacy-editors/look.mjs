// Says what a browser shows, as one string for each line, whatever the markup behind it.
// The recording and the browser test both use it, so an editor and Quire are measured alike.

/** The marker of each `li` under the root. Only the browser's own tools resolve CSS counters. */
async function markersOf(root) {
  await root.evaluate((element) => element.setAttribute('data-measured', ''));
  const session = await root.page().context().newCDPSession(root.page());
  const { documents, strings } = await session.send('DOMSnapshot.captureSnapshot', {
    computedStyles: [],
  });
  await session.detach();
  await root.evaluate((element) => element.removeAttribute('data-measured'));
  const markers = [];
  for (const { nodes, layout } of documents) {
    // For each node under the root, the number of its item, or -1.
    const items = new Map();
    nodes.parentIndex.forEach((parent, node) => {
      if (nodes.attributes[node].some((name) => strings[name] === 'data-measured'))
        items.set(node, -1);
      else if (items.has(parent))
        items.set(
          node,
          strings[nodes.nodeName[node]] === 'LI' ? markers.push('') - 1 : items.get(parent),
        );
    });
    layout.nodeIndex.forEach((node, index) => {
      if (items.get(node) >= 0 && strings[nodes.nodeName[node]].startsWith('::'))
        markers[items.get(node)] += strings[layout.text[index]] ?? '';
    });
  }
  return markers;
}

function readLines(root, markers) {
  const HELPERS =
    '.ql-ui, .ck-widget__type-around, .ck-widget__selection-handle, .ck-widget__resizer, .cke_widget_drag_handler_container, .cke_image_resizer, .cke_widget_mask, img:not([src]), .ProseMirror-separator, .ProseMirror-trailingBreak:not(:only-child), label:has(> input):not(.todo-list__label), [data-mce-bogus=all]';
  const CODE = 'pre, .ql-code-block, code[data-language]';
  const KINDS = {
    h1: 'h1',
    h2: 'h2',
    h3: 'h3',
    quote: 'blockquote',
    code: CODE,
    header: 'th',
    cell: 'td',
    caption: 'figcaption, caption',
  };
  const styleOf = (element) => getComputedStyle(element);
  const items = [...root.querySelectorAll('li')];
  const marked = new Set();
  const lines = [];
  let runs = [];

  function edgesOf(element) {
    const { left, right } = element.getBoundingClientRect();
    const style = styleOf(element);
    return {
      left: left + parseFloat(style.paddingLeft),
      right: right - parseFloat(style.paddingRight),
    };
  }
  const page = edgesOf(root);
  const around = (element, end) =>
    element === end ? [] : [element, ...around(element.parentElement, end)];

  function markerOf(item) {
    const box = [...item.querySelectorAll('input')].find((each) => each.closest('li') === item);
    // Lexical leaves the box to the app's CSS.
    const state = box?.checked ?? item.getAttribute('aria-checked');
    if (state !== null) return String(state) === 'true' ? '☑' : '☐';
    return markers[items.indexOf(item)].trim().replace(/[◦■▪]/, '•').replace('✓', '☑');
  }

  function formatsOf(element, block) {
    if (element.closest(CODE)) return '';
    if (element.closest('.mention, .quire-mention, [data-type=mention]')) return 'mention';
    const [own, base] = [styleOf(element), styleOf(block)];
    const chain = around(element, block);
    const drawn = chain.map((each) => styleOf(each).textDecorationLine).join();
    const shift = chain.map((each) => styleOf(each).verticalAlign).find((each) => /^su/.test(each));
    const fill = chain
      .map((each) => styleOf(each).backgroundColor)
      .find((each) => each !== 'rgba(0, 0, 0, 0)');
    const hex = (color) =>
      `#${color
        .match(/\d+/g)
        .map((part) => (+part).toString(16).padStart(2, '0'))
        .join('')}`;
    const [link, code] = [element.closest('a[href]'), element.closest('code')];
    const ratio = parseFloat(own.fontSize) / parseFloat(base.fontSize);
    const size =
      chain.map((each) => each.style.fontSize).find((each) => each.endsWith('px')) ??
      `×${ratio.toFixed(2)}`;
    return [
      own.fontWeight > base.fontWeight && 'bold',
      own.fontStyle !== base.fontStyle && 'italic',
      !link && drawn.includes('underline') && 'underline',
      drawn.includes('line-through') && 'strike',
      shift,
      link && 'link',
      code && 'code',
      !link && !code && own.color !== base.color && own.color !== 'rgb(0, 0, 0)' && hex(own.color),
      !code && fill && `on ${hex(fill)}`,
      !code && !shift && size !== '×1.00' && size,
      !code &&
        own.fontFamily !== base.fontFamily &&
        own.fontFamily.split(',')[0].replaceAll('"', ''),
    ]
      .filter(Boolean)
      .join(' ');
  }

  function placeOf(element) {
    const float = around(element, root)
      .map((each) => styleOf(each).float)
      .find((each) => each !== 'none');
    if (float) return `floats ${float}`;
    const { left, right } = element.getBoundingClientRect();
    const [before, after] = [left - page.left, page.right - right];
    if (before < 45) return after < 45 ? 'full' : 'left';
    return after < 45 ? 'right' : Math.abs(before - after) < 30 ? 'center' : 'in line';
  }

  function objectOf(element) {
    if (element.matches('.page-break, .cke_pagebreak, .quire-page-break')) return 'page break';
    if (element.matches('hr')) return 'rule';
    if (element.matches('iframe, .ck-media__wrapper')) return 'video';
    if (element.matches('.ql-formula, math, [data-latex], .math-tex')) return 'formula';
    if (!element.matches('img')) return undefined;
    const share = element.getBoundingClientRect().width / (page.right - page.left);
    // Pictures are 200 pixels wide, or else sized in pixels below that, or in percent above it.
    const { width } = element.getBoundingClientRect();
    return `picture ${width > 210 ? `${Math.round(share * 20) * 5}%` : Math.round(width / 10) * 10} ${placeOf(element)}`;
  }

  function endLine(block, keepsEmpty) {
    const ended = runs;
    runs = [];
    if (!keepsEmpty && !ended.some(({ text }) => /[^ ]/.test(text))) return;
    const text = ended
      .map(({ text, formats }) => (formats ? `{${formats}|${text}}` : text))
      .join('')
      .replace(/ +/g, ' ')
      .replace(/^ /, '')
      .replaceAll('\u00a0', ' ')
      .trimEnd();
    const kinds = Object.keys(KINDS).filter((kind) => block.closest(KINDS[kind]));
    const { direction, textAlign, marginBottom } = styleOf(block);
    const isRtl = direction === 'rtl';
    const edges = edgesOf(block);
    const depth = Math.round((isRtl ? page.right - edges.right : edges.left - page.left) / 38);
    const align =
      /center|justify/.exec(textAlign)?.[0] ??
      (textAlign.includes(isRtl ? 'left' : 'right') && 'end');
    const item = block.closest('li');
    const isObject = /^\[[^\]]*\]$/.test(text) && text !== '[formula]';
    const traits = isObject
      ? []
      : [
          ...kinds,
          depth > 0 && kinds.every((kind) => /^h\d/.test(kind)) && `depth ${depth}`,
          item && !marked.has(item) && markerOf(item),
          isRtl && 'rtl',
          !kinds.includes('caption') && align,
          block.matches('p') && block.parentElement === root && marginBottom === '0px' && 'tight',
          kinds.includes('cell') && block.closest('td').style.backgroundColor && 'shaded',
        ].filter(Boolean);
    marked.add(item);
    lines.push(traits.length > 0 ? `(${traits.join(', ')}) ${text}`.trimEnd() : text);
  }

  function add(text, formats) {
    if (runs.at(-1)?.formats === formats) runs.at(-1).text += text;
    else if (text) runs.push({ text, formats });
  }

  /** CKEditor 5 shows a table's caption above it, though it comes last. */
  function childrenOf(element) {
    const children = [...element.childNodes];
    const caption = element.querySelector(':scope > table ~ figcaption');
    return caption ? [caption, ...children.filter((child) => child !== caption)] : children;
  }

  function visit(node, block) {
    if (node.nodeType === Node.TEXT_NODE) {
      const text = node.data.replace(/[\u200b\u2060\ufeff]/g, '');
      const keepsSpaces = styleOf(node.parentElement).whiteSpaceCollapse !== 'collapse';
      // A space that shows is a no-break space until the line ends.
      const parts = keepsSpaces
        ? text.replaceAll(' ', '\u00a0').split('\n')
        : [text.replace(/[ \t\n]+/g, ' ')];
      parts.forEach((part, index) => {
        if (index > 0) endLine(block, true);
        add(part, formatsOf(node.parentElement, block));
      });
    }
    if (node.nodeType !== Node.ELEMENT_NODE || node.matches(HELPERS)) return;
    const { display } = styleOf(node);
    if (display === 'none') return;
    if (node.matches('br')) return endLine(block, true);
    const object = objectOf(node);
    const isBlock =
      !/^(?:inline|math|contents)/.test(display) &&
      !(node.matches('img, span') && styleOf(node).float !== 'none') &&
      !node.matches('span img');
    if (isBlock) endLine(block);
    if (object) add(`[${object}]`, '');
    else for (const child of childrenOf(node)) visit(child, isBlock ? node : block);
    if (isBlock) endLine(node);
  }

  for (const child of root.childNodes) visit(child, root);
  endLine(root);
  for (const table of root.querySelectorAll('table')) lines.push(`[table ${placeOf(table)}]`);
  return lines;
}

/** `root` is a Playwright locator, in Chromium. */
export async function lookOf(root) {
  await root.evaluate((element) =>
    Promise.allSettled(
      [...element.querySelectorAll('img[src]')].map((picture) => picture.decode()),
    ),
  );
  return root.evaluate(readLines, await markersOf(root));
}

/** What the documents show as `/picture.svg`. */
export const PICTURE = {
  contentType: 'image/svg+xml',
  body: '<svg xmlns="http://www.w3.org/2000/svg" width="200" height="100"><rect width="200" height="100" fill="#69c"/></svg>',
};
