import { apiReport } from './api-report.js';
import { componentReference } from './component-reference.js';
import { diagnosticReference } from './diagnostic-reference.js';

/** The files that are kept in the repository but written from the source, each with what writes it. */
export const generatedDocs = {
  'docs/components.md': componentReference,
  'docs/diagnostics.md': diagnosticReference,
  'docs/api-report.txt': apiReport,
};
