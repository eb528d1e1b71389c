// Zod tries `eval` unless told not to, and the content security policy forbids it. It reads this global as it
// loads, so the first page need not import Zod to configure it.
Object.assign(globalThis, { __zod_globalConfig: { jitless: true } });

export {};
