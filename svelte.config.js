import adapter from '@sveltejs/adapter-node';

/** @type {import('@sveltejs/kit').Config} */
export default {
  kit: {
    adapter: adapter(),
    alias: { $workers: 'workers', $examples: 'examples' },
    // One shell page answers every deep link, so its asset addresses must be absolute.
    paths: { relative: false },
    serviceWorker: { register: false },
    csp: {
      mode: 'hash',
      directives: {
        'default-src': ['self'],
        'script-src': ['self'],
        // Svelte sets styles in attributes.
        'style-src': ['self', 'unsafe-inline'],
        'img-src': ['self', 'data:', 'blob:'],
        'object-src': ['none'],
        'base-uri': ['none'],
        'form-action': ['self']
      }
    },
    typescript: {
      config: (config) => ({
        ...config,
        include: [...config.include.filter((path) => !/^\.\.\/tests?\//.test(path)), '../workers/**/*.ts']
      })
    }
  }
};
