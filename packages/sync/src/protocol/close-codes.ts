/** Codes from 4400 to 4499 are final. After any other, the client comes back. */
export const CLOSE = {
  malformed: 4400,
  signedOut: 4401,
  revoked: 4403,
  notFound: 4404,
  trashed: 4410,
  outdated: 4426,
  busy: 4529,
  unavailable: 4503,
} as const;
