// The process that tsc and editors start to read `.zul` and `.java` files, as `typescript.contentMapper` in package.json says.
import { resolve } from 'node:path';
import { createMessageConnection, StreamMessageReader, StreamMessageWriter } from 'vscode-jsonrpc/node';
import type { Project, ProjectOptions } from '../src/project/project.js';
import { mapJava, mapPage, projectOf } from '../src/tooling/typecheck/content-mapper.js';

interface ProjectRequest {
  projectHandle: string;
}

const projects = new Map<string, Project>();
const connection = createMessageConnection(
  new StreamMessageReader(process.stdin),
  new StreamMessageWriter(process.stdout),
);

connection.onRequest('initialize', () => ({ positionEncoding: 'utf-16', diagnosticSource: 'zulc' }));
connection.onRequest(
  'openProject',
  (request: ProjectRequest & { configFileName: string; options?: ProjectOptions }) => {
    projects.set(request.projectHandle, projectOf(request.configFileName, request.options));
    return {};
  },
);
connection.onRequest(
  'closeProject',
  ({ projectHandle }: ProjectRequest) => void projects.delete(projectHandle),
);
connection.onRequest(
  'transform',
  ({ projectHandle, fileName, content }: ProjectRequest & { fileName: string; content: string }) => {
    const project = projects.get(projectHandle)!;
    project.refresh();
    const file = resolve(fileName);
    return file.endsWith('.java') ? mapJava(project, file) : mapPage(project, file, content);
  },
);
connection.listen();
