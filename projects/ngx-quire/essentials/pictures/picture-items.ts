import type { Editor } from 'ngx-quire';
import { ɵaskForSize as askForSize, ɵwriteSize as writeSize } from 'ngx-quire/editing/resize';
import type { BubbleGroups, BubbleItem } from '../bubble/bubble-item';
import { ICONS } from '../media/icons';
import { selectElement, selectedElement } from '../media/objects';
import { addCaption, captionOf, figureOf, place, placementOf, removeCaption } from './layout';
import type { Placement } from './layout';

const PLACEMENTS: readonly Partial<Record<Placement, string>>[] = [
  { inline: 'In line' },
  { left: 'Align left', center: 'Centre', right: 'Align right' },
  { floatLeft: 'Left, with text around', floatRight: 'Right, with text around' },
];

/** In pixels, so that a size means the same whichever screen it was chosen on. */
const WIDTHS = [
  ['Small', 160],
  ['Medium', 320],
  ['Large', 640],
] as const;

/** The buttons for a selected picture. Those whose markup the field's rules would drop are left out. */
export class PictureItems {
  private readonly allowed: Record<
    'align' | 'float' | 'size' | 'caption' | 'alt' | 'link',
    boolean
  >;

  constructor(
    private readonly editor: Editor,
    canResize: boolean,
  ) {
    const keeps = (html: string, part: string): boolean => editor.cleanHtml(html).includes(part);
    const picture = '<img src="/a.png" alt="a" width="8" style="float: left;">';
    const hasLines = !editor.singleLine;
    this.allowed = {
      align: hasLines && keeps(`<p style="text-align: center;">${picture}</p>`, 'text-align'),
      float: hasLines && keeps(picture, 'float'),
      size: canResize && keeps(picture, 'width='),
      caption: keeps(`<figure>${picture}<figcaption>a</figcaption></figure>`, '<figcaption'),
      alt: keeps(picture, 'alt='),
      link: keeps(`<a href="/a">${picture}</a>`, 'href='),
    };
  }

  groupsFor(picture: HTMLImageElement): BubbleGroups {
    const { editor, allowed } = this;
    const { root } = editor;
    const only = (isAllowed: boolean, item: BubbleItem): BubbleItem[] => (isAllowed ? [item] : []);
    return [
      [
        ...only(allowed.align || allowed.float, {
          label: 'Position',
          icon: ICONS[placementOf(picture, root)],
          menu: () => this.placements(picture),
        }),
        ...only(allowed.size, { label: 'Size', icon: ICONS.size, menu: () => this.sizes(picture) }),
      ],
      [
        ...only(allowed.caption, {
          label: 'Caption',
          icon: ICONS.caption,
          active: () => !!captionOf(picture, root),
          enabled: () => !picture.closest('figcaption, caption, .fr-img-caption'),
          run: () => this.toggleCaption(),
        }),
        ...only(allowed.alt, {
          label: 'Alternative text',
          icon: ICONS.description,
          run: () => void this.describe(picture),
        }),
        ...only(allowed.link, {
          label: 'Link',
          icon: ICONS.link,
          active: () => !!picture.closest('a[href]'),
          run: () => editor.execute('link'),
        }),
      ],
      [
        { label: 'Replace picture', icon: ICONS.replace, run: () => editor.execute('image') },
        { label: 'Remove picture', icon: ICONS.remove, run: () => this.remove(picture) },
      ],
    ];
  }

  private placements(picture: HTMLImageElement): BubbleGroups {
    const { editor, allowed } = this;
    const { root } = editor;
    const isOffered = [!figureOf(picture, root), allowed.align, allowed.float];
    const now = placementOf(picture, root);
    return PLACEMENTS.filter((_, index) => isOffered[index]).map((group) =>
      (Object.entries(group) as [Placement, string][]).map(([placement, label]) => ({
        label,
        icon: ICONS[placement],
        active: () => placement === now,
        run: () => this.edit((selected) => place(selected, placement, root)),
      })),
    );
  }

  private sizes(picture: HTMLImageElement): BubbleGroups {
    const { naturalWidth, naturalHeight, style } = picture;
    const ratio = naturalHeight / naturalWidth || picture.height / picture.width || 1;
    const given = style.width || picture.getAttribute('width');
    return [
      WIDTHS.map(([label, width]) => ({
        label,
        active: () => given === String(width),
        run: () => this.edit((selected) => writeSize(selected, { width, height: width * ratio })),
      })),
      [
        { label: 'Original size', active: () => !given, run: () => this.edit(clearSize) },
        { label: 'Other size…', run: () => void this.askForSize(picture) },
      ],
    ];
  }

  private async askForSize(picture: HTMLImageElement): Promise<void> {
    const size = await askForSize(this.editor, picture, true);
    if (size) this.edit((selected) => writeSize(selected, size));
  }

  private async describe({ alt }: HTMLImageElement): Promise<void> {
    const hint = 'For people who cannot see the picture. Leave it empty for mere decoration.';
    const answer = await this.editor.ask('Alternative text', [
      { name: 'alt', label: 'Description', value: alt, hint },
    ]);
    if (answer) this.edit((selected) => selected.setAttribute('alt', answer.alt));
  }

  private toggleCaption(): void {
    const { root } = this.editor;
    this.edit((picture) =>
      captionOf(picture, root) ? removeCaption(picture, root) : addCaption(picture, root),
    );
  }

  private remove(picture: HTMLImageElement): void {
    const { editor } = this;
    editor.transact(() => {
      selectElement(editor, figureOf(picture, editor.root) ?? picture);
      editor.deleteSelection();
    });
  }

  /** Changes the selected picture, which stays selected unless `change` returns an element for the caret. */
  private edit(change: (picture: HTMLImageElement) => Element | void): void {
    const { editor } = this;
    const edit = (): void => {
      // Tracking, or someone else's edit, may have drawn it anew.
      const picture = selectedElement(editor, 'img');
      if (!picture) return;
      const line = change(picture);
      if (!line) return selectElement(editor, picture);
      const caret = line.ownerDocument.createRange();
      caret.setStart(line, 0);
      editor.setSelection(caret);
    };
    editor.transact(edit, { atSelection: true });
  }
}

function clearSize(picture: HTMLImageElement): void {
  for (const side of ['width', 'height']) {
    picture.removeAttribute(side);
    picture.style.removeProperty(side);
  }
}
