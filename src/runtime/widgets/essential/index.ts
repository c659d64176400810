export { Button } from './button/button.js';
export { Label } from './label/label.js';
