import { once } from 'node:events';
import { createServer } from 'node:http';
import { connect } from 'node:net';
import { startWorld } from '../../e2e/world.js';

test('behind a proxy, the built command reaches GitHub through it', async () => {
  const world = await startWorld({ workflows: false });
  const asked = [];
  const proxy = createServer().on('connect', ({ url }, client) => {
    asked.push(url);
    client.write('HTTP/1.1 200 OK\r\n\r\n');
    client
      .on('error', () => {})
      .pipe(connect(new URL(world.hub.url).port, '127.0.0.1'))
      .pipe(client);
  });
  await once(proxy.listen(0, '127.0.0.1'), 'listening');
  try {
    // Only the proxy is ever connected to. The toolkit would not send a loopback address through it.
    const env = {
      http_proxy: `http://127.0.0.1:${proxy.address().port}`,
      GITHUB_API_URL: 'http://github.invalid/api/v3',
      GITHUB_GRAPHQL_URL: '',
    };
    expect((await world.cli(['status', '--epic', '1', '--json'], { env })).json.stage).toBe('new');
    expect(asked[0]).toBe('github.invalid:80');
  } finally {
    proxy.close();
  }
});
