import type { folderProcedures } from '../folder/procedures/registry.ts';
import type { hostProcedures } from '../procedures/registry.ts';
import { pack, unpack, unpackStream } from './codec.ts';
import { type Fault, type HostEvent, type Language, LANGUAGE_HEADER, type Reply } from './protocol.ts';

type Remote<Registry> = {
  readonly [Feature in keyof Registry]: {
    readonly [Name in keyof Registry[Feature]]: Registry[Feature][Name] extends {
      run(input: never, context: never): infer Output;
      readonly input: { readonly _input: infer Input };
    }
      ? (input: Input) => Promise<Awaited<Output>>
      : never;
  };
};

export type HostApi = Remote<typeof hostProcedures>;
export type FolderApi = Remote<typeof folderProcedures>;

export interface Client {
  readonly host: HostApi;
  folder(id: string): FolderApi;
  /** Streams a file to the host, and gives the path of its temporary copy there. */
  upload(file: File, signal?: AbortSignal): Promise<string>;
  /** Ends or throws when the host goes away. */
  events(signal?: AbortSignal): AsyncGenerator<HostEvent>;
}

/** A call that the host refused, or that failed there. */
export class HostError extends Error {
  readonly fault: Fault;

  constructor(fault: Fault) {
    super(fault.message);
    this.name = 'HostError';
    this.fault = fault;
  }
}

function byName(make: (name: string) => unknown): unknown {
  return new Proxy({}, { get: (_, name) => (typeof name === 'string' ? make(name) : undefined) });
}

export function createClient(origin: string, token: string, language: () => Language): Client {
  async function request(path: string, init: RequestInit): Promise<Response> {
    const headers = { authorization: `Bearer ${token}`, [LANGUAGE_HEADER]: language() };
    const response = await fetch(`${origin}/api/${path}`, { ...init, headers });
    if (!response.ok) throw new HostError({ message: await response.text() });
    return response;
  }

  async function post(path: string, init: RequestInit): Promise<unknown> {
    const response = await request(path, { method: 'POST', ...init });
    const { output, fault } = unpack(new Uint8Array(await response.arrayBuffer())) as Reply;
    if (fault) throw new HostError(fault);
    return output;
  }

  const remote = (prefix: string): unknown =>
    byName((feature) =>
      byName((name) => (input: unknown) => post(`${prefix}/${feature}/${name}`, { body: pack(input) })),
    );

  return {
    host: remote('host') as HostApi,
    folder: (id) => remote(`folder/${id}`) as FolderApi,
    upload: (file, signal) =>
      post(`dropped?name=${encodeURIComponent(file.name)}`, { body: file, signal }) as Promise<string>,
    async *events(signal) {
      const { body } = await request('events', { signal });
      if (body) yield* unpackStream(body) as AsyncGenerator<HostEvent>;
    },
  };
}
