import { ReadableStream } from 'node:stream/web';
import { TextDecoder } from 'node:util';
import { Subject, of, throwError } from 'rxjs';
import { readAnswer } from './read-answer';

// jsdom has none.
Object.assign(globalThis, { TextDecoder });

async function read(answer, { signal } = new AbortController()) {
  let text = '';
  await readAnswer(answer, signal, (part) => (text += part));
  return text;
}

async function* generate(...parts) {
  yield* parts;
}

it('reads each kind of answer, and a letter whose bytes come apart', async () => {
  const bytes = [[0xc3], [0xa4, 0x62]].map((part) => Uint8Array.from(part));
  const answers = ['äb', generate('ä', 'b'), of('ä', 'b'), ReadableStream.from(bytes)];
  for (const answer of answers) expect(await read(answer)).toBe('äb');
});

it('lets go of its source when it is aborted', async () => {
  const asking = new AbortController();
  const cancel = jest.fn();
  const subject = new Subject();
  const texts = [read(subject, asking), read(new ReadableStream({ cancel }), asking)];
  subject.next('a');
  asking.abort();
  expect(await Promise.all(texts)).toEqual(['a', '']);
  expect([subject.observed, cancel.mock.calls.length]).toEqual([false, 1]);
});

it('passes a failure on, and says what an answer must be', async () => {
  await expect(read(throwError(() => new Error('down')))).rejects.toThrow('down');
  await expect(read(undefined)).rejects.toThrow('must give a string');
  await expect(read(of({ text: 'a' }))).rejects.toThrow('Each part of an answer');
});
