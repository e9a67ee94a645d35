/** Messages quote files and other people, whose text must not steer the terminal or add lines. */
const oneLine = (text: string): string => text.replace(/[\p{Cc}\u2028\u2029]+/gu, ' ').trim();

export const complain = (message: string): void => console.error(`tutti: ${oneLine(message)}`);

export const warn = (message: string): void => console.error(`warning: ${oneLine(message)}`);

export const printLines = (lines: readonly string[]): void => console.log(lines.map(oneLine).join('\n'));
