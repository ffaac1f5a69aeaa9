// The disk, for every tool. Nothing here imports the compiler, since the scripts that generate its parts use this too.
export { isFile, isFolder, isInside, pathFrom, realPathOf, stampOf, statOf, withSlashes } from './files.ts';
export { findPaths } from './scan.ts';
export { FileWatcher } from './watcher.ts';
export { WriteError, writeFiles, writeIfChanged } from './write.ts';
