import { join } from 'node:path';
import { isInside, toPosix, type Project } from '../../project/project.js';
import { walk } from '../../project/walk.js';
import { PRIVATE_FOLDER, sitePath } from './entries.js';

/** What browsers use. Anything else in a web root may be a source, a secret or a leftover, and stays out of the site. */
const ASSET =
  /\.(?:css|m?js|json|html?|txt|csv|xml|xslt?|pdf|png|jpe?g|gif|svg|webp|avif|ico|bmp|cur|woff2?|ttf|otf|eot|mp[34]|m4[av]|webm|og[gav]|wav|vtt|swf|wasm|zip|docx?|xlsx?|pptx?|webmanifest)$/i;
const OF_THE_PROJECT =
  /(?:^|\/)(?:package(?:-lock)?\.json|tsconfig.*\.json|pom\.xml|vite(?:st)?\.config\.\w+|.*\.seen\.json)$/;

export function isAsset(path: string): boolean {
  return (
    ASSET.test(path) && !PRIVATE_FOLDER.test(path) && !OF_THE_PROJECT.test(path) && !/(?:^|\/)\./.test(path)
  );
}

/** The assets of a project, by their paths in the site. What `~./` names is under `zkau/web`, as in ZK. */
export function assetsOf(project: Project, skipped: string): Map<string, string> {
  const assets = new Map<string, string>();
  const classFolders = project.sourceRoots.filter(
    (folder) => /[\\/]src[\\/]main[\\/]\w+$/.test(folder) && !isInside(folder, project.root),
  );
  for (const file of walk(project.root, ASSET)) {
    if (![skipped, ...classFolders].some((folder) => isInside(folder, file)))
      assets.set(sitePath(project, file), file);
  }
  for (const folder of project.resourceRoots) {
    for (const file of walk(folder, ASSET))
      assets.set(toPosix(join('zkau/web', file.slice(folder.length))), file);
  }
  return new Map([...assets].filter(([path]) => isAsset(path)));
}
