/** Stands in for `Remote.java`. Every answer comes in a later task. */
export class Remote {
  static calls = '';

  static async number(value: number): Promise<number> {
    await Remote.text(String(value));
    return value;
  }

  static async text(value: string): Promise<string> {
    Remote.calls += `${value} `;
    await new Promise((resolve) => setTimeout(resolve));
    if (value === 'bad') throw Object.assign(new Error('refused'), { name: 'IllegalStateException' });
    return value;
  }

  static asked(): string {
    const { calls } = Remote;
    Remote.calls = '';
    return `asked ${calls}`.trim();
  }
}
