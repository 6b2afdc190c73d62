import type { DocumentView } from '../../core/host/api/document.ts';

/** `kumiki.json` decides, and else `REFINE` in `hecmw_ctrl.dat`. */
export function levelsOfRun(view?: DocumentView): number {
  return view?.project.refine ?? view?.files.refine ?? 0;
}
