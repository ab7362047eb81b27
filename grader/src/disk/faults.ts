const CODES = ['EMFILE', 'ENFILE', 'ENOMEM', 'EIO', 'EAGAIN', 'EBUSY', 'ESTALE', 'ETIMEDOUT']

/** Whether the machine or its network drive failed, which says nothing about the file that was asked for. */
export function isFaultOfMachine(error: unknown): boolean {
  return CODES.includes((error as NodeJS.ErrnoException).code ?? '')
}
