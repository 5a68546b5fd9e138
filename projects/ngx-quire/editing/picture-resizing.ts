import { FirstUse } from './first-use';

/** What this needs of an `Editor`, which this layer cannot import. */
interface Host {
  readonly(): boolean;
  on(event: 'selection', listener: () => void): unknown;
  listen(type: 'click', listener: (event: MouseEvent) => void): unknown;
  closest(selector: string): Element | null;
  addContextMenuItem(item: { label: string; enabled(): boolean; run(): void }): unknown;
  notify(message: string): void;
}

interface Handles {
  update(): void;
  ask(picture: HTMLImageElement): Promise<void>;
  destroy(): void;
}

/** Fetches the picture handles of `editing/resize` when a picture is first selected, and offers their dialog. */
export function offerPictureResizing(
  host: Host,
  load: () => Promise<() => Handles>,
): FirstUse<Handles> {
  const handles = new FirstUse(load, host);
  const picture = (): HTMLImageElement | null => host.closest('img') as HTMLImageElement | null;
  host.on('selection', () => {
    if (!handles.made && !host.readonly() && picture()) void handles.get();
  });
  host.listen('click', (event) => {
    const target = event.target as Element;
    if (target.localName !== 'img' || host.readonly()) return;
    // Froala selects the picture after this, and says nothing.
    setTimeout(() => target.isConnected && handles.get().then((made) => made?.update()));
  });
  host.addContextMenuItem({
    label: 'Picture size',
    enabled: () => picture() !== null,
    run: () => {
      const selected = picture();
      if (selected) void handles.get().then((made) => made?.ask(selected));
    },
  });
  return handles;
}
