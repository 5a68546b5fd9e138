/** Something whose code is fetched when it is first needed, and again if that failed. */
export class FirstUse<Made extends object> {
  /** Set once it has arrived. */
  made?: Made & { destroy?(): void };

  private loading?: Promise<Made | undefined>;
  private isEnded = false;

  /** `load` fetches the code, and gives the function that makes the thing. */
  constructor(
    private readonly load: () => Promise<() => Made>,
    private readonly teller: { notify(message: string): void },
  ) {}

  /** Resolves with nothing if the code cannot be fetched. Unless `isQuiet`, the person is told. */
  async get(isQuiet = false): Promise<Made | undefined> {
    this.loading ??= this.load().then(
      (make) => (this.isEnded ? undefined : (this.made = make())),
      () => (this.loading = undefined),
    );
    const made = await this.loading;
    if (!made && !isQuiet && !this.isEnded)
      this.teller.notify('This could not be loaded. Check your connection and try again.');
    return made;
  }

  destroy(): void {
    this.isEnded = true;
    this.made?.destroy?.();
  }
}
