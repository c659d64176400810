export { A } from './a/a.js';
export { Notification } from './notification/notification.js';
export { Toast } from './notification/toast.js';
export { Popup } from './popup/popup.js';
