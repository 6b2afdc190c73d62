import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { getRequestListener } from '@hono/node-server';
import { UserError } from '../support/errors.ts';
import { t } from '../support/i18n.ts';
import { languageOfEnvironment } from '../support/language.ts';
import { createRoutes } from './routes.ts';
import { Workspace } from './workspace.ts';

export interface HostOptions {
  /** The folder to show first. */
  readonly folder?: string;
  /** Any free one where absent. */
  readonly port?: number;
}

export interface Host {
  readonly origin: string;
  readonly token: string;
  /** What a window opens. The token is in the fragment, which no request or referrer carries. */
  readonly address: string;
  close(): Promise<void>;
}

export async function startHost({ folder, port = 0 }: HostOptions = {}): Promise<Host> {
  const workspace = new Workspace();
  const first = folder === undefined ? undefined : await workspace.openFolder(folder);
  workspace.startFolder = first?.path;
  const token = randomBytes(32).toString('base64url');
  const server = createServer(
    getRequestListener(createRoutes(workspace, token).fetch, { overrideGlobalObjects: false }),
  );
  await once(server.listen(port, '127.0.0.1'), 'listening').catch((error: NodeJS.ErrnoException) => {
    throw new UserError(t`port ${port} cannot be used (${error.code ?? error.message})`);
  });
  first?.readAhead(languageOfEnvironment());
  const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  return {
    origin,
    token,
    address: `${origin}/#token=${token}`,
    async close() {
      server.close();
      server.closeAllConnections();
      await workspace.close();
    },
  };
}
