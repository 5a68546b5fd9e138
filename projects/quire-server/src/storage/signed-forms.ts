import { createHash, createHmac } from 'node:crypto';
import { checkBucket } from '../options';
import type { BucketOptions } from '../options';

export interface SignedFormRequest {
  /** The one object that the form can write. */
  readonly key: string;
  readonly maxBytes: number;
  /** The type that the object is served with. `application/octet-stream` by default. */
  readonly type?: string;
  /** 900 by default. */
  readonly expiresInSeconds?: number;
}

/** A browser posts the fields to the address, with the file last. */
export interface SignedForm {
  readonly url: string;
  readonly fields: Readonly<Record<string, string>>;
}

type Fields = Record<string, string>;
/** Takes the further conditions of a vendor, and gives the policy's JSON. */
type WritePolicy = (conditions: Fields) => string;

const hmac = (hash: string, key: string | Buffer, text: string): Buffer =>
  createHmac(hash, key).update(text).digest();
const base64 = (text: string): string => Buffer.from(text).toString('base64');

export function bucketAddress({ endpoint, bucket, pathStyle }: BucketOptions): string {
  const { protocol, host } = new URL(endpoint);
  return pathStyle ? `${protocol}//${host}/${bucket}` : `${protocol}//${bucket}.${host}`;
}

/** Amazon's signature version 4, and Alibaba's, which differs from it in its names alone. */
const VERSION_4 = {
  s3: {
    names: ['X-Amz-Algorithm', 'X-Amz-Credential', 'X-Amz-Date', 'Policy', 'X-Amz-Signature'],
    algorithm: 'AWS4-HMAC-SHA256',
    salt: 'AWS4',
    scope: ['s3', 'aws4_request'],
  },
  oss: {
    names: [
      'x-oss-signature-version',
      'x-oss-credential',
      'x-oss-date',
      'policy',
      'x-oss-signature',
    ],
    algorithm: 'OSS4-HMAC-SHA256',
    salt: 'aliyun_v4',
    scope: ['oss', 'aliyun_v4_request'],
  },
};

function signVersion4(
  options: BucketOptions,
  vendor: 's3' | 'oss',
  time: Date,
  writePolicy: WritePolicy,
): Fields {
  const { names, algorithm, salt, scope: ending } = VERSION_4[vendor];
  const [algorithmName, credentialName, dateName, policyName, signatureName] = names;
  const stamp = time.toISOString().replace(/[-:]|\.\d+/g, '');
  // Alibaba's endpoints have `oss-` before the region, and its signatures do not.
  const scope = [stamp.slice(0, 8), options.region.replace(/^oss-/, ''), ...ending];
  const fields = {
    [algorithmName]: algorithm,
    [credentialName]: [options.accessKeyId, ...scope].join('/'),
    [dateName]: stamp,
  };
  const policy = base64(writePolicy(fields));
  const key = scope.reduce<string | Buffer>(
    (last, part) => hmac('sha256', last, part),
    salt + options.secretAccessKey,
  );
  return {
    ...fields,
    [policyName]: policy,
    [signatureName]: hmac('sha256', key, policy).toString('hex'),
  };
}

export const tencentSignature = (secret: string, period: string, policyHash: string): string =>
  hmac('sha1', hmac('sha1', secret, period).toString('hex'), policyHash).toString('hex');

function signForTencent(
  options: BucketOptions,
  time: Date,
  expiry: Date,
  writePolicy: WritePolicy,
): Fields {
  const period = [time, expiry].map((each) => Math.floor(each.getTime() / 1000)).join(';');
  const fields = { 'q-sign-algorithm': 'sha1', 'q-ak': options.accessKeyId };
  const policy = writePolicy({ ...fields, 'q-sign-time': period });
  const signature = tencentSignature(
    options.secretAccessKey,
    period,
    createHash('sha1').update(policy).digest('hex'),
  );
  return {
    ...fields,
    'q-key-time': period,
    policy: base64(policy),
    'q-signature': signature,
  };
}

/** Signs a form with which a browser can put one file straight into the bucket. */
export function signUploadForm(options: BucketOptions, request: SignedFormRequest): SignedForm {
  checkBucket(options);
  const { key, maxBytes, type = 'application/octet-stream', expiresInSeconds = 900 } = request;
  if (!key || key.includes('${filename}')) throw new Error('The key must name one object.');
  const { vendor = 's3', bucket } = options;
  const time = new Date();
  const expiry = new Date(time.getTime() + expiresInSeconds * 1000);
  const writePolicy: WritePolicy = (own) =>
    JSON.stringify({
      expiration: expiry.toISOString().replace(/\.\d+/, ''),
      conditions: [
        ['content-length-range', 1, maxBytes],
        ...Object.entries({ 'Content-Type': type, bucket, ...own, key }).map(([name, value]) => ({
          [name]: value,
        })),
      ],
    });
  const signed =
    vendor === 'cos'
      ? signForTencent(options, time, expiry, writePolicy)
      : signVersion4(options, vendor, time, writePolicy);
  return { url: bucketAddress(options), fields: { key, 'Content-Type': type, ...signed } };
}
