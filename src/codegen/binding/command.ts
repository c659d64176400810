import { isLegacyAnnotated } from '../../el/annotations.js';
import { literalText } from '../../el/expression.js';
import type { Attribute } from '../../parser/tree.js';
import type { Frame, PageContext } from '../context.js';
import { quote } from '../writer.js';
import { annotationsOf, codeOf, namedArguments, placeOf, subjectOf } from './annotations.js';
import { bind } from './variables.js';
import { VIEW_MODEL } from './view-model.js';

/** `onClick="@command('save', item=each) @global-command('refresh')"` */
export function emitCommands(page: PageContext, outer: Frame, attribute: Attribute): void {
  const { module } = page;
  if (isLegacyAnnotated(attribute.value.text)) {
    return page.reporter.report('binding-ignored', attribute.value.at(), {
      name: attribute.name,
      advice: 'To act on the event, write @command(…) or a handler.',
    });
  }
  const frame = {
    ...outer,
    variables: new Map(outer.variables).set(
      'event',
      module.options.forTypes ? `${page.helper('types')}.untyped(event)` : 'event',
    ),
  };
  const annotations = annotationsOf(page, frame, attribute, ['command', 'global-command']);
  // A global command follows the command, and only if that passed validation.
  const calls = ['command', 'global-command'].map((kind) => {
    const annotation = annotations.find(({ name }) => name === kind);
    const subject = annotation && subjectOf(page, annotation);
    if (!subject) return 'null';
    let name = codeOf(page, frame, annotation, subject);
    const viewModel = frame.variables.get(VIEW_MODEL);
    if (
      module.options.forTypes &&
      viewModel &&
      kind === 'command' &&
      /^[^$]/.test(literalText(subject) ?? '') &&
      !page.commandAliases.has(literalText(subject)!)
    ) {
      name = `${page.helper('types')}.command(${viewModel}, ${module.mark(annotation.source.at(subject.start))}${name})`;
    }
    const positional = annotation.positional.slice(1).map((node) => codeOf(page, frame, annotation, node));
    return `(event) => [${name}, [${positional.join(', ')}], ${namedArguments(page, frame, annotation)}]`;
  });
  if (!annotations.length) return;
  const args = [
    frame.parent,
    quote(attribute.name),
    placeOf(page, annotations[0]),
    ...(calls[1] === 'null' ? [calls[0]] : calls),
  ];
  page.out.line(`${module.mark(attribute.location)}${bind(page, 'command')}(${args.join(', ')});`);
}
