import { Command, InvalidArgumentError, Option } from 'commander';
import manifest from '../../../package.json' with { type: 'json' };
import { complain } from './terminal';

const wholeNumber =
  (least: number, most: number) =>
  (text: string): number => {
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    throw new InvalidArgumentError(`It must be a whole number from ${least} to ${most}.`);
  };

const dataOption = (): Option => new Option('--data <dir>', 'the folder of the SQLite database (default: "data")');

// Each command is loaded when it runs, so that none waits for the code of the others.
const program = new Command('tutti')
  .description(manifest.description)
  .version(manifest.version)
  .configureOutput({ outputError: (text) => complain(text.replace(/^error: /, '')) });

program
  .command('serve')
  .description('serve the editor')
  .option('--host <host>', 'the address to listen on (default: "127.0.0.1")')
  .option('--port <n>', 'the port, or 0 for any free one (default: 3000)', wholeNumber(0, 65_535))
  .addOption(dataOption())
  .action(async (options: object) => (await import('./commands/serve')).serve(options));

program
  .command('convert')
  .description('convert a score to another format')
  .argument('<in>', 'a MusicXML, MuseScore, Guitar Pro, ABC, MIDI, Gsharp or Tutti file')
  .argument('<out>', 'its extension names the format')
  .option('--tune <n>', 'which tune of an ABC file, counted from 1', wholeNumber(1, 1_000_000))
  .option('--meter <meter>', 'the meter of a MIDI file, such as 3/4')
  .option('--pickup <length>', 'the length of its pickup, such as 1/4, or 0 for none')
  .option('--key <key>', 'its key, such as Eb or "F# minor"')
  .option('--finest <n>', 'its shortest note: 4, 8, 16, 32 or 64', wholeNumber(4, 64))
  .option('--part <name>', 'only this part')
  .option('--each-part', 'a PDF of all parts, one after another')
  .addOption(new Option('--two-sided', 'the same, with each part starting on a new sheet').implies({ eachPart: true }))
  .option('--part-files', 'a file for each part, named after <out> and the part')
  .option('--keep-breaks', "keep the file's own line and page breaks, with its paper and staff size")
  .option('--page <n>', 'only this page', wholeNumber(1, 1_000_000))
  .action(async (input: string, output: string, options: object) =>
    (await import('./commands/convert')).convert(input, output, options),
  );

program
  .command('edit')
  .description('press keys in the editor, without a browser')
  .argument('<target>', 'a score file, a share link, or "new"')
  .requiredOption('--keys <keys>', 'as Emacs writes them, with spaces between: "c ] d [ C-b M-u"')
  .addOption(new Option('--keymap <keymap>').choices(['standard', 'gsharp']).default('standard'))
  .option('--layer <name>', 'the layer in which the cursor starts')
  .addOption(new Option('--name <name>', 'join a link as a new guest with this name').conflicts('token'))
  .option('--token <token>', "join a link as this token's user")
  .option('--timeout <seconds>', 'how long to wait for the server', wholeNumber(1, 86_400), 30)
  .option('--out <file>', 'write the result here')
  .action(async (target: string, options: { keys: string; timeout: number }) =>
    (await import('./commands/edit')).edit(target, options),
  );

program
  .command('backup')
  .description('copy all data to one file, also while the server runs')
  .argument('<file>')
  .addOption(dataOption())
  .action(async (file: string, options: object) => (await import('./commands/backup')).backUpTo(file, options));

program
  .command('restore')
  .description('fill an empty database from a backup')
  .argument('<file>')
  .addOption(dataOption())
  .action(async (file: string, options: object) => (await import('./commands/backup')).restoreFrom(file, options));

program
  .command('reset-password')
  .description('print a link with which a user chooses a new password')
  .argument('<username>')
  .addOption(dataOption())
  .action(async (username: string, options: object) =>
    (await import('./commands/reset-password')).printResetLink(username, options),
  );

try {
  await program.parseAsync();
} catch (error) {
  complain(error instanceof Error ? error.message : String(error));
  process.exitCode = 1;
}
