import type { Catalogue } from '../i18n.ts';
import analysis from './analysis.json' with { type: 'json' };
import cad from './cad.json' with { type: 'json' };
import cli from './cli.json' with { type: 'json' };
import exporting from './export.json' with { type: 'json' };
import formats from './formats.json' with { type: 'json' };
import frontistr from './frontistr.json' with { type: 'json' };
import host from './host.json' with { type: 'json' };
import mesh from './mesh.json' with { type: 'json' };
import model from './model.json' with { type: 'json' };
import project from './project.json' with { type: 'json' };

export const JAPANESE: Catalogue = {
  ...analysis,
  ...cad,
  ...cli,
  ...exporting,
  ...formats,
  ...frontistr,
  ...host,
  ...mesh,
  ...model,
  ...project,
};
