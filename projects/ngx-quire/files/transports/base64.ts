/** For short content, such as a header's. Text is taken as UTF-8. */
export const base64 = (content: string | Uint8Array): string =>
  btoa(
    String.fromCharCode(
      ...(typeof content === 'string' ? new TextEncoder().encode(content) : content),
    ),
  );
