import { FORMAT_VERSION } from '@tutti/document';

const PROTOCOL_VERSION = 2;

/** The `version` in a socket's address. A page whose version is not the server's is told to reload. */
export const SOCKET_VERSION = `${PROTOCOL_VERSION}.${FORMAT_VERSION}`;

/** That of the first release, which had a channel for each document. Programs that give it are still served. */
export const CHANNELS_VERSION = '1.1';
