export { Chart, Flashchart, Fusionchart, type ChartAreaListener } from './chart/chart.js';
