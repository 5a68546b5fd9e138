import { PanelRef } from '../api/panel-ref';

export class OpenPanel<Result> extends PanelRef<Result> {
  readonly closed: Promise<Result | undefined>;
  private resolve?: (result: Result | undefined) => void;

  constructor(private readonly onClose: () => void) {
    super();
    this.closed = new Promise((resolve) => (this.resolve = resolve));
  }

  close(result?: Result): void {
    const { resolve } = this;
    if (!resolve) return;
    this.resolve = undefined;
    this.onClose();
    resolve(result);
  }
}
