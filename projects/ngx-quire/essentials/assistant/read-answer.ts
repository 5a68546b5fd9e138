import type { Subscribable } from 'rxjs';
import type { AssistantAnswer } from './options';

type Part = string | Uint8Array;

function readObservable(
  source: Subscribable<string>,
  signal: AbortSignal,
  add: (part: Part) => void,
): Promise<void> {
  return new Promise((resolve, reject) => {
    const next = (part: Part): void => {
      try {
        add(part);
      } catch (error) {
        reject(error);
      }
    };
    const subscription = source.subscribe({ next, error: reject, complete: resolve });
    const stop = (): void => {
      subscription.unsubscribe();
      resolve();
    };
    if (signal.aborted) stop();
    else signal.addEventListener('abort', stop);
  });
}

/** Not with `for await`, which Safari lacks for streams. */
async function readStream(
  stream: ReadableStream<Part>,
  signal: AbortSignal,
  add: (part: Part) => void,
): Promise<void> {
  const reader = stream.getReader();
  const stop = (): void => void reader.cancel().catch(() => undefined);
  if (signal.aborted) stop();
  else signal.addEventListener('abort', stop);
  for (let next = await reader.read(); !next.done; next = await reader.read()) add(next.value);
}

/** Hands on each part of an answer as text, until it ends or `signal` is aborted. */
export async function readAnswer(
  answer: AssistantAnswer,
  signal: AbortSignal,
  onText: (text: string) => void,
): Promise<void> {
  let decoder: TextDecoder | undefined;
  const add = (part: Part): void => {
    if (signal.aborted) return;
    if (typeof part === 'string') return onText(part);
    if (!ArrayBuffer.isView(part))
      throw new Error('Each part of an answer must be a string or a Uint8Array.');
    onText((decoder ??= new TextDecoder()).decode(part, { stream: true }));
  };
  if (typeof answer === 'string') return add(answer);
  if (typeof answer === 'object' && answer !== null) {
    if ('getReader' in answer) return readStream(answer, signal, add);
    if ('subscribe' in answer) return readObservable(answer, signal, add);
    if (Symbol.asyncIterator in answer) {
      for await (const part of answer) {
        add(part);
        if (signal.aborted) break;
      }
      return;
    }
  }
  throw new Error(
    'The `stream` of the assistant must give a string, an async iterable, a ReadableStream or an Observable.',
  );
}
