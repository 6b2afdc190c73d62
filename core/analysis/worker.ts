// The entry of a solver thread. It imports every module that defines a task.
import '../fem/assembly.ts';
import '../fem/recovery.ts';
import '../linalg/direct/multifrontal.ts';
import '../linalg/preconditioners/block-diagonal.ts';
import '../linalg/preconditioners/ssor.ts';
import '../linalg/sparse/block-matrix.ts';
import '../linalg/sparse/multiply.ts';
import '../linalg/sparse/product.ts';
import { serveTeam } from '../linalg/threads/serve.ts';
import '../linalg/vectors.ts';
import { inheritLanguage } from '../support/language.ts';

await inheritLanguage();
serveTeam();
