import { text } from './operators.js';

export function escapeXML(value: unknown): string {
  const names: Record<string, string> = { '<': 'lt', '>': 'gt', '&': 'amp', '"': '#034', "'": '#039' };
  return text(value).replace(/[<>&"']/g, (char) => `&${names[char]};`);
}
