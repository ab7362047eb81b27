import type { Equal, Expect } from '@type-challenges/utils'
import type { CamelCase } from './template'

export type Cases = {
  'joins words at underscores': Expect<Equal<CamelCase<'keep_last_copy'>, 'keepLastCopy'>>
  'joins words at hyphens': Expect<Equal<CamelCase<'follow-links'>, 'followLinks'>>
  'joins at both separators in one string': Expect<Equal<CamelCase<'skip-temp_files-too'>, 'skipTempFilesToo'>>
  'leaves one word alone': Expect<Equal<CamelCase<'verbose'>, 'verbose'>>
  'counts a run of separators as one': Expect<Equal<CamelCase<'log__to_-file'>, 'logToFile'>>
  'keeps the first word small after leading separators': Expect<Equal<CamelCase<'--no-cache'>, 'noCache'>>
  'drops a trailing separator': Expect<Equal<CamelCase<'target_'>, 'target'>>
  'leaves a word that starts with a digit as it is': Expect<Equal<CamelCase<'use-2fa_sha256'>, 'use2faSha256'>>
  'leaves the empty string empty': Expect<Equal<CamelCase<''>, ''>>
  'drops a mixed run of leading separators': Expect<Equal<CamelCase<'_-_old_logs'>, 'oldLogs'>>
}
