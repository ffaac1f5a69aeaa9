export { LIBRARY } from './sources.generated.ts';
