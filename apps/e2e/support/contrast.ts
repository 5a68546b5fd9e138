/** In the page: each text in an element whose contrast with what lies behind it is under 4.5. */
export function hardToRead(root) {
  const page = root.ownerDocument;
  const styleOf = (element) => page.defaultView.getComputedStyle(element);
  const pen = document.createElement('canvas').getContext('2d', { willReadFrequently: true });
  const luminanceOf = (layers) => {
    for (const color of layers) {
      pen.fillStyle = color;
      pen.fillRect(0, 0, 1, 1);
    }
    const [red, green, blue] = [...pen.getImageData(0, 0, 1, 1).data].map((byte) =>
      byte < 11 ? byte / 3294.6 : ((byte / 255 + 0.055) / 1.055) ** 2.4,
    );
    return 0.2126 * red + 0.7152 * green + 0.0722 * blue + 0.05;
  };
  const paper = styleOf(root).colorScheme === 'dark' ? '#121212' : '#fff';
  const behind = (element) =>
    element ? [...behind(element.parentElement), styleOf(element).backgroundColor] : [paper];
  const found = [];
  for (const walker = page.createTreeWalker(root, NodeFilter.SHOW_TEXT); walker.nextNode();) {
    const { data, parentElement } = walker.currentNode;
    const layers = behind(parentElement);
    const ratio = luminanceOf([...layers, styleOf(parentElement).color]) / luminanceOf(layers);
    if (data.trim() && Math.max(ratio, 1 / ratio) < 4.5) found.push(data);
  }
  return found;
}
