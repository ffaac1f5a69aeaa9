// Nuxt renders pages with modules that it keeps outside Vite, and drops only those whose ids the watcher of the
// browser's dev server reports. The server's modules may come from a second dev server.
import type { ViteDevServer } from 'vite';

const listening = new Set<ViteDevServer>();

/** Gives the function that forgets the server. */
export function noteNuxtServer(server: ViteDevServer): () => void {
  if (server.config.plugins.some(({ name }) => name === 'nuxt:vite-node-server')) listening.add(server);
  return () => void listening.delete(server);
}

export function invalidateInNuxt(id: string): void {
  for (const { watcher } of listening) watcher.emit('all', 'change', id);
}
