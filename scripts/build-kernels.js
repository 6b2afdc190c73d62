// Compiles the AssemblyScript kernels for one shared 64-bit memory.
import asc from 'assemblyscript/asc';
import binaryen from 'assemblyscript/binaryen';

const WASM64 = 2;

/** 16 GiB, the most that V8 allows. */
const MAX_PAGES = 2 ** 18;

/** The kernels' helpers must vanish into their loops; `@inline` would say so, but is not TypeScript. */
const INLINED_SIZE = 160;

/** The compiler has a 64-bit target, but no flag that selects it. */
class Memory64 {
  afterParse() {
    this.program.options.target = WASM64;
  }

  afterCompile(module) {
    module.setFeatures(module.getFeatures() | binaryen.Features.Memory64);
    module.setMemory(1, MAX_PAGES, null, [], true, true, '0');
    module.addMemoryImport('0', 'env', 'memory', true);
    binaryen.setAlwaysInlineMaxSize(INLINED_SIZE);
  }
}

export async function buildKernels() {
  const flags = [
    ['--outFile', 'dist/kernels.wasm', '-O3', '--noAssert', '--runtime', 'stub'],
    ['--importMemory', '--noExportMemory', '--sharedMemory', '--initialMemory', '1', '--maximumMemory', '1'],
    ['--enable', 'simd,relaxed-simd,threads'],
  ];
  const { error, stderr } = await asc.main(['core/kernels/index.ts', ...flags.flat()], {
    transforms: [Memory64],
  });
  if (error) throw new Error(`the kernels did not compile:\n${stderr}`, { cause: error });
}

if (import.meta.main) await buildKernels();
