const SIZE = 24;
const FONT = `${SIZE}px "Apple Color Emoji", "Segoe UI Emoji", "Noto Color Emoji", sans-serif`;

/** Makes a test of whether the device has a picture for an emoji. Where that cannot be found out, all pass. */
export function emojiTest(): (emoji: string) => boolean {
  const context =
    typeof OffscreenCanvas === 'undefined'
      ? null
      : new OffscreenCanvas(SIZE, SIZE).getContext('2d', { willReadFrequently: true });
  if (!context) return () => true;
  context.font = FONT;
  context.textBaseline = 'top';
  const pixels = (emoji: string, color: string): string => {
    context.clearRect(0, 0, SIZE, SIZE);
    context.fillStyle = color;
    context.fillText(emoji, 0, 0);
    return context.getImageData(0, 0, SIZE, SIZE).data.join();
  };
  const { width } = context.measureText('😀');
  // The box for a missing one takes the pen's colour, and a sequence that the font lacks falls into its parts.
  const isDrawn = (emoji: string): boolean =>
    context.measureText(emoji).width < width * 1.5 &&
    pixels(emoji, '#f00') === pixels(emoji, '#00f') &&
    pixels(emoji, '#f00') !== pixels('', '#f00');
  return isDrawn('😀') ? isDrawn : () => true;
}
