import process from 'node:process';
import { svelte } from '@sveltejs/vite-plugin-svelte';
import vue from '@vitejs/plugin-vue';

// Development builds: only they have StrictMode's double mounting, and each framework's warnings.
process.env.NODE_ENV = 'development';

export default {
  appType: 'mpa',
  logLevel: 'warn',
  plugins: [vue(), svelte({ configFile: false })],
  build: {
    target: 'es2022',
    minify: false,
    reportCompressedSize: false,
    chunkSizeWarningLimit: Infinity,
    rollupOptions: {
      input: ['react', 'vue', 'svelte', 'angular', 'lit', 'gallery'].map((name) => `${name}/index.html`),
      treeshake: false,
      // "use client" means nothing without a server.
      onwarn: (warning, warn) => warning.code === 'MODULE_LEVEL_DIRECTIVE' || warn(warning),
    },
  },
};
