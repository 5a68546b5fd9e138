import { ɵserialize as serialize, ɵparseInert as parseInert } from 'ngx-quire/document';
import type { Artefacts } from 'ngx-quire/document';
import type { Editor } from 'tinymce';
import { MARKUP_ARTEFACTS } from './markup-artefacts';

export function artefactsOf(editor: () => Editor): Artefacts {
  // TinyMCE turns data addresses into `blob:` ones, and gives them back in its own spelling.
  const lastSeen = new WeakMap<Element, string>();
  const originals = new Map<string, string>();
  const storedAddress = (element: Element, address: string): string => {
    if (address.startsWith('data:')) lastSeen.set(element, address);
    const blob = address.startsWith('blob:') && editor().editorUpload.blobCache.getByUri(address);
    if (!blob) return address;
    const original = originals.get(address) ?? lastSeen.get(element);
    lastSeen.delete(element);
    if (!original) return `data:${blob.blob().type};base64,${blob.base64()}`;
    originals.set(address, original);
    return original;
  };

  return {
    role: MARKUP_ARTEFACTS.role,
    attribute: (element, name, value) =>
      name === 'src'
        ? storedAddress(element, value)
        : MARKUP_ARTEFACTS.attribute(element, name, value),
    standsFor(element) {
      // Plugins such as `media` draw placeholders that only their own filters can undo.
      const isPlaceholder =
        element.hasAttribute('data-mce-object') || element.hasAttribute('data-mce-placeholder');
      if (!isPlaceholder) return undefined;
      const stored = editor().serializer.serialize(element, { no_events: true, selection: true });
      const { body } = parseInert(stored);
      // A page break is a comment, which has no canonical form until it is loaded again.
      return serialize(body).replace(/^<p>(.*)<\/p>$/s, '$1') || stored;
    },
  };
}
