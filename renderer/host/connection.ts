import { onScopeDispose, ref } from 'vue';
import { createClient } from '../../core/host/api/client.ts';
import type { HostEvent } from '../../core/host/api/protocol.ts';
import { i18n } from '../frame/i18n.ts';

/** Moves the token out of the address bar, to where a reload finds it. */
function takeToken(): string {
  const given = new URLSearchParams(location.hash.slice(1)).get('token');
  if (given) sessionStorage.setItem('token', given);
  history.replaceState(null, '', location.pathname);
  return sessionStorage.getItem('token') ?? '';
}

// A new launch on the same port differs in the fragment alone, which loads no page by itself.
window.addEventListener('hashchange', () => location.reload());

export const client = createClient(location.origin, takeToken(), () => i18n.global.locale.value);
export const { host } = client;
export const isDisconnected = ref(false);

const events = new EventTarget();

/** Listens to one kind of event for as long as the calling scope lives. */
export function onHostEvent<Kind extends HostEvent['kind']>(
  kind: Kind,
  listener: (event: Extract<HostEvent, { kind: Kind }>) => void,
): void {
  const pass = (event: Event): void => listener((event as CustomEvent).detail);
  events.addEventListener(kind, pass);
  onScopeDispose(() => events.removeEventListener(kind, pass));
}

async function receive(): Promise<void> {
  for await (const detail of client.events()) events.dispatchEvent(new CustomEvent(detail.kind, { detail }));
}

/** Resolves once events flow, so that none of those that later calls cause is missed. */
export function connect(): Promise<unknown> {
  const lose = (): void => void (isDisconnected.value = true);
  receive().then(lose, lose);
  return new Promise((resolve) => events.addEventListener('connected', resolve, { once: true }));
}
