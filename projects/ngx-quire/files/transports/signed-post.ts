import { send } from './http';
import { formOf } from './multipart';
import type { UploadRequest, UploadTransport } from './transport';

/** What your server gives for one file. */
export interface SignedPost {
  /** Of the bucket. */
  readonly url: string;
  readonly fields: Readonly<Record<string, string>>;
  /** The file's address, or a function that gives it once the file is in the bucket. */
  readonly location: string | (() => Promise<string>);
}

/** Posts straight to Amazon S3, Alibaba OSS or Tencent COS, with a form that your server has signed. */
export function signedPostTransport(
  sign: (request: UploadRequest) => Promise<SignedPost>,
): UploadTransport {
  return async (request) => {
    const { file, signal, onProgress } = request;
    const { url, fields, location } = await sign(request);
    await send({ method: 'POST', url, body: formOf(fields, 'file', file), signal, onProgress });
    return typeof location === 'string' ? location : location();
  };
}
