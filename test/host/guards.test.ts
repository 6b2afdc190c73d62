import { mkdirSync, readdirSync, readFileSync, renameSync, symlinkSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { pack } from '../../core/host/api/codec.ts';
import { testHost } from './test-host.ts';

const OUTSIDE = /(out of|outside) the opened folder/;

function send(origin, headers, path = '/api/host/examples/list', method = 'POST') {
  return new Promise<{ status; headers }>((resolve, reject) => {
    request(origin, { path, method, headers }, (response) => {
      resolve({ status: response.statusCode, headers: response.headers });
      response.destroy();
    })
      .on('error', reject)
      .end(method === 'POST' ? pack(undefined) : undefined);
  });
}

function edit(path, from, to) {
  const text = readFileSync(path, 'utf8');
  expect(text).toContain(from);
  writeFileSync(path, text.replace(from, to));
}

describe('requests', () => {
  test('need the token', async () => {
    const { server } = await testHost();
    expect((await send(server.origin, { authorization: `Bearer ${server.token}` })).status).toBe(200);
    expect((await send(server.origin, {})).status).toBe(401);
    expect((await send(server.origin, { authorization: `Bearer ${'x'.repeat(43)}` })).status).toBe(401);
    expect((await send(server.origin, {}, '/api/events', 'GET')).status).toBe(401);
  });

  test('from a foreign Host or Origin are refused, token or not', async () => {
    const { server } = await testHost();
    const status = async (headers) =>
      (await send(server.origin, { authorization: `Bearer ${server.token}`, ...headers })).status;
    expect(await status({ origin: server.origin })).toBe(200);
    expect(await status({ host: `foreign.example:${new URL(server.origin).port}` })).toBe(403);
    for (const origin of ['http://foreign.example', 'http://127.0.0.1:1', 'null'])
      expect(await status({ origin })).toBe(403);
  });

  test('get no file from beyond the page, and a policy that allows no foreign script', async () => {
    const { server } = await testHost();
    for (const path of ['/../../package.json', '/..%2f..%2fpackage.json', '/%2e%2e/%2e%2e/package.json'])
      expect((await send(server.origin, {}, path, 'GET')).status).toBeOneOf([400, 404]);
    const { headers } = await send(server.origin, {}, '/', 'GET');
    expect(headers['content-security-policy']).toMatch(/default-src 'none'; script-src 'self';/);
  });

  test('are checked', async () => {
    const { client, id } = await testHost();
    await expect(client.folder('other').mesh.summary()).rejects.toThrow('not open');
    await expect(client.host.runs.start({ folder: id, threads: 0 })).rejects.toThrow('not valid');
    await expect(client.host.runs.constructor()).rejects.toThrow('unknown request');
    await expect(client.host.examples.copy({ name: '..' })).rejects.toThrow('unknown example');
  });
});

describe('a file outside the opened folder is refused', () => {
  const escapes = {
    'when the deck names it': (folder, scratch) => {
      renameSync(join(folder, 'model.msh'), join(scratch, 'deck.msh'));
      edit(join(folder, 'hecmw_ctrl.dat'), 'model.msh', '../deck.msh');
    },
    'when the mesh includes it': (folder, scratch) => {
      writeFileSync(join(scratch, 'more.msh'), '!NGROUP, NGRP=MORE\n 1\n');
      edit(join(folder, 'model.msh'), '!END', '!INCLUDE, INPUT=../more.msh\n!END');
    },
    'when a link leads to it': (folder, scratch) => {
      mkdirSync(join(scratch, 'meshes'));
      renameSync(join(folder, 'model.msh'), join(scratch, 'meshes/model.msh'));
      symlinkSync(join(scratch, 'meshes'), join(folder, 'meshes'), 'junction');
      edit(join(folder, 'hecmw_ctrl.dat'), 'model.msh', 'meshes/model.msh');
    },
  };

  test.each(Object.keys(escapes))('%s', async (name) => {
    const { folder, scratch, api, solve } = await testHost();
    await api.document.read();
    escapes[name](folder, scratch);
    await expect(api.document.read()).rejects.toThrow(OUTSIDE);
    expect(await solve()).toMatchObject({
      state: 'failed',
      fault: { message: expect.stringMatching(OUTSIDE) },
    });
  });

  test('when a run would write it', async () => {
    const { folder, scratch, solve } = await testHost();
    edit(join(folder, 'hecmw_ctrl.dat'), 'model.res', '../kept.res');
    writeFileSync(join(scratch, 'kept.res.0.1'), 'kept');
    expect(await solve()).toMatchObject({
      state: 'failed',
      fault: { message: expect.stringMatching(OUTSIDE) },
    });
    // `data` is the user data folder, which lists the recent folders.
    expect(readdirSync(scratch).sort()).toEqual(['data', 'deck', 'kept.res.0.1']);
    expect(readFileSync(join(scratch, 'kept.res.0.1'), 'utf8')).toBe('kept');
  });
});
