import type { Equal, Expect } from '@type-challenges/utils'
import type { MyUncapitalize } from './template'

export type Cases = {
  'lowers the first letter': Expect<Equal<MyUncapitalize<'Camera'>, 'camera'>>
  'keeps the capital of a later word': Expect<Equal<MyUncapitalize<'RigidBody'>, 'rigidBody'>>
  'lowers only the first of several capitals': Expect<Equal<MyUncapitalize<'AIController'>, 'aIController'>>
  'lowers a letter beyond ASCII': Expect<Equal<MyUncapitalize<'ÜberShader'>, 'überShader'>>
  'keeps a first small letter': Expect<Equal<MyUncapitalize<'hitBox'>, 'hitBox'>>
  'changes nothing when the first character has no case': Expect<Equal<MyUncapitalize<'_Debug'>, '_Debug'>>
  'lowers a string of one letter': Expect<Equal<MyUncapitalize<'Z'>, 'z'>>
  'gives the empty string for the empty string': Expect<Equal<MyUncapitalize<''>, ''>>
  'changes each member of a union': Expect<Equal<MyUncapitalize<'Mesh' | 'Light'>, 'mesh' | 'light'>>
}
