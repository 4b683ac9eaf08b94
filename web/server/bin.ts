#!/usr/bin/env node
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { runCommand } from './command.ts';

// Built, this file is dist/bin/jpql-playground.js.
const site = join(dirname(fileURLToPath(import.meta.url)), '..', 'site');

const { message, exitCode } = await runCommand(process.argv.slice(2), site);
(exitCode === 0 ? console.log : console.error)(message);
process.exitCode = exitCode;
