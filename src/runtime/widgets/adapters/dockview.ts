export { createDockview } from 'dockview';
export { default as css } from 'dockview/dist/styles/dockview.css?style';
