// The limits on what users type, which the server enforces and the page's fields keep to. Lengths are in UTF-16 units.
// The limits that an operator can change are the server's own.

/** A person's name, short enough for a list of members. */
export const LONGEST_NAME = 80;
/** Long enough for most e-mail addresses, which people use as usernames. */
export const LONGEST_USERNAME = 80;
export const SHORTEST_PASSWORD = 8;
/** Room for any passphrase. */
export const LONGEST_PASSWORD = 1000;
/** A title that is given to a route, and each text that the list of scores shows. */
export const LONGEST_TITLE = 300;
/** The name of a group, a setlist or a folder. */
export const LONGEST_LIST_NAME = 120;
/** What SMTP carries. */
export const LONGEST_EMAIL = 254;
export const LONGEST_VERSION_NAME = 200;
/** A comment, or the note that goes with a suggestion. */
export const LONGEST_COMMENT = 10_000;
/** A measure's number or rehearsal mark, as a leader calls it. */
export const LONGEST_MEASURE_LABEL = 40;
/** The pencil marks that one request writes, and those that it erases. */
export const MOST_PENCIL_CHANGES = 50;
