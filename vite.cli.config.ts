import { defineConfig } from 'vite';

// One file with its libraries inside, so that a command starts quickly.
export default defineConfig({
  logLevel: 'warn',
  ssr: { noExternal: true },
  build: {
    ssr: 'src/cli/index.ts',
    outDir: 'out/cli',
    target: 'node20',
    rolldownOptions: { output: { format: 'cjs', entryFileNames: 'index.cjs' } },
  },
});
