import { once } from 'node:events';
import { createServer } from 'node:http';

/** A proxy that passes nothing on. With its `env`, a CLI that calls home is refused, and shows in `asked`. */
export async function startRefusingProxy() {
  const asked = [];
  const refuse = ({ url, socket }) => {
    asked.push(url);
    socket.destroy();
  };
  const server = createServer(refuse).on('connect', refuse);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const url = `http://127.0.0.1:${server.address().port}`;
  return {
    asked,
    env: { HTTP_PROXY: url, HTTPS_PROXY: url, NO_PROXY: '127.0.0.1' },
    close: () => server.close(),
  };
}
