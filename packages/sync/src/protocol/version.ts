import { FORMAT_VERSION } from '@tutti/document';

const PROTOCOL_VERSION = 1;

/** The `version` in a socket's address. A page whose version is not the server's is told to reload. */
export const SOCKET_VERSION = `${PROTOCOL_VERSION}.${FORMAT_VERSION}`;
