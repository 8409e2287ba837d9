import { z } from 'zod';

export const onOrOff = z.enum(['on', 'off']);

const HOST = /^(localhost|(\*\.)?[\w-]+(\.[\w-]+)+)(:(?<port>[1-9]\d{0,4}))?$/i;
const MAX_PORT = 65_535;

/** Whether a host, with or without a port, is this machine. */
export const isLoopback = (host: string) => /^(localhost|127(\.\d+){3})(:\d+)?$/i.test(host);

const host = z
  .string()
  .refine(
    (text) => HOST.test(text) && Number(HOST.exec(text)?.groups?.port ?? 0) <= MAX_PORT,
    'must be a host with no scheme or path, such as example.com, *.example.com or localhost:5432',
  );

export const isolationKeys = {
  isolation: onOrOff
    .optional()
    .describe(
      'Whether agents, and the checks that run beside them, work inside walls. By default they do not, but `init` writes `on`.',
    ),
  network: z
    .strictObject({
      allow: z
        .array(host)
        .default([])
        .describe('Further hosts, such as `example.com`, `*.example.com` or `localhost:5432`.'),
    })
    .prefault({})
    .describe('What can be reached from inside the walls, beside the model and the package registries.'),
  writable: z
    .array(z.string().regex(/^~?\/./, 'must be a folder that starts with / or ~/'))
    .default([])
    .describe('Further folders that can be written from inside the walls, beside the checkout and caches.'),
};
