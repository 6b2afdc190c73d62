import { timingSafeEqual } from 'node:crypto';
import type { HttpBindings } from '@hono/node-server';
import type { MiddlewareHandler } from 'hono';
import { secureHeaders } from 'hono/secure-headers';
import { t } from '../support/i18n.ts';

/** Refuses a foreign Host, which is how DNS rebinding arrives, and any page but the workbench's own. */
export const ownOriginOnly: MiddlewareHandler<{ Bindings: HttpBindings }> = async (context, next) => {
  const { localPort } = context.env.incoming.socket;
  const host = context.req.header('host');
  const origin = context.req.header('origin');
  const isOwnHost = host === `127.0.0.1:${localPort}` || host === `localhost:${localPort}`;
  if (!isOwnHost || (origin !== undefined && origin !== `http://${host}`))
    return context.text(t`only the workbench's own window is served`, 403);
  return next();
};

export function requireToken(token: string): MiddlewareHandler {
  const expected = Buffer.from(`Bearer ${token}`);
  return async (context, next) => {
    const given = Buffer.from(context.req.header('authorization') ?? '');
    if (given.length !== expected.length || !timingSafeEqual(given, expected))
      return context.text(t`open the whole address that Kumiki printed, with its token`, 401);
    return next();
  };
}

export const strictHeaders = secureHeaders({
  strictTransportSecurity: false,
  contentSecurityPolicy: {
    defaultSrc: ["'none'"],
    scriptSrc: ["'self'"],
    // The component kit writes its style sheets at run time.
    styleSrc: ["'self'", "'unsafe-inline'"],
    imgSrc: ["'self'", 'data:', 'blob:'],
    connectSrc: ["'self'"],
    baseUri: ["'none'"],
    formAction: ["'none'"],
    frameAncestors: ["'none'"],
  },
});
