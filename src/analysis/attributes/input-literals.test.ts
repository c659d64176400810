import { expect, test } from 'vitest';
import { compile } from '../../../dist/src/index.js';

test.each([
  ['<textbox constraint="no empty, no emty"/>', 'no emty', 'is not a constraint'],
  ['<textbox constraint="/(a/: Wrong"/>', '/(a/', 'lacks a ")"'],
  ['<intbox format="0.0.0"/>', '0.0.0', 'not a number pattern'],
  ['<datebox format="yyyy-MM-ddTHH"/>', 'yyyy', '"T" is no pattern letter'],
  ['<datebox timeZone="Mars/Base"/>', 'Mars', 'Europe/Berlin'],
  ['<datebox value="soon"/>', 'soon', '2024-01-31'],
  ['<decimalbox value="1,5"/>', '1,5', 'a number'],
  ['<doublebox roundingMode="HALF"/>', 'HALF', 'HALF_UP'],
  ['<colorbox color="red"/>', 'red', '#RRGGBB'],
])('%s is refused at the mistake', async (source, mistake, advice) => {
  const { diagnostics } = await compile(source, { filename: 'page.zul' });
  expect(diagnostics).toMatchObject([
    { line: 1, column: source.indexOf(mistake) + 1, message: expect.stringContaining(advice) },
  ]);
});
