import type { Command } from 'commander';
import { Reporter } from '../../src/diagnostics/reporter.js';
import { parseXml } from '../../src/parser/parse.js';
import { xmlSchema } from '../../src/tooling/typecheck/schema.js';
import { projectFor, withProjectFlags, type ProjectFlags } from '../options.js';

function schema(path: string, flags: ProjectFlags): void {
  const project = projectFor(path, flags);
  const inPages = project.pages
    .map((page) => project.read(page))
    .filter(({ text }) => text.includes('<?component'))
    .flatMap((file) => parseXml(file, new Reporter())?.directives ?? [])
    .filter(({ name }) => name === 'component');
  process.stdout.write(xmlSchema([...project.configuration.components, ...inPages]));
}

export function addSchema(program: Command): void {
  withProjectFlags(program.command('schema'))
    .description(
      "print an XML schema of all tags, the project's own included, for an editor to complete from",
    )
    .argument('[folder]', 'the project', '.')
    .action(schema);
}
