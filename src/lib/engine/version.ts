/** Recorded in each finalized audit. It is the package's version; a test keeps the two the same. */
export const ENGINE_VERSION = '0.1.0';
