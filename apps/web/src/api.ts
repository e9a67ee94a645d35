import { Api } from '@tutti/sync';

/** The server that this page came from. It knows the user by cookie. */
export const api = new Api();
