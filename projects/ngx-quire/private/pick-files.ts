/** Opens the browser's file chooser. Resolves with nothing if the person cancels. */
export function pickFiles(host: Element, accept: string, multiple: boolean): Promise<File[]> {
  const input = Object.assign(host.ownerDocument.createElement('input'), {
    type: 'file',
    accept,
    multiple,
    hidden: true,
  });
  // Safari reports the choice only for an input that is in the page.
  host.append(input);
  return new Promise<File[]>((resolve) => {
    input.onchange = input.oncancel = (event) => {
      // A dialog around it would take `cancel` for its own.
      event.stopPropagation();
      resolve([...(input.files ?? [])]);
    };
    input.click();
  }).finally(() => input.remove());
}
