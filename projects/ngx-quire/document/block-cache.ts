import type { Artefacts } from './artefacts';
import { Serializer, asValue } from './serialize';
import type { WrittenBlock } from './serialize';
import { isElement } from './tags';

/**
 * Keeps the canonical HTML of a live element current by writing only the blocks that changed.
 * Blocks are cached at every depth, so a key in a long table rewrites one cell.
 */
export class BlockCache {
  private blocks = new WeakMap<Node, WrittenBlock>();
  private readonly observer: MutationObserver;
  private html: string | undefined;
  private isConnected = true;

  /** `onMutation` runs in a microtask after changes. */
  constructor(
    readonly root: Element,
    readonly artefacts: Artefacts,
    private readonly onMutation: () => void,
  ) {
    this.observer = new MutationObserver((records) => {
      if (this.invalidate(records)) onMutation();
    });
    this.observer.observe(root, {
      subtree: true,
      childList: true,
      characterData: true,
      attributes: true,
    });
  }

  read(): string {
    return asValue(this.readBlocks());
  }

  /** Unlike `read`, this gives an empty document's one line too. */
  readBlocks(): string {
    this.catchUp();
    return (this.html ??= new Serializer(this.artefacts, 'live', this.blocks).content(this.root));
  }

  /** Forgets what has changed since the observer last ran. */
  catchUp(): void {
    if (this.invalidate(this.observer.takeRecords()))
      queueMicrotask(() => this.isConnected && this.onMutation());
  }

  /** What the block was last written as. It is the same object until the block changes. */
  versionOf(block: Node): WrittenBlock | undefined {
    return this.blocks.get(block);
  }

  disconnect(): void {
    this.isConnected = false;
    this.observer.disconnect();
  }

  private invalidate(records: readonly MutationRecord[]): boolean {
    let changed = false;
    for (const { type, target, addedNodes, previousSibling, nextSibling } of records) {
      if (type === 'attributes' && target === this.root) continue;
      changed = true;
      this.html = undefined;
      if (target === this.root && !previousSibling && !nextSibling) {
        // All of the content is new, and need not be walked to be forgotten.
        this.blocks = new WeakMap();
        continue;
      }
      for (let node: Node | null = target; node && node !== this.root; node = node.parentNode) {
        this.blocks.delete(node);
      }
      // Nothing observed an added node while it was outside the root.
      addedNodes.forEach((node) => isElement(node) && this.forgetTree(node));
    }
    return changed;
  }

  private forgetTree(element: Element): void {
    this.blocks.delete(element);
    for (let child = element.firstElementChild; child; child = child.nextElementSibling) {
      this.forgetTree(child);
    }
  }
}
