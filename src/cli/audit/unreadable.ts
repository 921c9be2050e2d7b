import type { FileFault } from '../../messages/audit';

/** A file or a folder that cannot be audited. The others still are. */
export class Unreadable extends Error {
  constructor(readonly fault: FileFault) {
    super(fault.code);
  }
}

/** The cause of any error met on the way to a file's findings. */
export function faultOf(error: unknown): FileFault {
  if (error instanceof Unreadable) return error.fault;
  const { code, message } = error as NodeJS.ErrnoException;
  if (code === 'ENOENT' || code === 'ENOTDIR') return { code: 'missing' };
  if (code === 'EACCES' || code === 'EPERM') return { code: 'denied' };
  return { code: 'failed', detail: message };
}
