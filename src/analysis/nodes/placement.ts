import type { TagEntry } from '../../project/catalogue.js';
import type { Location } from '../../diagnostics/source-file.js';
import type { Frame, PageContext } from '../context.js';

const listOf = (tags: readonly string[]): string => tags.map((tag) => `<${tag}>`).join(', ');

/** Reports a child that its parent forbids, or that belongs in another parent. */
export function checkPlacement(
  page: PageContext,
  { parentTag }: Frame,
  child: TagEntry,
  location: Location,
  title = `<${child.tag}>`,
): void {
  if (!parentTag) return;
  const { childTags } = parentTag;
  let advice = '';
  if (childTags && !childTags.includes(child.tag))
    advice = childTags.length ? `It takes ${listOf(childTags)}.` : 'It takes no children.';
  else if (child.parentTags && !child.parentTags.includes(parentTag.tag))
    advice = `It belongs in ${listOf(child.parentTags)}.`;
  if (advice)
    page.reporter.report('forbidden-child', location, { child: title, parent: parentTag.tag, advice });
}
