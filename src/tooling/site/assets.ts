import { join } from 'node:path';
import { isInside, PAGE_FILE, toPosix, type Project } from '../../project/project.js';
import { walk } from '../../project/walk.js';
import { whyWithheld } from './withheld.js';

/** The files that a build copies, by their paths in the site. What `~./` names is under `zkau/web`, as in ZK. */
export function assetsOf(project: Project, outDir: string): Map<string, string> {
  const assets = new Map<string, string>();
  const add = (base: string, prefix: string): void => {
    for (const file of walk(base, /\./)) {
      if (!PAGE_FILE.test(file) && !isInside(outDir, file) && !whyWithheld(project, file, base))
        assets.set(toPosix(join(prefix, file.slice(base.length + 1))), file);
    }
  };
  for (const folder of project.layout.staticRoots.toReversed()) add(folder, '');
  add(project.root, '');
  for (const folder of project.resourceRoots) add(folder, 'zkau/web');
  return assets;
}
