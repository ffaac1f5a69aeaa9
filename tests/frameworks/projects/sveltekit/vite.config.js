import { sveltekit } from '@sveltejs/kit/vite';
import tame from 'unplugin-tame/vite';

export default { plugins: [sveltekit(), tame()] };
