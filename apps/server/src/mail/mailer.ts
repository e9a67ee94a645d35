import type { FastifyBaseLogger } from 'fastify';
import { createTransport } from 'nodemailer';
import { messageOf } from '../base/errors';
import { SECOND_MS } from '../base/units';

/** A request may be waiting for the mail server, so it gets far less than nodemailer's minutes. */
const TIMEOUT_MS = 15 * SECOND_MS;

/** It is sent as plain text only, so that no name or title in it can become markup. */
export interface Mail {
  readonly to: string;
  readonly subject: string;
  readonly text: string;
  readonly headers?: Readonly<Record<string, string>>;
}

/** Sends e-mail through the server of `SMTP_URL`. */
export class Mailer {
  readonly #transport;
  readonly #running = new Set<Promise<void>>();

  constructor(
    smtpUrl: string,
    private readonly from: string | undefined,
    private readonly origin: () => string,
    private readonly log: FastifyBaseLogger,
  ) {
    const timeouts = { connectionTimeout: TIMEOUT_MS, greetingTimeout: TIMEOUT_MS, socketTimeout: TIMEOUT_MS };
    const url = new URL(smtpUrl);
    for (const [name, ms] of Object.entries(timeouts))
      if (!url.searchParams.has(name)) url.searchParams.set(name, `${ms}`);
    this.#transport = createTransport(url.href);
  }

  /** A page's address for an e-mail. It never comes from a request, whose sender can name any host. */
  link(path: string): string {
    return this.origin() + path;
  }

  /** Gives whether the mail server took it. A failure is logged. */
  async send({ to, ...mail }: Mail): Promise<boolean> {
    try {
      const from = this.from ?? { name: 'Tutti', address: `tutti@${new URL(this.origin()).hostname}` };
      await this.#transport.sendMail({ ...mail, from, to: { name: '', address: to } });
      return true;
    } catch (error) {
      this.log.error({ reason: messageOf(error) }, 'An e-mail could not be sent');
      return false;
    }
  }

  /** For mail that no request waits for. The server finishes it before closing. */
  inBackground(work: () => Promise<unknown>): void {
    const running: Promise<void> = work()
      .catch((error: unknown) => this.log.error({ err: error }, 'An e-mail could not be made'))
      .then(() => void this.#running.delete(running));
    this.#running.add(running);
  }

  async close(): Promise<void> {
    await Promise.all(this.#running);
    this.#transport.close();
  }
}
