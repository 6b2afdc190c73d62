import type { HttpBindings } from '@hono/node-server';
import { serveStatic } from '@hono/node-server/serve-static';
import { Hono, type HonoRequest } from 'hono';
import { installedPath } from '../support/installation.ts';
import { inLanguage } from '../support/language.ts';
import { pack } from './api/codec.ts';
import { type HostEvent, type Language, LANGUAGE_HEADER, LANGUAGES } from './api/protocol.ts';
import { ownOriginOnly, requireToken, strictHeaders } from './guards.ts';
import { answer, type Call, packFault } from './procedure.ts';
import { hostProcedures } from './procedures/registry.ts';
import type { Workspace } from './workspace.ts';

const PACKED = { 'content-type': 'application/vnd.msgpack', 'cache-control': 'no-store' };

function languageOf(request: HonoRequest): Language {
  return LANGUAGES.find((language) => language === request.header(LANGUAGE_HEADER)) ?? 'en';
}

async function callOf(request: HonoRequest<'/:feature/:name'>): Promise<Call> {
  const { feature, name } = request.param();
  return { feature, name, body: new Uint8Array(await request.arrayBuffer()) };
}

function eventStream(workspace: Workspace): ReadableStream<Uint8Array> {
  let unsubscribe: () => void;
  return new ReadableStream({
    start(controller) {
      const send = (event: HostEvent): void => controller.enqueue(pack(event));
      unsubscribe = workspace.subscribe(send);
      send({ kind: 'connected' });
    },
    cancel: () => unsubscribe(),
  });
}

/** The API, behind the token, and the window's own files. */
export function createRoutes(workspace: Workspace, token: string): Hono<{ Bindings: HttpBindings }> {
  const app = new Hono<{ Bindings: HttpBindings }>();
  app.use((context, next) => inLanguage(languageOf(context.req), next));
  app.use(strictHeaders, ownOriginOnly);
  app.use('/api/*', requireToken(token));

  app.get('/api/events', (context) => context.body(eventStream(workspace), 200, PACKED));

  app.post('/api/host/:feature/:name', async (context) => {
    const language = languageOf(context.req);
    const reply = await answer(hostProcedures, await callOf(context.req), { workspace, language });
    return context.body(reply, 200, PACKED);
  });

  app.post('/api/folder/:id/:feature/:name', async (context) => {
    const reply = await callOf(context.req)
      .then((call) => workspace.folder(context.req.param('id')).call(call, languageOf(context.req)))
      .catch(packFault);
    return context.body(reply, 200, PACKED);
  });

  app.post('/api/dropped', async (context) => {
    const reply = await workspace.imports
      .receive(context.req.query('name') ?? '', context.env.incoming)
      .then((output) => pack({ output }), packFault);
    return context.body(reply, 200, PACKED);
  });

  app.get('*', serveStatic({ root: installedPath('dist/renderer') }));
  return app;
}
