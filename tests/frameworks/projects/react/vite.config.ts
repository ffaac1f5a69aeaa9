import react from '@vitejs/plugin-react';
import tame from 'unplugin-tame/vite';

export default { plugins: [react(), tame()] };
