// `npm run bench`, or `npm run bench -- weight grid` for some of it.
import { application } from './application.js';
import { besideZk } from './beside-zk.js';
import { compiling } from './compiling.js';
import { grid } from './grid.js';
import { reloading } from './reloading.js';
import { rows } from './rows/run.js';
import { scaling } from './scaling.js';
import { scrolling } from './scrolling.js';
import { table } from './table.js';
import { weight } from './weight.js';

const wanted = process.argv.slice(2);
for (const [name, run] of Object.entries({
  weight,
  compiling,
  grid,
  table,
  rows,
  scrolling,
  scaling,
  reloading,
  application,
  besideZk,
})) {
  if (!wanted.length || wanted.includes(name)) await run();
}
