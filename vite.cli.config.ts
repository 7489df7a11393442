import { cpSync } from 'node:fs';
import { defineConfig } from 'vite';
import { notices } from './scripts/notices.ts';

const LIBXML = 'node_modules/libxml2-wasm';

// The command line and the library, as a few shared files with their dependencies inside, so that they start quickly.
// libxml2 lies beside them: it awaits its WebAssembly at the top level, which CommonJS cannot. Only a check against an XSD
// loads it.
export default defineConfig({
  logLevel: 'warn',
  ssr: { noExternal: true },
  plugins: [
    notices().write,
    {
      name: 'libxml2-beside',
      enforce: 'pre',
      resolveId: (id) => (id === 'libxml2-wasm' ? { id: './libxml2/index.mjs', external: true } : undefined),
      writeBundle({ dir }) {
        cpSync(`${LIBXML}/lib`, `${dir}/libxml2`, { recursive: true, filter: (path) => !/\.(map|mts)$/.test(path) });
        for (const name of ['LICENSE', 'LICENSE.libxml2']) cpSync(`${LIBXML}/${name}`, `${dir}/libxml2/${name}`);
      },
    },
  ],
  build: {
    ssr: true,
    outDir: 'out/cli',
    target: 'node20',
    rolldownOptions: {
      input: { index: 'src/cli/index.ts', library: 'src/library/index.ts' },
      output: { format: 'cjs', entryFileNames: '[name].cjs', chunkFileNames: '[name]-[hash].cjs' },
    },
  },
});
