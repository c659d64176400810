export { Timeline } from 'vis-timeline/standalone';
