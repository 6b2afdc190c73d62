// Builds everything into dist/.
import { buildKernels } from './build-kernels.js';

await buildKernels();
