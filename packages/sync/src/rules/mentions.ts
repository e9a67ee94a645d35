const fold = (text: string): string => text.normalize('NFC').toLowerCase();

/** An @ inside a word is part of an e-mail address. */
const AT_SIGN = /(?<![\p{L}\p{N}])@/u;
const GOES_ON = /^[\p{L}\p{M}\p{N}]/u;

/** Whether a comment has an @ before somebody's whole name, or before their first name. */
export function mentions(text: string, name: string): boolean {
  const whole = fold(name).trim();
  const names = [whole, whole.split(/\s/)[0] ?? whole];
  const afterSigns = fold(text).split(AT_SIGN).slice(1);
  return afterSigns.some((rest) =>
    names.some((each) => rest.startsWith(each) && !GOES_ON.test(rest.slice(each.length))),
  );
}
