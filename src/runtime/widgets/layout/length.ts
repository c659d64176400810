/** A CSS length. A bare number means pixels. */
export function toLength(value: string): string {
  return /^-?[\d.]+$/.test(value) ? `${value}px` : value;
}

/** The lengths in a comma-separated list. */
export function toLengths(list: string): string[] {
  return list ? list.split(',').map((value) => toLength(value.trim())) : [];
}
