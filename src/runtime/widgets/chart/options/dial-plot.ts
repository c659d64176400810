import type { DialModel, DialModelScale } from '../../../model/chart/dial-model.js';
import type { Chart } from '../chart/chart.js';
import { LINE, MUTED, TEXT, type Plot } from './style.js';

/** The colours of the rim, each with the fraction of the scale where it ends. */
function rimColors(scale: DialModelScale, plain: string): [number, string][] {
  const fraction = (value: number): number =>
    (value - scale.scaleLowerBound) / (scale.scaleUpperBound - scale.scaleLowerBound);
  const stops = Array.from({ length: scale.rangeSize() }, (_, index) => scale.getRange(index))
    .sort((a, b) => a.lowerBound - b.lowerBound)
    .flatMap((range): [number, string][] => [
      [fraction(range.lowerBound), plain],
      [fraction(range.upperBound), range.rangeColor],
    ]);
  return [...stops, [1, plain]];
}

export function dialPlot(chart: Chart, model: DialModel): Plot {
  const series = Array.from({ length: model.size() }, (_, index) => {
    const scale = model.getScale(index);
    const { value, scaleLowerBound: min, scaleUpperBound: max } = scale;
    const lineStyle = { color: scale.tickColor || MUTED };
    return {
      type: 'gauge',
      center: ['50%', chart.title ? '57%' : '52%'],
      radius: `${80 / (index + 1)}%`,
      min,
      max,
      startAngle: scale.scaleStartAngle,
      endAngle: scale.scaleStartAngle + scale.scaleExtent,
      clockwise: scale.scaleExtent < 0,
      splitNumber: Math.max(1, Math.round((max - min) / scale.majorTickInterval)),
      axisLine: { lineStyle: { color: rimColors(scale, model.frameFgColor || LINE) } },
      axisTick: { splitNumber: scale.minorTickCount + 1, distance: 2, lineStyle },
      splitLine: { distance: 2, lineStyle },
      axisLabel: { color: MUTED },
      itemStyle: { color: scale.needleColor || undefined, opacity: chart.fgAlpha / 255 },
      title: { color: MUTED, fontSize: 12, offsetCenter: [0, '100%'] },
      detail: { color: TEXT, fontSize: 18, offsetCenter: [0, '75%'] },
      data: [{ name: scale.text, value, facts: { value } }],
    };
  });
  return { series, legend: { show: false } };
}
