import { ɵfirstIndex as firstIndex } from 'ngx-quire/document';

export interface ClockRange<Value> {
  readonly from: number;
  /** The first clock after it. */
  readonly to: number;
  readonly value: Value;
}

/** Values for stretches of the units that Yjs numbers by client and clock. */
export class ClockRanges<Value> {
  private readonly clients = new Map<number, ClockRange<Value>[]>();

  /** Whether all of a stretch has this value, where having none counts as `null`. It may wrongly say no. */
  isAll(client: number, from: number, to: number, value: Value | null): boolean {
    const ranges = this.clients.get(client);
    const next = ranges?.[firstIndex(ranges, (range) => range.to > from)];
    if (!next || next.from >= to) return value === null;
    return next.from <= from && next.to >= to && next.value === value;
  }

  /** The clients that have a value other than `null` for all their future clocks. */
  openClients(): number[] {
    return [...this.clients].flatMap(([client, ranges]) => {
      const { to, value } = ranges[ranges.length - 1];
      return to === Infinity && value !== null ? client : [];
    });
  }

  /** Replaces what the stretch had. */
  set(client: number, range: ClockRange<Value>): void {
    const ranges = this.clients.get(client) ?? [];
    this.clients.set(client, ranges);
    const first = firstIndex(ranges, ({ to }) => to > range.from);
    const end = firstIndex(ranges, ({ from }) => from >= range.to);
    const parts = [range];
    if (first < end && ranges[first].from < range.from)
      parts.unshift({ ...ranges[first], to: range.from });
    if (first < end && ranges[end - 1].to > range.to)
      parts.push({ ...ranges[end - 1], from: range.to });
    ranges.splice(first, end - first, ...parts);
  }

  /** The stretch in parts, in order. A part without a value has `undefined`. */
  cut(client: number, from: number, to: number): ClockRange<Value | undefined>[] {
    const ranges = this.clients.get(client) ?? [];
    const parts: ClockRange<Value | undefined>[] = [];
    let index = firstIndex(ranges, (range) => range.to > from);
    for (let at = from; at < to; at = parts[parts.length - 1].to) {
      const next = ranges[index] as ClockRange<Value> | undefined;
      if (!next || next.from > at) {
        parts.push({ from: at, to: Math.min(next?.from ?? to, to), value: undefined });
      } else {
        parts.push({ from: at, to: Math.min(next.to, to), value: next.value });
        index++;
      }
    }
    return parts;
  }
}
