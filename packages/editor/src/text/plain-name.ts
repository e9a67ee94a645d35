/** Makes names comparable whatever their case, and whether they have hyphens or spaces, ♭ or b. */
export const plainName = (name: string): string =>
  name
    .trim()
    .toLowerCase()
    .replaceAll('♭', 'b')
    .replaceAll('♯', '#')
    .replace(/[\s-]+/g, ' ');
