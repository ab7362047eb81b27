export function withHealth(base: new () => { name: string }) {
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
