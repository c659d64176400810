import {
  BarChart,
  CandlestickChart,
  CustomChart,
  FunnelChart,
  GaugeChart,
  LineChart,
  PieChart,
  ScatterChart,
} from 'echarts/charts';
import {
  AriaComponent,
  GridComponent,
  LegendComponent,
  MarkLineComponent,
  PolarComponent,
  TitleComponent,
  TooltipComponent,
} from 'echarts/components';
import { use } from 'echarts/core';
import { LabelLayout } from 'echarts/features';
import { SVGRenderer } from 'echarts/renderers';

use([BarChart, CandlestickChart, CustomChart, FunnelChart, GaugeChart, LineChart, PieChart, ScatterChart]);
use([AriaComponent, GridComponent, LegendComponent, MarkLineComponent, PolarComponent, TitleComponent]);
use([TooltipComponent, LabelLayout, SVGRenderer]);

export { init } from 'echarts/core';
