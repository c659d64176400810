const FAMILIES: Record<string, string | undefined> = {
  dialog: 'sans-serif',
  sansserif: 'sans-serif',
  serif: 'serif',
  monospaced: 'monospace',
};

/** `java.awt.Font`, for charts. As text, it is a CSS font. */
export class Font {
  static readonly PLAIN = 0;
  static readonly BOLD = 1;
  static readonly ITALIC = 2;

  constructor(
    readonly name: string,
    readonly style: number,
    readonly size: number,
  ) {}

  toString(): string {
    const family = FAMILIES[this.name.toLowerCase()] ?? `${JSON.stringify(this.name)}, sans-serif`;
    return `${this.style & Font.ITALIC ? 'italic ' : ''}${this.style & Font.BOLD ? 'bold ' : ''}${this.size}px ${family}`;
  }
}
