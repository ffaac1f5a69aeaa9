import { describeRater } from 'unplugin-tame/vitest';
import built from './built/acme.js';
import imported from './suppliers/acme.xml';

describeRater('suppliers/acme.xml', { root: import.meta.dirname, core: 'builtin' });
describeRater(imported);
describeRater(built, { files: ['test/acme', 'drafts/failing.yml'] });
