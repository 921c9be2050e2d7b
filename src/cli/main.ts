#!/usr/bin/env node
import { Command } from 'commander';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { auditCommand } from './audit/command';
import { Failure } from './failure';
import { instructions, portOption, serve, stopOnSignal } from './serve';
import { writeSite } from './site';

const { version, description } = JSON.parse(
  readFileSync(join(__dirname, '../../package.json'), 'utf8'),
);
const program = new Command('pipe-excel')
  .description(description)
  .version(version)
  .showHelpAfterError('Add --help for the usage.');

program
  .command('site')
  .description('write the add-in as a static site, with a manifest for its address')
  .requiredOption('--url <address>', 'where the folder will be served, as https://host/path')
  .requiredOption('--out <folder>', 'where to write it')
  .action(({ url, out }: { url: string; out: string }) => {
    const manifest = writeSite(url, out);
    console.log(`Wrote the site to ${out}. Serve it at ${url}, and give Excel ${manifest}`);
  });

program
  .command('serve')
  .description('serve the add-in on this computer only')
  .addOption(portOption())
  .action(async ({ port }: { port: number }) => {
    stopOnSignal();
    console.log(instructions(await serve(port)));
  });

program.addCommand(auditCommand());

program.parseAsync().catch((error: unknown) => {
  console.error(error instanceof Failure ? `pipe-excel: ${error.message}` : error);
  process.exit(1);
});
