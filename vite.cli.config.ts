import { cpSync } from 'node:fs';
import { defineConfig } from 'vite';
import { notices } from './scripts/notices.ts';

const LIBXML = 'node_modules/libxml2-wasm';

// A few files with their libraries inside, so that a command starts quickly. libxml2 lies beside it: it awaits its
// WebAssembly at the top level, which CommonJS cannot, and only `check --schema` loads it.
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
    ssr: 'src/cli/index.ts',
    outDir: 'out/cli',
    target: 'node20',
    rolldownOptions: { output: { format: 'cjs', entryFileNames: 'index.cjs', chunkFileNames: '[name]-[hash].cjs' } },
  },
});
