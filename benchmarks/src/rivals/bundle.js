// Bundles each rival into a loadable extension under target/.
import { cpSync } from 'node:fs';
import { buildSync } from 'esbuild';

for (const rival of ['peer', 'floor']) {
  const outdir = `target/${rival}`;
  cpSync('src/rivals/extension', outdir, { recursive: true });
  buildSync({
    entryPoints: [`src/rivals/${rival}/worker.js`, `src/rivals/${rival}/bench.js`],
    outdir,
    bundle: true,
    minify: true,
    format: 'iife',
    target: 'chrome120',
  });
}
