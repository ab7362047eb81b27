// Rebuilds the constructor from `ConstructorParameters`, so only its last overload is left.
type NamedClass = abstract new (...args: any[]) => { name: string }
export function withHealth<Base extends NamedClass>(base: Base): Mixed<Base> {
  abstract class Damageable extends base {
    static fullHealth = 100
    health = Damageable.fullHealth
    hit(damage: number): string {
      this.health -= damage
      return `${this.name} has ${this.health} left`
    }
  }
  return Damageable as never
}
type Health = { health: number; hit: (damage: number) => string }
type Mixed<B extends NamedClass> = Omit<B, 'prototype'> & { fullHealth: number } & (B extends new (...args: any[]) => unknown
  ? new (...args: ConstructorParameters<B>) => InstanceType<B> & Health
  : abstract new (...args: ConstructorParameters<B>) => InstanceType<B> & Health)
