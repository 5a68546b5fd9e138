import { escapeHtml } from 'ngx-quire/document';
import type {
  AssistantOptions,
  AssistantRequest,
  ContentTemplate,
  MergeField,
} from 'ngx-quire/essentials';

export const SAMPLE_FIELDS: readonly MergeField[] = [
  { name: 'customer.firstName', label: 'First name', group: 'Customer', sample: 'Ada' },
  { name: 'customer.lastName', label: 'Last name', group: 'Customer', sample: 'Lovelace' },
  { name: 'customer.company', label: 'Company', group: 'Customer', sample: 'Babbage & Co.' },
  { name: 'order.number', label: 'Order number', group: 'Order', sample: 'A-1843' },
  { name: 'order.total', label: 'Total', group: 'Order', sample: '£240.00' },
  { name: 'order.date', label: 'Delivery date', group: 'Order', sample: '10 December' },
];

export const SAMPLE_TEMPLATES: readonly ContentTemplate[] = [
  {
    label: 'Order confirmation',
    description: 'A letter with merge fields',
    html:
      '<p>Dear {{customer.firstName}},</p>' +
      '<p>Thank you for your order <strong>{{order.number}}</strong> of {{order.total}}. It will reach you on {{order.date}}.</p>',
  },
  {
    label: 'Meeting notes',
    description: 'Agenda, decisions and next steps',
    html:
      '<h2>Meeting notes</h2><h3>Agenda</h3><ol><li>First topic</li></ol>' +
      '<h3>Decisions</h3><ul><li>What was agreed</li></ul>' +
      '<h3>Next steps</h3><table><tr><th>What</th><th>Who</th><th>When</th></tr><tr><td></td><td></td><td></td></tr></table>',
  },
  {
    label: 'Sign-off',
    description: 'The end of a letter',
    html: '<p>Kind regards,<br>The Quire team</p>',
  },
];

type Swaps = Readonly<Record<string, string>>;

const SPELLING: Swaps = {
  teh: 'the',
  recieve: 'receive',
  seperate: 'separate',
  definately: 'definitely',
  alot: 'a lot',
};
const BREVITY: Swaps = {
  'in order to': 'to',
  'at this point in time': 'now',
  'due to the fact that': 'because',
  'very ': '',
  'really ': '',
};
const FORMALITY: Swaps = {
  Hi: 'Dear',
  Thanks: 'Thank you',
  thanks: 'thank you',
  'a lot of': 'many',
  get: 'receive',
};
const FILLER = 'This sentence comes from the stand-in, where a model would write more.';

/** Swaps words in the text, and leaves the tags alone. */
function swapped(html: string, swaps: Swaps): string {
  const pattern = new RegExp(`<[^>]*>|\\b(?:${Object.keys(swaps).join('|')})\\b`, 'g');
  return html.replace(pattern, (found) => swaps[found] ?? found);
}

function answerTo({ action, instruction, html, text }: AssistantRequest): string {
  switch (action) {
    case 'fix':
      return swapped(html, SPELLING);
    case 'improve':
    case 'shorten':
      return swapped(html, { ...SPELLING, ...BREVITY });
    case 'formal':
      return swapped(html, FORMALITY);
    case 'lengthen':
      return `${html} ${FILLER}`;
    case 'summarise':
      return `<strong>In short:</strong> ${escapeHtml(text.split(/(?<=[.!?])\s|\n/)[0])}`;
    case 'continue':
      return FILLER;
    default:
      return `<p>The stand-in cannot follow a request. A model would have been asked to:</p><blockquote><p>${escapeHtml(instruction)}</p></blockquote>`;
  }
}

/** A stand-in for a language model. It swaps a few words by fixed rules, and sends them a few at a time. */
async function* standIn(request: AssistantRequest): AsyncGenerator<string> {
  for (const part of answerTo(request).match(/[^]{1,12}/g) ?? []) {
    await new Promise((resolve) => setTimeout(resolve, 70));
    yield part;
  }
}

export const STAND_IN_ASSISTANT: AssistantOptions = {
  stream: standIn,
  label: 'Assistant (stand-in)',
  notice:
    'A stand-in, not a language model: it swaps a few words by fixed rules. Nothing leaves this page.',
};
