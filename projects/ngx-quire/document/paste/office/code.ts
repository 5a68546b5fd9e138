import { escapeHtml } from 'ngx-quire/document';
import type { Block } from './nest-lists';
import type { Program } from './programs';

const CODE_FONT = /^[^,]*(?:\bmono\b|monospace|consolas|menlo|monaco|inconsolata|\bcode\b)/i;

/** Office suites have no markup for code but its font. Outside Google Docs, Courier is as often a letter's. */
export function isCodeFont(family: string, program: Program): boolean {
  if (program === 'spreadsheet') return false;
  return CODE_FONT.test(family) || (program === 'google' && /^[^,]*courier/i.test(family));
}

/** Makes one code block of each run of paragraphs that are all code, with the empty lines between them. */
export function joinCode(blocks: readonly Block[]): Block[] {
  const joined: Block[] = [];
  let lines: string[] = [];
  let gap: Block[] = [];
  const close = (): void => {
    const html = escapeHtml(lines.join('\n'));
    if (lines.length > 0) joined.push({ tag: 'pre', attributes: '', html });
    for (const block of gap) joined.push(block);
    lines = [];
    gap = [];
  };
  for (const block of blocks) {
    const isFree = /^(?:p|pre)$/.test(block.tag) && !block.level && !block.mayContinue;
    if (isFree && block.code) {
      lines.push('\n'.repeat(gap.length) + block.code);
      gap = [];
    } else if (isFree && block.html === '<br>' && lines.length > 0) gap.push(block);
    else {
      close();
      joined.push(block);
    }
  }
  close();
  return joined;
}
