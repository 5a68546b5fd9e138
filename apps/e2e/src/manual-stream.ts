import type { AssistantRequest } from 'ngx-quire/essentials';

interface Call {
  readonly request: AssistantRequest;
  /** Sends the answer, a part at a time. */
  readonly answer: ReadableStreamDefaultController<string>;
}

/** A `stream` function whose answers a test writes, through `window.calls`. */
export function manualStream(): (request: AssistantRequest) => ReadableStream<string> {
  const calls: Call[] = [];
  Object.assign(window, { calls });
  return (request) => new ReadableStream({ start: (answer) => calls.push({ request, answer }) });
}
