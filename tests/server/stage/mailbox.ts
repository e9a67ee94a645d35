import PostalMime from 'postal-mime';
import { SMTPServer } from 'smtp-server';
import { onTestFinished } from 'vitest';
import { eventually } from './music';

/** A real SMTP server on loopback. It refuses addresses that start with "refused". */
export async function startMailbox() {
  const mails = [];
  const server = new SMTPServer({
    disabledCommands: ['STARTTLS'],
    allowInsecureAuth: true,
    disableReverseLookup: true,
    onAuth: ({ username, password }, _session, done) =>
      password === 'p@ss word' ? done(null, { user: username }) : done(new Error('Wrong password')),
    onRcptTo: ({ address }, _session, done) => done(address.startsWith('refused') ? new Error('No such user') : null),
    async onData(stream, { envelope }, done) {
      const mail = await PostalMime.parse(Buffer.concat(await stream.toArray()));
      const recipients = envelope.rcptTo.map(({ address }) => address);
      mails.push({ ...mail, recipients, link: /^http\S+/m.exec(mail.text)?.[0] });
      done();
    },
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => new Promise((resolve) => server.close(resolve)));
  return {
    smtpUrl: `smtp://tutti:p%40ss%20word@127.0.0.1:${server.server.address().port}`,
    /** Those that `next` has not taken. */
    mails,
    next: () =>
      eventually(() => {
        if (mails.length === 0) throw new Error('No mail has come.');
        return mails.shift();
      }),
  };
}

export const tokenIn = (link) => link.split('/').at(-1);
