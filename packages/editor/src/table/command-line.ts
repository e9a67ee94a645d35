/** The words of a line. Quotes keep a name with spaces together, and a backslash inside them takes the next character. */
export function splitWords(line: string): string[] {
  return Array.from(line.matchAll(/"((?:[^"\\]|\\.)*)"?|\S+/gs), ([word, quoted]) =>
    quoted === undefined ? word : quoted.replace(/\\(.)/gs, '$1'),
  );
}

/** Writes text so that `splitWords` reads it as one word. */
export const quote = (word: string): string => (/^[^\s"]+$/.test(word) ? word : `"${word.replace(/["\\]/g, '\\$&')}"`);

/** The answer to a prompt, which may be in quotes or bare. */
export function unquote(answer: string): string {
  const [word, ...more] = splitWords(answer);
  return answer.trimStart().startsWith('"') && word !== undefined && more.length === 0 ? word : answer.trim();
}
