import { makeResetLink, optionsFrom, type ServerOptions } from '@tutti/server';

export async function printResetLink(username: string, flags: ServerOptions): Promise<void> {
  console.log(await makeResetLink({ ...optionsFrom(process.env), ...flags }, username));
}
