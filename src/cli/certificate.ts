/** A certificate for https://localhost that asks for no password and changes no trust store. */
import { X509Certificate } from 'node:crypto';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';

export interface Certificate {
  cert: string;
  key: string;
  /** Made here, so a browser warns of it until the user accepts it. */
  selfSigned: boolean;
}

function stored(folder: string, selfSigned: boolean): Certificate | undefined {
  try {
    const [cert, key] = ['crt', 'key'].map((kind) =>
      readFileSync(join(folder, `localhost.${kind}`), 'utf8'),
    );
    return new Date(new X509Certificate(cert).validTo) > new Date()
      ? { cert, key, selfSigned }
      : undefined;
  } catch {
    return undefined;
  }
}

async function generated(folder: string): Promise<Certificate> {
  const { generate } = await import('selfsigned');
  const { cert, private: key } = await generate([{ name: 'commonName', value: 'localhost' }], {
    keySize: 2048,
    algorithm: 'sha256',
    extensions: [
      { name: 'basicConstraints', cA: false },
      { name: 'extKeyUsage', serverAuth: true },
      {
        name: 'subjectAltName',
        altNames: [
          { type: 2, value: 'localhost' },
          { type: 7, ip: '127.0.0.1' },
        ],
      },
    ],
  });
  try {
    mkdirSync(folder, { recursive: true, mode: 0o700 });
    writeFileSync(join(folder, 'localhost.key'), key, { mode: 0o600 });
    writeFileSync(join(folder, 'localhost.crt'), cert);
  } catch {
    // It is kept only so that the browser need not be told again; it serves without that.
  }
  return { cert, key, selfSigned: true };
}

/** Microsoft's trusted development certificate if there is one, or else our own. */
export async function localCertificate(): Promise<Certificate> {
  const own = join(homedir(), '.pipe-excel');
  return (
    stored(join(homedir(), '.office-addin-dev-certs'), false) ?? stored(own, true) ?? generated(own)
  );
}
