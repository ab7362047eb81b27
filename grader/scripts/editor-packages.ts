// Installs what the extension's source imports, so that it can be type-checked.
import { editorPackages } from '../src/editor/vsix.ts'

editorPackages((line) => console.error(`typedrill: ${line}`))
