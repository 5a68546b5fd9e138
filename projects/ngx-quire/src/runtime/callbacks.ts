import { ErrorHandler, NgZone, untracked } from '@angular/core';
import type { Injector } from '@angular/core';

/** The border between the engine, outside Angular's zone, and the app's code, inside it. */
export class Callbacks {
  private readonly zone: NgZone;
  private readonly errorHandler: ErrorHandler;

  constructor(injector: Injector) {
    this.zone = injector.get(NgZone);
    this.errorHandler = injector.get(ErrorHandler);
  }

  /** Runs the app's code. An error is reported, and the editor goes on. */
  guard<T>(run: () => T): T | undefined {
    try {
      return run();
    } catch (error) {
      this.report(error);
      return undefined;
    }
  }

  report(error: unknown): void {
    // A button's state is read in a computed, where the app's handler could write no signal.
    untracked(() => this.errorHandler.handleError(error));
  }

  inApp<T>(run: () => T): T | undefined {
    return this.zone.run(() => untracked(() => this.guard(run)));
  }

  /** Makes `run` go back into Angular's zone if that is where it is now. */
  bindToZone(run: () => void): () => void {
    return NgZone.isInAngularZone() ? () => this.zone.run(run) : run;
  }

  inEngine<T>(run: () => T): T {
    return this.zone.runOutsideAngular(() => untracked(run));
  }
}
