export interface Widget<Data = unknown> {
  readonly name: string;
  parse(stored: unknown): Data;
}
