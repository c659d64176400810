// What a site keeps to itself. `zulc build` and `zulc dev` both ask here, so that they agree.
import { existsSync, realpathSync } from 'node:fs';
import { basename, join, relative } from 'node:path';
import { isBuildOutput } from '../../project/build-output.js';
import { isFile, isInside, PAGE_FILE, toPosix, type Project } from '../../project/project.js';
import { pathsInArchive } from './archives.js';
import { MANIFEST } from './output.js';

/** Folders of a web application that a server never hands out. */
export const PRIVATE_FOLDER = /(?:^|\/)(?:WEB-INF|META-INF)(?:\/|$)/i;

/** What a browser shows or plays. These hold no settings, so they may stand beside sources. */
const PRESENTATION =
  /\.(?:css|png|jpe?g|gif|svg|webp|avif|ico|bmp|cur|woff2?|ttf|otf|eot|mp[34]|m4[av]|webm|og[gav]|wav|vtt|swf)$/i;
const SCRIPT_OR_DATA = /\.(?:m?js|wasm|json|html?|txt|csv|xml|xslt?|pdf|zip|docx?|xlsx?|pptx?|webmanifest)$/i;

const BUILD_FILES = [
  /^(?:package(?:-lock)?|npm-shrinkwrap|bower|[jt]sconfig.*|.*\.seen)\.json$/,
  /^(?:pom|dependency-reduced-pom|build|ivy(?:settings)?|nbactions|nb-configuration)\.xml$/,
  /^(?:vite|vitest|webpack|rollup|rolldown|babel|postcss|tailwind|eslint|prettier|jest|playwright|karma)\b.*\.conf(?:ig)?\.\w+$/,
  /^(?:gulpfile|gruntfile|.*\.(?:test|spec))\.m?js$/i,
];
const SERVER_SETTINGS =
  /^(?:tomcat-users|web|zk|persistence|applicationContext.*|hibernate\.cfg|.*\.hbm|log4j2?|logback.*)\.xml$/;
const TOOL_FOLDER = /^(?:nbproject|gradle)\//;
const NODE_OUTPUT = /^(?:dist|build|coverage)\//;
const TEST_SOURCES = /(?:^|\/)src\/(?:test|it)\//;
const CLASS_PATH_SOURCES = /(?:^|\/)src\/main\/(?!webapp\/)/;
const PACKED_APPLICATION = /(?:^|\/)(?:WEB|BOOT)-INF\/|\.(?:war|ear)$/i;

function foldersDownTo(base: string, path: string): string[] {
  const names = path.split('/').slice(0, -1);
  return names.map((_, index) => join(base, ...names.slice(0, index + 1)));
}

function isMavenSource(path: string): boolean {
  return TEST_SOURCES.test(path) || CLASS_PATH_SOURCES.test(path);
}

/** Whether a file is among the classes of a source root in the web root, such as `src`, where no page lives. */
function isAmongSources(project: Project, base: string, file: string): boolean {
  return project.sourceRoots.some(
    (folder) =>
      isInside(folder, file) &&
      !isInside(folder, base) &&
      !project.pages.some((page) => isInside(folder, page) && !isMavenSource(toPosix(relative(base, page)))),
  );
}

function reasonByPath(project: Project, base: string, path: string): string | undefined {
  const file = join(base, path);
  const folders = foldersDownTo(base, path);
  if (PRIVATE_FOLDER.test(path)) return 'it is in WEB-INF or META-INF';
  if (folders.some(isBuildOutput)) return 'it is the output of a build';
  if (TEST_SOURCES.test(path)) return 'it is in a source folder';
  if (PAGE_FILE.test(path)) return undefined;

  if (/(?:^|\/)\./.test(path)) return 'it is hidden';
  if (!PRESENTATION.test(path) && !SCRIPT_OR_DATA.test(path)) return 'browsers do not use its kind of file';
  if (
    folders.some((folder) => existsSync(join(folder, MANIFEST))) ||
    (NODE_OUTPUT.test(path) && existsSync(join(base, 'package.json')))
  )
    return 'it is the output of a build';
  if (CLASS_PATH_SOURCES.test(path)) return 'it is in a source folder';
  if (PRESENTATION.test(path)) return undefined;

  if (TOOL_FOLDER.test(path) || BUILD_FILES.some((pattern) => pattern.test(basename(path))))
    return 'it is a build file';
  if (SERVER_SETTINGS.test(basename(path))) return 'it holds the settings of a server';
  if (/(?:^|\/)node_modules\//.test(path) || isAmongSources(project, base, file))
    return 'it is in a source folder';
  const isArchive = /\.zip$/i.test(path) && isFile(file);
  return isArchive && pathsInArchive(file).some((entry) => PACKED_APPLICATION.test(entry))
    ? 'it is an archive of a web application'
    : undefined;
}

/**
 * Why a page or another file is neither published nor served, or undefined if it is public. `base` is the web root
 * or a `web` folder of the class path. A link is public only if what it leads to is.
 */
export function whyWithheld(project: Project, file: string, base = project.root): string | undefined {
  if (!isInside(base, file)) return 'it is outside the web root';
  const path = toPosix(relative(base, file));
  const reason = reasonByPath(project, base, path);
  if (reason || !existsSync(file)) return reason;
  const target = toPosix(relative(realpathSync(base), realpathSync(file)));
  if (target === path) return undefined;
  if (!isInside(base, join(base, target)))
    return PAGE_FILE.test(path) && project.allows(file) && !PRIVATE_FOLDER.test(target)
      ? undefined
      : 'it is a link that leads out of the web root';
  const isDisguised = PAGE_FILE.test(target) && !PAGE_FILE.test(path);
  return isDisguised || reasonByPath(project, base, target) ? 'it is a link to a private file' : undefined;
}
