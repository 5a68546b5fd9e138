import { ɵTRACKING as TRACKING } from 'ngx-quire/document/text';

export { TRACKING };

const { inserted, deleted, formatted, shape } = TRACKING;

/** Finds a tracked change in HTML. */
export const CHANGED = new RegExp(` (?:${inserted}|${deleted}|${formatted})="`);

/** Finds any markup of tracking in HTML, also on a line that only stands beside a change. */
export const TRACKED = new RegExp(`${CHANGED.source}| ${shape}="`);

/** Selects text whose deletion is proposed. */
export const DELETED_TEXT = `del[${deleted}]`;

export const isTrackingAttribute = (name: string): boolean =>
  Object.values<string>(TRACKING).includes(name);

/** The elements that exist only to carry tracking, where they have it. */
export const isTrackingWrapper = (name: string): boolean => /^(?:ins|del|span)$/.test(name);
