// `npm run bench`, or `npm run bench -- weight grid` for some of it.
import { compiling } from './compiling.js';
import { grid } from './grid.js';
import { scaling } from './scaling.js';
import { table } from './table.js';
import { weight } from './weight.js';

const wanted = process.argv.slice(2);
for (const [name, run] of Object.entries({ weight, compiling, grid, table, scaling })) {
  if (!wanted.length || wanted.includes(name)) await run();
}
