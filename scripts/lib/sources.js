import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';

/** The files at or under these paths, in a fixed order. */
export function filesUnder(paths) {
  return paths.filter(existsSync).flatMap((path) => {
    if (!statSync(path).isDirectory()) return [path];
    return filesUnder(
      readdirSync(path)
        .sort()
        .map((name) => join(path, name)),
    );
  });
}

/** Changes whenever a file at or under these paths does. */
export function fingerprint(paths) {
  const hash = createHash('sha256');
  for (const file of filesUnder(paths)) hash.update(`${file}\0`).update(readFileSync(file));
  return hash.digest('hex');
}
