// The completions at a place in an answer.
import { CompletionItemKind, type Project } from 'typescript/async'
import { FILES } from '../../../core/model/layout.ts'
import { ROOT } from './thread.ts'

const ANSWER = ROOT + FILES.template

export interface Completion {
  name: string
  /** What to insert. */
  text: string
  /** In lower case, such as `keyword`. */
  kind: string
  isLocal: boolean
}

export async function completionsAt({ languageService }: Project, at: number): Promise<Completion[]> {
  const { entries = [] } = (await languageService.getCompletionsAtPosition(ANSWER, at)) ?? {}
  return entries.map(({ name, insertText = name, kind, sortText = '' }) => ({
    name,
    text: insertText,
    kind: (kind ? CompletionItemKind[kind] : 'text').toLowerCase(),
    // The compiler sorts globals and keywords from 15 on.
    isLocal: sortText < '15',
  }))
}
