import zul from 'zulc/vite';

// With a relative base, the built site works from any folder of a host.
export default { base: './', plugins: [zul()] };
