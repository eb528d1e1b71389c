/** A random UUID. `crypto.randomUUID` would do, but a page served over plain HTTP does not have it. */
export function newId(): string {
  const nibbles = crypto.getRandomValues(new Uint8Array(36));
  return 'xxxxxxxx-xxxx-4xxx-yxxx-xxxxxxxxxxxx'.replace(/[xy]/g, (place, index: number) => {
    const nibble = (nibbles[index] ?? 0) % 16;
    return (place === 'x' ? nibble : 8 + (nibble % 4)).toString(16);
  });
}
