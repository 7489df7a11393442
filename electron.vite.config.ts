import vue from '@vitejs/plugin-vue';
import { defineConfig } from 'electron-vite';
import { notices } from './scripts/notices.ts';

// CommonJS and these targets run on every Electron from 25 on. A sandboxed preload script must be CommonJS anyway.
const forNode = {
  build: {
    target: 'node18',
    rolldownOptions: {
      output: { format: 'cjs' as const, entryFileNames: '[name].cjs', chunkFileNames: '[name]-[hash].cjs' },
    },
  },
};

const inRenderer = notices();

export default defineConfig({
  main: { ...forNode, plugins: notices().write },
  preload: { ...forNode, plugins: notices().write },
  renderer: {
    plugins: [vue(), inRenderer.write],
    // libxml2 awaits its WebAssembly at the top level, which only an ES module may do.
    worker: { format: 'es', plugins: () => [inRenderer.collect] },
    assetsInclude: ['**/*.zip'],
    build: {
      target: 'chrome114',
      minify: true,
      chunkSizeWarningLimit: 2000,
      // What the window starts with is two chunks; more would reorder the style sheets. The rest loads on first use.
      rolldownOptions: {
        output: {
          codeSplitting: {
            groups: [
              { name: 'libraries', test: /node_modules/, tags: ['$initial'] },
              { name: 'application', tags: ['$initial'] },
            ],
          },
        },
      },
    },
  },
});
