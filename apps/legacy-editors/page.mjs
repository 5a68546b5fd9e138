// What the editors' drivers share. Each driver exports `root`, the selector of the editable element;
// `documents`, by name; and `write(document)`, which gives what the editor stores, by the way of asking.

export const VIDEO = 'https://www.youtube.com/watch?v=aqz-KE-bpKQ';
export const PLAYER = 'https://www.youtube.com/embed/aqz-KE-bpKQ';
export const PICTURE = '/picture.svg';
export const LINK = 'https://example.org/';
export const CODE = 'if (a < b) {\n    run(a,  b);\n\n\tstop();\n}';

/** Adds a script or a style sheet of an installed package. */
export function load(path) {
  const element = path.endsWith('.css')
    ? Object.assign(document.createElement('link'), { rel: 'stylesheet', href: `/${path}` })
    : Object.assign(document.createElement('script'), { src: `/${path}` });
  document.head.append(element);
  return new Promise((onload, onerror) => Object.assign(element, { onload, onerror }));
}

export function addCss(css) {
  document.head.appendChild(document.createElement('style')).textContent = css;
}
