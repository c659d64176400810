const [LABEL_WIDTH, BAR_WIDTH, ROW_HEIGHT] = [110, 380, 28];

/** An SVG bar chart of ratios, in which zulc's bar stands out. */
export function barChart(title: string, ratios: Record<string, number>): string {
  const rows = Object.entries(ratios).sort(([, a], [, b]) => a - b);
  const longest = Math.max(...Object.values(ratios));
  const bars = rows.map(([name, ratio], index) => {
    const top = (index + 1.5) * ROW_HEIGHT;
    const width = Math.round((ratio / longest) * BAR_WIDTH);
    return [
      `<text x="12" y="${top + 15}">${name}</text>`,
      `<rect x="${LABEL_WIDTH}" y="${top}" width="${width}" height="20" fill="${name === 'zulc' ? '#2160d6' : '#aab2c0'}"/>`,
      `<text x="${LABEL_WIDTH + width + 6}" y="${top + 15}">${ratio.toFixed(2)}×</text>`,
    ].join('');
  });
  const size = `width="${LABEL_WIDTH + BAR_WIDTH + 60}" height="${(rows.length + 2) * ROW_HEIGHT}"`;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" ${size} font-family="sans-serif" font-size="14">`,
    `<title>${title}</title><rect ${size} fill="#fff"/><text x="12" y="24" font-weight="bold">${title}</text>`,
    ...bars,
    '</svg>\n',
  ].join('\n');
}
