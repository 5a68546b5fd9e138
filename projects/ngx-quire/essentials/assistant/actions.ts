import { ɵlineIcon as lineIcon } from 'ngx-quire/private/icons';
import type { AssistantAction } from './options';

export const ICON = /* @__PURE__ */ lineIcon(
  'M8.5 5l1.6 4.4L14.5 11l-4.4 1.6L8.5 17l-1.6-4.4L2.5 11l4.4-1.6zM15 2.5v4m-2-2h4',
);

const action = (name: string, label: string, task: string, path: string): AssistantAction => ({
  name,
  label,
  instruction: `${task} Keep the language of the text.`,
  icon: lineIcon(path),
});

/** The default actions. Their instructions are for a model, and are not translated. */
export const ASSISTANT_ACTIONS: readonly AssistantAction[] = /* @__PURE__ */ (() => [
  action(
    'improve',
    'Improve writing',
    `Make the text clearer, and keep its meaning.`,
    'M3 17l9-9m2-6v4m-2-2h4m1 5v3m-1.5-1.5h3M7 3v3M5.5 4.5h3',
  ),
  action(
    'fix',
    'Fix spelling and grammar',
    `Correct spelling and grammar, and change nothing else.`,
    'm4 10.5 4 4 8-9',
  ),
  action(
    'shorten',
    'Make shorter',
    `Make the text shorter, and keep what matters.`,
    'M3.5 7.5h13m-13 5h7',
  ),
  action(
    'lengthen',
    'Make longer',
    `Make the text longer, and invent no facts.`,
    'M3.5 4.5h13m-13 3.7h13m-13 3.6h13m-13 3.7h7',
  ),
  action(
    'formal',
    'Make more formal',
    `Rewrite the text in a formal tone.`,
    'M3 7h14v9H3zm4.5 0V4.5h5V7M3 11h14',
  ),
  action(
    'summarise',
    'Summarise',
    `Summarise the text.`,
    'M3.5 5h13M8 10h8.5M8 15h8.5M4 10h.7M4 15h.7',
  ),
  {
    ...action(
      'continue',
      'Continue writing',
      `Write what comes next, and repeat nothing.`,
      'M3.5 10h12m-4-4.5L16 10l-4.5 4.5',
    ),
    appends: true,
  },
])();
