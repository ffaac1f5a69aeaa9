import { escapeHtml } from '@tame/util';

export interface Listed {
  /** Its URL below the index. */
  readonly name: string;
  readonly isImported: boolean;
}

const STYLE = `
:root { color-scheme: light dark; font: 16px/1.5 system-ui, sans-serif; }
body { max-width: 56rem; margin: 3rem auto; padding: 0 1.5rem; }
h1 { font-size: 1.5rem; margin-bottom: 0.25rem; }
p, small { color: light-dark(#5b6472, #a3adbb); }
a { color: light-dark(#1857b8, #8ab8ff); text-decoration: none; }
a:hover { text-decoration: underline; }
ul { list-style: none; padding: 0; }
li { display: flex; justify-content: space-between; padding: 0.7rem 0; border-top: 1px solid #8884; }
pre { overflow-x: auto; padding: 1rem 1.25rem; border-left: 4px solid #d33; background: #8881; font-size: 0.875rem; }`;

function page(title: string, body: string): string {
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<link rel="icon" href="data:,">
<title>${escapeHtml(title)}</title>
<style>${STYLE}</style>
</head>
<body>
<h1>${escapeHtml(title)}</h1>
${body}
</body>
</html>`;
}

export function indexPage(raters: readonly Listed[]): string {
  const items = raters.map(({ name, isImported }) => {
    const link = `<a href="./${escapeHtml(name.split('/').map(encodeURIComponent).join('/'))}">${escapeHtml(name)}</a>`;
    return `<li>${link}<small>${isImported ? 'imported by the app' : 'program'}</small></li>`;
  });
  return page(
    'Raters',
    items.length > 0
      ? `<p>Each has a Summary Page, which follows your edits.</p>\n<ul>${items.join('\n')}</ul>`
      : '<p>There is no program below the root, and the app has not imported a package yet.</p>',
  );
}

export function problemPage(title: string, text: string, indexUrl: string): string {
  return page(title, `<p><a href="${escapeHtml(indexUrl)}">All raters</a></p>\n<pre>${escapeHtml(text)}</pre>`);
}

/**
 * Makes a page reload once the server has another version of it. It asks rather than listens: Vite's client would
 * bring the app's reloads and overlay with it, and an open stream for each tab would use up the browser's connections.
 */
export function withRefresh(html: string, version: string): string {
  const script = `<script>
(async function poll() {
  const response = await fetch(location.pathname + '?version').catch(() => undefined);
  if (response?.ok && (await response.text()) !== ${JSON.stringify(version)}) location.reload();
  else setTimeout(poll, 300);
})();
</script>`;
  const end = html.lastIndexOf('</body>');
  return end < 0 ? html + script : html.slice(0, end) + script + html.slice(end);
}
