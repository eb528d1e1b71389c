// Everything lives on the device, so the server has nothing to render.
export const ssr = false;
