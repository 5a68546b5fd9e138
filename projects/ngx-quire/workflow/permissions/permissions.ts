import { DestroyRef, ErrorHandler, computed, inject, isSignal, signal } from '@angular/core';
import type { Provider, Signal } from '@angular/core';
import { ExtensionToken } from 'ngx-quire';
import type { Extension } from 'ngx-quire';
import { isObservable } from 'rxjs';
import type { Observable } from 'rxjs';
import { isPermitted } from './table';
import type { Access, PermissionTable } from './table';

/** While it is `null` or `undefined`, and after an error, nothing is permitted. */
export type AccessSource =
  | Access
  | Signal<Access | null | undefined>
  | Observable<Access | null | undefined>
  | PromiseLike<Access | null | undefined>;

export interface PermissionOptions {
  readonly table: PermissionTable<string, string, string>;
  /** Runs once, in an injection context. */
  readonly access: () => AccessSource;
}

/** The present permissions, for the app's own buttons. */
export abstract class EditorPermissions {
  /** Reactive, as a signal is. */
  abstract can(permission: string): boolean;
}

function follow(lookUp: () => AccessSource): Signal<Access | null | undefined> {
  const errorHandler = inject(ErrorHandler);
  const access = signal<Access | null | undefined>(null);
  const fail = (error: unknown): void => {
    access.set(null);
    errorHandler.handleError(error);
  };
  try {
    const source = lookUp();
    if (isSignal(source)) {
      return computed(() => {
        try {
          return source();
        } catch (error) {
          // Later, as a handler may write to signals.
          queueMicrotask(() => errorHandler.handleError(error));
          return null;
        }
      });
    }
    if (isObservable(source)) {
      const subscription = source.subscribe({ next: (next) => access.set(next), error: fail });
      inject(DestroyRef).onDestroy(() => subscription.unsubscribe());
    } else if (source && 'then' in source) {
      source.then((found) => access.set(found), fail);
    } else {
      access.set(source);
    }
  } catch (error) {
    fail(error);
  }
  return access;
}

const permissions: Extension = {
  name: 'permissions',
  eager: true,
  initialize(editor) {
    const granted = inject(EditorPermissions);
    editor.addGuard((permission) => granted.can(permission));
  },
};

/** Holds the editors under this injector to the table. The server must check as well. */
export function providePermissions({ table, access }: PermissionOptions): Provider[] {
  for (const [role, states] of Object.entries(table)) {
    if (Array.isArray(states) || !Object.values(states ?? [null]).every(Array.isArray)) {
      throw new Error(
        `The role "${role}" needs a list for each state, such as { '*': ['print'] }.`,
      );
    }
  }
  const useFactory = (): EditorPermissions => {
    const present = follow(access);
    return { can: (permission) => isPermitted(table, present(), permission) };
  };
  return [
    { provide: EditorPermissions, useFactory },
    { provide: ExtensionToken, useValue: permissions, multi: true },
  ];
}
