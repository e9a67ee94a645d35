import { backUp, optionsFrom, restore, type ServerOptions } from '@tutti/server';

const scores = (count: number): string => `${count} ${count === 1 ? 'score' : 'scores'}`;

export async function backUpTo(file: string, flags: ServerOptions): Promise<void> {
  console.log(`Wrote ${scores(await backUp({ ...optionsFrom(process.env), ...flags }, file))} to ${file}`);
}

export async function restoreFrom(file: string, flags: ServerOptions): Promise<void> {
  console.log(`Restored ${scores(await restore({ ...optionsFrom(process.env), ...flags }, file))} from ${file}`);
}
