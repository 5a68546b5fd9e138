import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import S3rver from 's3rver';

const ANY_ORIGIN =
  '<CORSConfiguration><CORSRule><AllowedOrigin>*</AllowedOrigin><AllowedMethod>POST</AllowedMethod>' +
  '<AllowedHeader>*</AllowedHeader></CORSRule></CORSConfiguration>';

/** A server that speaks S3. It takes form posts, but does not read their policy. */
export async function startBucket() {
  const directory = mkdtempSync(join(tmpdir(), 'quire-bucket-'));
  const configureBuckets = [{ name: 'files', configs: [ANY_ORIGIN] }];
  const server = new S3rver({
    address: '127.0.0.1',
    port: 0,
    silent: true,
    directory,
    configureBuckets,
    vhostBuckets: false,
  });
  const { port } = await server.run();
  const keys = { accessKeyId: 'S3RVER', secretAccessKey: 'S3RVER' };
  return {
    options: {
      endpoint: `http://localhost:${port}`,
      region: 'us-east-1',
      bucket: 'files',
      pathStyle: true,
      ...keys,
    },
    async stop() {
      server.httpServer.closeAllConnections();
      await server.close();
      rmSync(directory, { recursive: true });
    },
  };
}
