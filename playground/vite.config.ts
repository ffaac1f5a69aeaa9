import tame from 'unplugin-tame/vite';
import { defineConfig } from 'vite';

export default defineConfig({
  plugins: [tame()],
});
