// The commands of the agency server. Its code is loaded only when one runs, so that the others start quickly.
import { InvalidArgumentError, Option, type Command } from 'commander';
import type { DataFlags } from './database.js';
import type { ServeFlags } from './serve.js';

const wholeNumber = (most: number) => (text: string) => {
  if (!/^\d+$/.test(text) || Number(text) > most)
    throw new InvalidArgumentError(`It must be a whole number from 0 to ${most}.`);
  return Number(text);
};

const data = () =>
  new Option('--data <dir>', 'the folder of the embedded database, unless DATABASE_URL is set').default(
    'sillbox-data'
  );

export function addServerCommands(program: Command): void {
  program
    .command('serve')
    .description('serve the app and the agency API')
    .addOption(
      new Option('--port <number>', 'the port to listen on')
        .env('PORT')
        .default(3000)
        .argParser(wholeNumber(65535))
    )
    .option('--host <address>', 'the address to listen on', '127.0.0.1')
    .addOption(data())
    .option('--cert <file>', 'serve HTTPS with this certificate chain, in PEM')
    .option('--key <file>', "the certificate's private key, in PEM")
    .option('--proxies <number>', 'how many HTTPS reverse proxies stand in front', wholeNumber(9), 0)
    .option('--new-agency', 'print a code that sets up one more agency')
    .option('--reset-password <email>', 'print a link that sets a new password for this account')
    .addOption(
      new Option('--app-only', 'no database, accounts or sync').conflicts(['newAgency', 'resetPassword'])
    )
    .action(async (flags: ServeFlags) => (await import('./serve.js')).serve(flags));

  program
    .command('backup')
    .description("write the server's database to one file")
    .argument('<out>', 'the file to write')
    .addOption(data())
    .action(async (file: string, flags: DataFlags) =>
      (await import('./server-backup.js')).backUpServer(file, flags)
    );

  program
    .command('restore')
    .description('fill an empty database from a backup')
    .argument('<in>', 'a file that backup wrote')
    .addOption(data())
    .action(async (file: string, flags: DataFlags) =>
      (await import('./server-backup.js')).restoreServer(file, flags)
    );
}
