import { ɵserialize as serialize, ɵhtmlOf as htmlOf } from 'ngx-quire/document';
import { ɵsanitize as sanitize } from 'ngx-quire/document/safe';
import {
  ɵMAX_DEPTH as MAX_DEPTH,
  ɵMAX_LENGTH as MAX_LENGTH,
  ɵlimitPassedBy as limitPassedBy,
} from 'ngx-quire/document/text';
import { filtersFor } from './content-rules';
import type { ContentRules } from './schema';

/**
 * The value that an editor with these rules would give for the HTML: sanitised, filtered and
 * canonical. It needs a DOM, but no editor. Frames are kept only from `embedHosts`.
 */
export function applyContentRules(
  html: string,
  rules: ContentRules,
  embedHosts: readonly string[] = [],
): string {
  const { input, output } = filtersFor(rules);
  const limit = limitPassedBy(html);
  if (limit === 'length') throw new Error(`The HTML has more than ${MAX_LENGTH} characters.`);
  if (limit === 'depth') throw new Error(`The HTML is nested more than ${MAX_DEPTH} levels deep.`);
  const entered = input.apply(htmlOf(sanitize(html, embedHosts).body));
  return output.apply(serialize(sanitize(entered, embedHosts).body));
}
