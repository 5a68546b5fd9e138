import { jsonOf, noAddress, reasonIn, send } from './http';
import { UploadError } from './transport';
import type { HttpOptions, UploadTransport } from './transport';

export interface MultipartOptions extends HttpOptions {
  readonly url: string;
  /** Goes before an address that has no scheme or host, as TinyMCE's `images_upload_base_path` does. */
  readonly basePath?: string;
  /** `file` by default, as in Froala and TinyMCE. */
  readonly fieldName?: string;
  /** More fields of the form. */
  readonly fields?: Readonly<Record<string, string>>;
}

export function formOf(
  fields: Readonly<Record<string, string>>,
  name: string,
  file: File,
): FormData {
  const form = new FormData();
  for (const [key, value] of Object.entries(fields)) form.append(key, value);
  // Last: a bucket ignores whatever follows the file.
  form.append(name, file, file.name);
  return form;
}

/** Posts a form to a back end that answers `{ location }`, as for TinyMCE, or `{ link }`, as for Froala. */
export function multipartTransport(options: MultipartOptions): UploadTransport {
  const { basePath, fieldName = 'file', fields = {} } = options;
  return async ({ file, signal, onProgress }) => {
    const answer = await send({
      ...options,
      method: 'POST',
      body: formOf(fields, fieldName, file),
      signal,
      onProgress,
    });
    const { location, link } = jsonOf(answer);
    const address = location ?? link;
    if (typeof address !== 'string' || !address) {
      // Froala's own back ends report a failure with status 200.
      const reason = reasonIn(answer);
      throw reason ? new UploadError(reason) : noAddress();
    }
    const isWhole = /^(?:[a-z][a-z\d+.-]*:|\/\/)/i.test(address);
    return basePath && !isWhole
      ? `${basePath.replace(/\/$/, '')}/${address.replace(/^\//, '')}`
      : address;
  };
}
