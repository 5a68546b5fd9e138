import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { setTimeout } from 'node:timers/promises';

/** One person's way to a server on loopback, which a test can slow down, hold up and cut. */
export async function networkTo(api) {
  const sockets = new Set();
  const network = {
    url: '',
    delay: 0,
    isCut: false,
    /** While this is pending, nothing gets through, and nobody is told. */
    held: undefined,
    cut() {
      network.isCut = true;
      sockets.forEach((socket) => socket.destroy());
    },
    mend: () => (network.isCut = false),
    hold() {
      let release;
      network.held = new Promise((resolve) => (release = resolve));
      return release;
    },
    close() {
      network.cut();
      server.close();
    },
  };
  const carry = (from, to) => {
    let queue = Promise.resolve();
    const later = (action) => {
      const conditions = [network.held, network.delay > 0 && setTimeout(network.delay)];
      queue = Promise.all([queue, ...conditions]).then(action);
    };
    sockets.add(from);
    from.on('data', (chunk) => later(() => to.write(chunk)));
    from.on('error', () => undefined);
    from.on('close', () => {
      sockets.delete(from);
      later(() => to.end());
    });
  };
  const server = createServer({ noDelay: true }, (near) => {
    if (network.isCut) return void near.destroy();
    const far = connect({ port: Number(new URL(api).port), host: '127.0.0.1', noDelay: true });
    carry(near, far);
    carry(far, near);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  network.url = `http://127.0.0.1:${server.address().port}/api`;
  return network;
}
