// No Angular here: a server checks requests against the same table.

/** What Quire's own features ask for. */
export type Permission =
  | 'edit'
  | 'suggest'
  | 'comment'
  | 'moderate'
  | 'history'
  | 'print'
  | 'pdf'
  | 'wordExport'
  | 'source'
  | 'fullscreen';

/** For each role, what it may do in each state of a document. `*` adds to every state. */
export type PermissionTable<
  Role extends string = string,
  State extends string = string,
  Custom extends string = never,
> = Readonly<
  Record<Role, Readonly<Partial<Record<State | '*', readonly (Permission | Custom)[]>>>>
>;

/** Who the person is to a document, and where the document stands. */
export interface Access {
  readonly role: string;
  readonly state?: string;
}

/** Whether the table grants the permission. Whatever it does not name is refused. */
export function isPermitted<Custom extends string = never>(
  table: PermissionTable<string, string, Custom>,
  access: Access | null | undefined,
  permission: NoInfer<Permission | Custom>,
): boolean {
  // A role named "constructor" is as unknown as any other.
  const own = <T>(
    record: Readonly<Partial<Record<string, T>>> | undefined,
    key: unknown,
  ): T | undefined =>
    record && typeof key === 'string' && Object.hasOwn(record, key) ? record[key] : undefined;
  const states = own(table, access?.role);
  return [access?.state, '*'].some((state) => own(states, state)?.includes(permission));
}
