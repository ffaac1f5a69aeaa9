export { EXTRAS, LIBRARY } from './sources.generated.ts';
