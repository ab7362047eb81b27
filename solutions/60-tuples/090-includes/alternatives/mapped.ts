// Needs no recursion: maps each member to whether it equals `V`, and looks for a `true` among them.
import type { Equal } from '@type-challenges/utils'

type Matches<T extends readonly unknown[], V> = { [Position in keyof T]: Equal<T[Position], V> }

export type Includes<T extends readonly unknown[], V> = true extends Matches<T, V>[number] ? true : false
