import type { Needs, PageNeed, Urgency } from '../analysis/needs.js';
import type { Reporter } from '../diagnostics/reporter.js';
import type { Location } from '../diagnostics/source-file.js';
import { literalOf, patternOf, type TextParts } from '../project/mentions.js';
import { PAGE_FILE, type Project } from '../project/project.js';

/** A page that a module makes known. An `imported` one is there as soon as the module is. */
export interface LinkedPage {
  readonly file: string;
  /** The path by which pages name it. */
  readonly path: string;
  readonly urgency: Urgency | 'imported';
  readonly location: Location;
  /** Whether it merely fits a path that is put together at run time. */
  readonly isGuessed: boolean;
}

const MOST_URGENT_FIRST = ['imported', 'at-once', 'named', 'on-demand'];
const PRIVATE_PATH = /\/(?:WEB|META)-INF\//i;
const MOST_LISTED = 3;

function withoutQuery(parts: TextParts): TextParts {
  const query = parts.findIndex((part) => part?.includes('?'));
  return query < 0 ? parts : [...parts.slice(0, query), parts[query]!.split('?')[0]];
}

/** The pages whose paths fit. A relative path may start from any folder, since the outermost page decides which. */
function pagesFitting(project: Project, [first, ...rest]: TextParts, urgency: Urgency): string[] {
  const tail = patternOf([first?.replace(/^(?:~\.\/|\.{0,2}\/)+/, '') ?? null, ...rest]);
  const fitting = (start: string): string[] => {
    const pattern = new RegExp(`${start}${tail}$`);
    return project.pages.filter((page) => pattern.test(project.webPath(page)));
  };
  if (!/^(?:~\.)?\//.test(first ?? '')) return fitting('/');
  const fromRoot = fitting('^(?:~\\.)?/');
  // Code may put a folder before such a string.
  return fromRoot.length || urgency !== 'named' ? fromRoot : fitting('/');
}

function resolve(project: Project, { path, urgency, location }: PageNeed): Omit<LinkedPage, 'path'>[] {
  const parts = withoutQuery(path);
  const literal = literalOf(parts);
  const from = location.file.path;
  const named = literal && PAGE_FILE.test(from) ? project.pagesNamed(literal, from) : [];
  const files = named.length
    ? named.filter((page) => project.allows(page))
    : pagesFitting(project, parts, urgency);
  const isImported = named.length > 0 && urgency === 'at-once';
  return files.map((file) => ({
    file,
    urgency: isImported ? 'imported' : urgency,
    location,
    isGuessed: !literal,
  }));
}

function warnOfPrivatePages(reporter: Reporter, pages: readonly LinkedPage[]): void {
  const byPlace = new Map<Location, string[]>();
  for (const { path, location, isGuessed } of pages)
    if (isGuessed && PRIVATE_PATH.test(path)) byPlace.set(location, [...(byPlace.get(location) ?? []), path]);
  for (const [location, paths] of byPlace) {
    const more = paths.length > MOST_LISTED ? ` and ${paths.length - MOST_LISTED} more` : '';
    reporter.report('private-pages', location, { pages: paths.slice(0, MOST_LISTED).join(', ') + more });
  }
}

/** The pages that the paths in the file `from` may name, each once. */
export function linkPages(project: Project, from: string, needs: Needs, reporter?: Reporter): LinkedPage[] {
  const rank = ({ urgency }: { urgency: string }): number => MOST_URGENT_FIRST.indexOf(urgency);
  const all = needs.pages.flatMap((need) => resolve(project, need)).sort((a, b) => rank(a) - rank(b));
  const named = new Set(all.flatMap(({ file, isGuessed }) => (isGuessed ? [] : file)));
  const pages = new Map<string, LinkedPage>();
  for (const page of all) {
    const { file } = page;
    if (file !== from && !needs.effects.has(file) && !pages.has(file))
      pages.set(file, { ...page, path: project.webPath(file), isGuessed: !named.has(file) });
  }
  if (reporter) warnOfPrivatePages(reporter, [...pages.values()]);
  return [...pages.values()];
}
