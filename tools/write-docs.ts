import { writeFileSync } from 'node:fs';
import { generatedDocs } from './generated-docs.js';

for (const [path, generate] of Object.entries(generatedDocs)) writeFileSync(path, generate());
