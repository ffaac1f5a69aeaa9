import { SCRIPT, STYLE } from './client.generated.ts';
import type { PageData } from './model/model.ts';

/** Puts the model, the rater (a CommonJS module) and the page's own code into one document. */
export function writeDocument(model: PageData, raterCode: string): string {
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeText(model.title)} · Summary</title>
<link rel="icon" href="data:,">
<style>${STYLE}</style>
</head>
<body>
<p id="loading">Loading…<noscript> This page needs JavaScript.</noscript></p>
<script type="application/json" id="tame-model">${JSON.stringify(model).replaceAll('<', '\\u003c')}</script>
<script>${escapeScript(`var tameRater=(function(module){\n${raterCode}\nreturn module.exports.rater})({});`)}</script>
<script>${escapeScript(SCRIPT)}</script>
</body>
</html>
`;
}

function escapeText(text: string): string {
  return text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
}

/** These two are all that can end a script early or late. In the code that we write they stand only in strings. */
function escapeScript(code: string): string {
  return code.replace(/<(?=\/script|!--)/gi, '\\x3c');
}
