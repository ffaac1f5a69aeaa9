#!/usr/bin/env node
import { start } from './io/process.ts';
import { main } from './main.ts';

await start(main);
