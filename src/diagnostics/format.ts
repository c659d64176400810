import type { Diagnostic } from './reporter.js';

const WIDTH = 120;

/** The line of `text` that a diagnostic is on, with a caret under its column. */
export function codeFrame({ line, column }: Diagnostic, text: string): string {
  const whole = text.split('\n', line)[line - 1] ?? '';
  const start = column > WIDTH ? column - WIDTH / 2 : 0;
  const shown = whole.slice(start, start + WIDTH + 20).replace(/\p{Cc}/gu, ' ');
  const gutter = ' '.repeat(String(line).length);
  return `  ${line} | ${shown}\n  ${gutter} | ${' '.repeat(column - 1 - start)}^`;
}

/** A diagnostic as a terminal shows it. */
export function formatDiagnostic(diagnostic: Diagnostic, text?: string): string {
  const { file, line, column, severity, code, message } = diagnostic;
  const heading = `${file}:${line}:${column}: ${severity}: ${message} [${code}]`;
  return text === undefined ? heading : `${heading}\n${codeFrame(diagnostic, text)}`;
}
