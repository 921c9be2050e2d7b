/** Writes the built site for another address. */
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { Failure } from './failure';

const BUILT_SITE = resolve(__dirname, '..', '..', 'dist');
const BUILT_ADDRESS = 'https://localhost:3000';

/** The files that hold the site's own address. */
const ADDRESSED = /^(?:manifest\.xml|functions.*\.json)$/;

/** The address without a final slash, and with nothing that XML or JSON would have to escape. */
function siteAddress(text: string): string {
  if (!URL.canParse(text)) {
    throw new Failure(`"${text}" is not an address. Write it as https://host/path.`);
  }
  const url = new URL(text);
  if (url.protocol !== 'https:') {
    throw new Failure(
      `Excel loads add-ins over HTTPS only, and "${text}" does not start with https://.`,
    );
  }
  if (url.username || url.password || url.search || url.hash || /\.html?$/i.test(url.pathname)) {
    throw new Failure(
      'The address must be that of a folder, with no user name, query, fragment or page.',
    );
  }
  if (!/^[\w.:[\]-]+$/.test(url.host)) throw new Failure(`"${url.host}" is not a host name.`);
  const path = url.pathname.replace(/\/+$/, '');
  return url.origin + path.replace(/[&']/g, (mark) => `%${mark.charCodeAt(0).toString(16)}`);
}

function addInId(folder: string): string | undefined {
  const manifest = join(folder, 'manifest.xml');
  return existsSync(manifest)
    ? /<Id>(.+?)<\/Id>/.exec(readFileSync(manifest, 'utf8'))?.[1]
    : undefined;
}

/** An earlier copy of this site may be replaced. Nobody else's files may. */
function requireRoom(folder: string, names: string[]): void {
  if (resolve(folder) === BUILT_SITE)
    throw new Failure(`${folder} is the build itself. Choose another folder.`);
  const taken = names.filter((name) => existsSync(join(folder, name)));
  if (taken.length > 0 && addInId(folder) !== addInId(BUILT_SITE)) {
    throw new Failure(
      `${folder} already holds ${taken.join(', ')}, from something else. Choose another folder.`,
    );
  }
}

/** Returns the path of the manifest. */
export function writeSite(url: string, folder: string): string {
  const address = siteAddress(url);
  if (!addInId(BUILT_SITE)) throw new Failure('The site is not built. Run "npm run build" first.');
  const names = readdirSync(BUILT_SITE);
  requireRoom(folder, names);
  try {
    mkdirSync(folder, { recursive: true });
    cpSync(BUILT_SITE, folder, { recursive: true });
    for (const name of names.filter((each) => ADDRESSED.test(each))) {
      const text = readFileSync(join(BUILT_SITE, name), 'utf8');
      writeFileSync(join(folder, name), text.split(BUILT_ADDRESS).join(address));
    }
  } catch (error) {
    throw new Failure(`Cannot write the site to the folder ${folder}: ${(error as Error).message}`);
  }
  return resolve(folder, 'manifest.xml');
}
