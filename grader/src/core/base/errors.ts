/** Grading was not possible. The message is one line that gives the cause and what to do. */
export class TypedrillError extends Error {
  override name = 'TypedrillError'
}

/** A file that grading needs is missing or wrong, as opposed to the machine or the command line. */
export class BrokenSuiteError extends TypedrillError {}

/** `guess` is the known name that is close to it, if one is. */
export class UnknownIdError extends TypedrillError {
  readonly id: string
  readonly guess: string | undefined

  constructor(id: string, guess: string | undefined) {
    const help = guess ? `Did you mean "${guess}"?` : 'The list command shows them all.'
    super(`There is no challenge or track "${id}". ${help}`)
    this.id = id
    this.guess = guess
  }
}

/** The grader was closed while it still had work. */
export class ClosedError extends TypedrillError {}

const SYSTEM_CAUSES: Record<string, string> = {
  EACCES: 'permission denied',
  EPERM: 'permission denied',
  ENOENT: 'it does not exist',
  EISDIR: 'it is a folder',
  ENOTDIR: 'part of its path is not a folder',
  EEXIST: 'a file is in the way',
  ELOOP: 'it is a link that leads back to itself',
  ENOSPC: 'the disk is full',
  EROFS: 'the disk is read-only',
}

/** Why something failed, in a few words and with no stack trace. */
export function errorMessage(error: unknown): string {
  if (!(error instanceof Error)) return String(error)
  return SYSTEM_CAUSES[(error as { code?: string }).code ?? ''] ?? error.message.split('\n', 1).join('')
}
