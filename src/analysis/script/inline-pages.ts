import { SourceFile, type Location } from '../../diagnostics/source-file.js';
import { parseXml } from '../../parser/parse.js';
import { literalOf, type Use } from '../../project/mentions.js';
import { analysePage } from '../page.js';
import type { UnitContext } from '../unit.js';
import type { CodeKind } from './code-needs.js';

/** Markup inside a string of a script. All of it counts as being at that string. */
class EmbeddedFile extends SourceFile {
  constructor(
    text: string,
    private readonly host: Location,
  ) {
    super(host.file.path, text);
  }

  override at(): Location {
    return this.host;
  }
}

/** Markup that is given to `createComponentsDirectly` as a constant becomes a page of the module. */
export async function noteInlinePage(unit: UnitContext, { name, args }: Use, kind: CodeKind): Promise<void> {
  if (name !== 'createComponentsDirectly' || !args.length || kind === 'module') return;
  const [{ location }] = args;
  const texts = args[0].texts();
  const markup = texts.length === 1 ? literalOf(texts[0]) : undefined;
  // Java's translation reports markup that is no constant.
  if (markup === undefined && kind === 'script') {
    const advice = 'Put it in a page, and pass what varies as arguments to createComponents.';
    unit.reporter.report('computed-code', location, { what: 'Markup', advice });
  }
  const document =
    markup === undefined ? undefined : parseXml(new EmbeddedFile(markup, location), unit.reporter);
  if (!document) return;
  const path = `${unit.project.webPath(unit.path)}#${++unit.markupCount}`;
  const page = await analysePage(unit, document, path);
  unit.inlinePages.push({ location, markup: markup!, page });
}
