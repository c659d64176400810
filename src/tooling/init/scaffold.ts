// A new project, from the folder `template`.
import { execSync } from 'node:child_process';
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { packageRoot } from '../../project/package-root.js';

interface Manifest {
  version: string;
  files: string[];
  dependencies: Record<string, string>;
  devDependencies: Record<string, string>;
}

const manifest = JSON.parse(readFileSync(join(packageRoot, 'package.json'), 'utf8')) as Manifest;
const TARBALL = `vendor/zulc-${manifest.version}.tgz`;

/** zulc is in no registry, and a path to it would hold on this machine alone, so the project gets a copy. */
function packedZulc(): Buffer {
  const copy = mkdtempSync(join(tmpdir(), 'zulc-pack-'));
  try {
    for (const path of manifest.files) cpSync(join(packageRoot, path), join(copy, path), { recursive: true });
    cpSync(join(packageRoot, 'LICENSE'), join(copy, 'LICENSE'));
    // Packing would otherwise run the build.
    writeFileSync(join(copy, 'package.json'), JSON.stringify({ ...manifest, scripts: {} }, null, 2));
    const name = execSync('npm pack --silent', { cwd: copy, encoding: 'utf8' }).trim();
    return readFileSync(join(copy, name));
  } finally {
    rmSync(copy, { recursive: true, force: true });
  }
}

function packageFor(folderName: string): string {
  const versions = { ...manifest.devDependencies, ...manifest.dependencies };
  const tools = Object.fromEntries(['typescript', 'vite', 'vitest'].map((name) => [name, versions[name]]));
  const own = {
    name:
      folderName
        .toLowerCase()
        .replace(/[^a-z\d]+/g, '-')
        .replace(/^-|-$/g, '') || 'app',
    private: true,
    type: 'module',
    scripts: {
      dev: 'vite',
      build: 'vite build',
      check: 'zulc check src && tsc --runExternalCode',
      test: 'vitest run',
    },
    dependencies: { zulc: `file:${TARBALL}` },
    devDependencies: tools,
  };
  return `${JSON.stringify(own, null, 2)}\n`;
}

/** The files of a new project by their paths, each with what makes its content. */
export function projectFiles(folderName: string): Map<string, () => string | Buffer> {
  const template = join(packageRoot, 'template');
  const copied = readdirSync(template, { recursive: true, encoding: 'utf8' })
    .filter((path) => statSync(join(template, path)).isFile())
    // npm leaves a file called `.gitignore` out of a package.
    .map((path) => [path.replace(/^gitignore$/, '.$&'), () => readFileSync(join(template, path))] as const);
  return new Map<string, () => string | Buffer>([
    ...copied,
    ['package.json', () => packageFor(folderName)],
    [TARBALL, packedZulc],
  ]);
}
