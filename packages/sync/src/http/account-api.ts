import type { SignedIn } from './resources';
import { sendJson, type ServerAddress } from './transport';

export interface DeviceLink {
  readonly token: string;
  readonly url: string;
  readonly expiresAt: number;
}

export interface EmailSettings {
  /** Whether this server sends e-mail at all. */
  readonly isAvailable: boolean;
  readonly email: string | null;
  /** An address whose link has not been opened yet. */
  readonly unconfirmed: string | null;
}

/** The routes for other devices, e-mail, lost passwords and leaving the server. A failure is an `ApiError`. */
export class AccountApi {
  constructor(readonly server: ServerAddress = {}) {}

  /** It is good once, and ends the one made before. */
  createDeviceLink(): Promise<DeviceLink> {
    return sendJson(this.server, 'POST', '/me/device-links', {});
  }

  /** Whose a device link is. This does not use it up. */
  deviceLinkOwner(deviceToken: string): Promise<{ id: string; name: string }> {
    return sendJson(this.server, 'POST', '/device-links/owner', { deviceToken });
  }

  /** With `mergeGuest`, what the guest on this device had goes to the link's user. */
  continueHere(deviceToken: string, { mergeGuest = false } = {}): Promise<SignedIn> {
    return sendJson(this.server, 'POST', '/session', { deviceToken, mergeGuest });
  }

  email(): Promise<EmailSettings> {
    return sendJson(this.server, 'GET', '/me/email');
  }

  /** Sends a link to the address, which counts once that is opened. */
  setEmail(email: string, password: string): Promise<void> {
    return sendJson(this.server, 'PUT', '/me/email', { email, password });
  }

  removeEmail(): Promise<void> {
    return sendJson(this.server, 'DELETE', '/me/email');
  }

  confirmEmail(token: string): Promise<{ email: string }> {
    return sendJson(this.server, 'POST', '/email-confirmations', { token });
  }

  /** Takes an address or a username, and answers the same whether or not it is known. */
  askForReset(account: string): Promise<void> {
    return sendJson(this.server, 'POST', '/password-resets', { account });
  }

  /** Signs in here, and out everywhere else. */
  resetPassword(token: string, password: string): Promise<SignedIn> {
    return sendJson(this.server, 'PUT', '/password', { token, password });
  }

  /** A guest has no password to give. */
  deleteAccount(password?: string): Promise<void> {
    return sendJson(this.server, 'DELETE', '/me', { password });
  }
}
