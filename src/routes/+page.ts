// The service worker answers every address with this page.
export const prerender = true;
