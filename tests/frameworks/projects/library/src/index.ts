export { consts, default, type Input } from './generated/raters/acme.js';
