type Granularity = 'grapheme' | 'word';
type Segment = Omit<Intl.SegmentData, 'input'>;

interface Segments extends Iterable<Segment> {
  containing(index: number): Segment | undefined;
}

/** For Firefox before 125. With no dictionary, each Han character is a word, and so is a run of Thai. */
const ROUGHLY = {
  grapheme: /\p{RI}{2}|.(?:\p{M}|\p{EMod}|\u200d\p{ExtPict}?)*/gsu,
  word: /\p{sc=Han}|(?:(?!\p{sc=Han})[\p{L}\p{N}\p{M}]['’]?)+/gu,
};

const segmenters: Partial<Record<Granularity, Intl.Segmenter>> = {};

/** Among words, `isWordLike` is false for what lies between them. */
export function segmentsOf(text: string, granularity: Granularity): Segments {
  if (Intl.Segmenter)
    return (segmenters[granularity] ??= new Intl.Segmenter('en', { granularity })).segment(text);
  const all = Array.from(text.matchAll(ROUGHLY[granularity]), ({ 0: segment, index }) => ({
    segment,
    index,
    isWordLike: true,
  }));
  const containing = (at: number): Segment | undefined =>
    all.find(({ segment, index }) => index <= at && at < index + segment.length);
  return Object.assign(all, { containing });
}
