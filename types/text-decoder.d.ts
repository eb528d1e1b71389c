// Browsers and Node both have TextDecoder. The library build has the types of neither, so it is declared here.
declare const TextDecoder: new (
  label?: string,
  options?: { fatal?: boolean }
) => { encoding: string; decode(bytes: Uint8Array): string };
