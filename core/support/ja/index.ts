import type { Catalogue } from '../i18n.ts';
import commandLine from './cli.json' with { type: 'json' };

export const JAPANESE: Catalogue = { ...commandLine };
