#!/usr/bin/env node
import { Command, CommanderError } from 'commander';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { packageRoot } from '../src/project/package-root.js';
import { addBuild } from './commands/build.js';
import { addCheck } from './commands/check.js';
import { addCompile } from './commands/compile.js';
import { addDev } from './commands/dev.js';
import { addInit } from './commands/init.js';
import { addMigrate } from './commands/migrate.js';
import { addSchema } from './commands/schema.js';
import { addServices } from './commands/services.js';
import { UsageError } from './options.js';

const { version, description } = JSON.parse(
  readFileSync(join(packageRoot, 'package.json'), 'utf8'),
) as Record<string, string>;
const program = new Command('zulc')
  .description(description)
  .version(version)
  .exitOverride()
  .showHelpAfterError('Run zulc --help for the commands.');
for (const add of [addInit, addDev, addBuild, addCompile, addCheck, addServices, addSchema, addMigrate])
  add(program);

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof CommanderError) process.exitCode = error.exitCode ? 2 : 0;
  else {
    const message = stripVTControlCharacters(error instanceof Error ? error.message : String(error));
    console.error(process.env.ZULC_DEBUG ? error : `error: ${message.replace(/\n\s+at .*/g, '')}`);
    process.exitCode = error instanceof UsageError ? 2 : 1;
  }
}
