/** Copies a field's text, and leaves it selected. Resolves to whether that worked. */
export async function copyFrom(field: HTMLTextAreaElement): Promise<boolean> {
  field.focus();
  field.select();
  try {
    await navigator.clipboard.writeText(field.value);
    return true;
  } catch {
    // A page served over plain HTTP has no `navigator.clipboard`.
    return document.execCommand('copy');
  }
}
