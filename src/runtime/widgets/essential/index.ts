export { Button } from './button/button.js';
export { Label } from './label/label.js';
export { Html } from './html/html.js';
export { Separator, Space } from './separator/separator.js';
export { Style } from './style/style.js';
