import { type EditorState, Facet } from '@codemirror/state'
import type { SiteChallenge } from '../../content.ts'
import type { Reply } from '../../grader/protocol.ts'
import { grader, loading } from '../state/checking.ts'

/** The challenge that an editor's text is an answer to. */
export const answered = Facet.define<SiteChallenge | undefined>()

/** Asks the compiler about a place in the editor's text. */
export async function ask<Name extends 'hover' | 'complete'>(
  topic: Name,
  state: EditorState,
  at: number,
  signal?: AbortSignal,
): Promise<Reply<Name> | undefined> {
  const [challenge] = state.facet(answered)
  if (!challenge || loading.value.stage !== 'ready') return undefined
  // The verdict says what is wrong when the compiler cannot cope, so there is nothing to add here.
  return grader.value?.ask(topic, { challenge, text: state.doc.toString(), at }, { signal }).catch(() => undefined)
}
