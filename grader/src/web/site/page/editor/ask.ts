import type { EditorState } from '@codemirror/state'
import type { Reply } from '../../grader/protocol.ts'
import { grader, loading } from '../state/checking.ts'
import { opened } from '../state/place.ts'

/** Asks the compiler about a place in the editor's text. */
export async function ask<Name extends 'hover' | 'complete'>(
  topic: Name,
  state: EditorState,
  at: number,
  signal?: AbortSignal,
): Promise<Reply<Name> | undefined> {
  const challenge = opened.value?.challenge
  if (!challenge || loading.value.stage !== 'ready') return undefined
  // The verdict says what is wrong when the compiler cannot cope, so there is nothing to add here.
  return grader.value?.ask(topic, { challenge, text: state.doc.toString(), at }, { signal }).catch(() => undefined)
}
