const CHUNK = 2048;

/** How far two strings agree. Whole chunks compare at the speed of memory. */
function equalRun(limit: number, isEqual: (from: number, to: number) => boolean): number {
  let length = 0;
  for (let step = CHUNK; step >= 1; step /= 2) {
    while (length + step <= limit && isEqual(length, length + step)) length += step;
  }
  return length;
}

/** How many characters two long strings share at their start. */
export const sharedHead = (a: string, b: string): number =>
  equalRun(Math.min(a.length, b.length), (from, to) => a.slice(from, to) === b.slice(from, to));

/** The same at their end, short of the first `head` characters. */
export const sharedTail = (a: string, b: string, head: number): number =>
  equalRun(
    Math.min(a.length, b.length) - head,
    (from, to) =>
      a.slice(a.length - to, a.length - from) === b.slice(b.length - to, b.length - from),
  );
