// Testing the sought type against the union of the members asks whether it fits one of them, not
// whether it is one of them. Walk the tuple and compare each member for identity.
export type Includes<T extends readonly unknown[], V> = V extends T[number] ? true : false
