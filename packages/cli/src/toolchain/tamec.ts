#!/usr/bin/env node
import { start } from '../io/process.ts';
import { tamec } from './programs.ts';

await start(tamec);
