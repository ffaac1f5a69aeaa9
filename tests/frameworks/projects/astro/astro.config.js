import tame from 'unplugin-tame/vite';

export default { vite: { plugins: [tame()] } };
