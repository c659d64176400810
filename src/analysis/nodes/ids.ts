import type { Snippet } from '../../diagnostics/snippet.js';
import type { Frame, PageContext } from '../context.js';
import type { Creation } from '../tree/statements.js';
import type { Plan } from './tag.js';

/** Reports an id that its ID space certainly has already. */
function claimId(page: PageContext, frame: Frame, id: Snippet): void {
  const earlier = frame.ids.get(id.text);
  if (earlier)
    page.reporter.report('duplicate-id', id.at(), {
      id: id.text,
      line: earlier.file.position(earlier.offset).line,
    });
  else frame.ids.set(id.text, id.at());
}

/** What tells one class of component from another. Undefined where only the running page knows the class. */
function classKeyOf(creation: Creation | undefined): string | undefined {
  if (creation?.kind !== 'class') return creation?.kind === 'widget' ? creation.className : creation?.role;
  const { type } = creation;
  return type.kind === 'imported-class' ? [type.from, type.exported, ...type.nested].join() : undefined;
}

/** Notes the id of a component, for the checks and the types. */
export function noteId(
  page: PageContext,
  frame: Frame,
  { attributes, creation, target }: Plan,
): Snippet | undefined {
  const id = attributes.find(({ name, namespace }) => name === 'id' && namespace === 'none')?.value;
  if (!id?.text || /\$\{|^@/.test(id.text) || (creation.kind === 'html' && creation.role !== 'xhtml'))
    return undefined;
  claimId(page, frame, id);
  const earlier = page.ids.get(id.text);
  const key = classKeyOf(creation);
  const agrees = !!key && (!earlier || classKeyOf(earlier.creation) === key);
  page.ids.set(id.text, {
    creation: agrees ? creation : undefined,
    widget: agrees && target.others === 'refused' ? target.entry?.className : undefined,
    isInPageSpace: frame.isPageSpace || !!earlier?.isInPageSpace,
  });
  return id;
}
