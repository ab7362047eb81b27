// A class with no `name` is accepted, and `hit` would print "undefined". With `any` as the instance type,
// the body's `this.name` goes unchecked too. Say what an instance must have.
type NamedClass = abstract new (...args: any[]) => any

export function withHealth<Base extends NamedClass>(base: Base) {
  abstract class Damageable extends base {
    static fullHealth = 100
    health = Damageable.fullHealth

    hit(damage: number): string {
      this.health -= damage
      return `${this.name} has ${this.health} left`
    }
  }
  return Damageable
}
