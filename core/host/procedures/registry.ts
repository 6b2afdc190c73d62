import type { Registry } from '../procedure.ts';
import type { HostContext } from '../workspace.ts';
import { examples } from './examples.ts';
import { folders } from './folders.ts';
import { imports } from './imports.ts';
import { preferences } from './preferences.ts';
import { runs } from './runs.ts';
import { library } from './library.ts';
import { unitSystems } from './unit-systems.ts';

/** The calls that the host answers itself: `host.runs.start(...)` in the window. */
export const hostProcedures = {
  examples,
  folders,
  imports,
  preferences,
  runs,
  library,
  unitSystems,
} satisfies Registry<HostContext>;
