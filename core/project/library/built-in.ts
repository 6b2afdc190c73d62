import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { installedPath } from '../../support/installation.ts';
import { currentLanguage } from '../../support/language.ts';
import type { LibraryMaterial, MaterialRecord } from './library-material.ts';

interface BuiltInRecord extends MaterialRecord {
  readonly japaneseSource: string;
}

/** They are read from the installation and never copied to the user's file, so an update renews them alone. */
export function readBuiltInMaterials(): LibraryMaterial[] {
  const folder = installedPath('resources', 'materials');
  return readdirSync(folder)
    .filter((name) => name.endsWith('.json'))
    .sort()
    .flatMap((name) => JSON.parse(readFileSync(join(folder, name), 'utf8')) as BuiltInRecord[])
    .map(({ source, japaneseSource, ...record }) => ({
      ...record,
      source: currentLanguage() === 'ja' ? japaneseSource : source,
      origin: 'built-in',
    }));
}
