import vue from '@vitejs/plugin-vue';
import { defineConfig } from 'electron-vite';

// CommonJS and these targets run on every Electron from 25 on. A sandboxed preload script must be CommonJS anyway.
const forNode = {
  build: {
    target: 'node18',
    rolldownOptions: {
      output: { format: 'cjs' as const, entryFileNames: '[name].cjs', chunkFileNames: '[name]-[hash].cjs' },
    },
  },
};

export default defineConfig({
  main: forNode,
  preload: forNode,
  renderer: {
    plugins: [vue()],
    // libxml2 awaits its WebAssembly at the top level, which only a module may.
    worker: { format: 'es' },
    assetsInclude: ['**/*.zip'],
    build: { target: 'chrome114', minify: true, chunkSizeWarningLimit: 2000 },
  },
});
