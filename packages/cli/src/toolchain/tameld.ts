#!/usr/bin/env node
import { start } from '../io/process.ts';
import { tameld } from './programs.ts';

await start(tameld);
