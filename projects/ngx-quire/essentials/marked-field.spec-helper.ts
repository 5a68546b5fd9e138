import { mountField } from '../testing/field.spec-helper';

/** A field in whose value `‸` is the caret, or two of them are the ends of the selection. */
export async function mountMarked(html: string, providers) {
  const mounted = await mountField(html, undefined, providers);
  const { editor, body, field } = mounted;
  const [before, selected, after] = editor.getText().split('‸');
  const start = before.length;
  body.setValue(html.replaceAll('‸', ''));
  await field.select({ start, end: start + (after === undefined ? 0 : selected.length) });
  /** Runs a step: a key in braces, a format after a colon, or text to type. */
  const act = (step: string) => {
    const [, shift, key] = /^\{(Shift\+)?(\w+)\}$/.exec(step) ?? [];
    if (key) return field.press(key, { shift: !!shift });
    return step.startsWith(':') ? editor.format(...step.slice(1).split('=')) : field.type(step);
  };
  const htmlAfter = async (steps: string[]) => {
    for (const step of steps) await act(step);
    expect(mounted.errors).toEqual([]);
    return (await field.getHtml()).replaceAll('&nbsp;', ' ');
  };
  return { ...mounted, htmlAfter };
}
