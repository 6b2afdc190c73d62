import { t } from '../../../../support/i18n.ts';
import type { Keyword, Keywords } from '../draft.ts';
import { requireNoRows } from '../values.ts';
import { ANALYSIS_KEYWORDS } from './analysis.ts';
import { CONDITION_KEYWORDS } from './conditions.ts';
import { MATERIAL_KEYWORDS } from './materials.ts';
import { OUTPUT_KEYWORDS } from './output.ts';
import { SOLVER_KEYWORDS } from './solver.ts';
import { STEP_KEYWORDS } from './step.ts';

function each(names: string, keyword: Keyword): Keywords {
  const words = names.trim().split(/\s+/);
  return Object.fromEntries(words.map((name) => [name, keyword]));
}

/** The properties of a material that Kumiki lacks. */
export const OTHER_PROPERTIES =
  'PLASTIC HYPERELASTIC VISCOELASTIC TRS CREEP FLUID USER_MATERIAL SPRING_A SPRING_D DASHPOT_A DASHPOT_D';

const UNSUPPORTED = each(
  `SPRING ULOAD ELEMENT_ACTIVATION CONTACT CONTACT_INTERFERENCE EMBED COUPLE ORIENTATION
   ${OTHER_PROPERTIES}
   FIXTEMP CFLUX DFLUX SFLUX FILM SFILM RADIATE SRADIATE WELD_LINE VELOCITY ACCELERATION FLOAD`,
  { read: ({ header }) => header.refuse() },
);

/** Settings that FrontISTR reads, but uses only in other analyses. */
const IDLE = each(
  `EIGEN EIGENREAD DYNAMIC DAMPING HEAT CONTACT_ALGO CONTACT_PARAM NONLINEAR_SOLVER AUTOINC_PARAM TIME_POINTS
   ELEMOPT MPC`,
  {
    read: ({ header }, { reporter }) =>
      reporter.warn(t`!${header.keyword} has no effect on a linear static analysis`, header.place),
  },
);

/** A `!` with no word is often meant as a comment, but FrontISTR drops the rows that follow it. */
const remark: Keyword = {
  read({ header, rows }, { reporter }) {
    if (rows.length > 0) throw header.strayMark();
    const word = header.parameters.at(0)?.name ?? '';
    if (word !== '' && Object.hasOwn(KEYWORDS, word))
      reporter.warn(t`this line is ignored, since a blank parts ${word} from its !`, header.place);
  },
};

/** Every keyword that FrontISTR's control file has, apart from `!INCLUDE` and `!END`. */
export const KEYWORDS: Keywords = {
  ...UNSUPPORTED,
  ...IDLE,
  // Small strains have one measure, so OUTPUT_SSTYPE has nothing to choose.
  ...each('ECHO OUTPUT_SSTYPE', { read: (block) => requireNoRows(block) }),
  ...each('NODE_OUTPUT ELEMENT_OUTPUT', { read: () => undefined }),
  '': remark,
  ...ANALYSIS_KEYWORDS,
  ...STEP_KEYWORDS,
  ...SOLVER_KEYWORDS,
  ...MATERIAL_KEYWORDS,
  ...CONDITION_KEYWORDS,
  ...OUTPUT_KEYWORDS,
};
