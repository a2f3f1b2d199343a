// Whose each private value is. A mark is a value that occurs nowhere else. Nothing here comes from the app.
//
// 1. A mark is the person's who wrote it or was given it, and nobody else's download holds it.
// 2. Once everyone whose it was has erased their account, the database does not hold it, whatever is imported later.
// 3. An owner's download holds what their locations hold, and an erasure takes nothing from anyone else's.
// 4. The entry for a member's own change holds no mark.

export type Person = string;
export type Mark = string;

/** A location as the database shows it after a step. */
export interface Place {
  id: number;
  owner: Person | null;
  marks: Mark[];
}

export class PersonalData {
  /** A mark that has been nobody's is absent, and one whose people have all been erased has an empty set. */
  private people = new Map<Mark, Set<Person>>();

  /** They wrote these, or an admin wrote them on a location of theirs. */
  write(person: Person | null, marks: Mark[]) {
    if (person) for (const mark of marks) this.people.set(mark, new Set([person]));
  }

  /** A handover gives what the location holds, and a restore what the row holds. Neither revives an erased mark. */
  give(person: Person | null, marks: Mark[]) {
    if (!person) return;
    for (const mark of marks) {
      if (!this.people.has(mark)) this.write(person, [mark]);
      else if (!this.isErased(mark)) this.people.get(mark).add(person);
    }
  }

  /** A plain import can give owners only what was nobody's when it began. */
  giveUnclaimed(places: Place[]) {
    const gifts = places.map(({ marks }) => marks.filter((mark) => !this.people.has(mark)));
    places.forEach(({ owner }, index) => this.give(owner, gifts[index]));
  }

  /** Someone who returns starts with nothing. */
  erase(person: Person) {
    for (const people of this.people.values()) people.delete(person);
  }

  /** Rule 1. */
  mayDownload(person: Person, mark: Mark) {
    return this.people.get(mark)?.has(person) === true;
  }

  /** Rule 2. */
  isErased(mark: Mark) {
    return this.people.get(mark)?.size === 0;
  }

  /** Rule 3. */
  mustDownload(person: Person, places: Place[]) {
    return places.flatMap(({ owner, marks }) => (owner === person ? marks : []));
  }
}
