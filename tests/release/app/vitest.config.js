import tame from 'unplugin-tame/vite';

export default { plugins: [tame()], cacheDir: '.cache' };
