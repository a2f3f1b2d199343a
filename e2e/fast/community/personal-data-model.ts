// Whose each private value is, by the rule in docs/privacy.md. A mark is a value that occurs nowhere else. Nothing here
// comes from the app.
//
// 1. A mark is the person's who wrote it or was given it, and nobody else's download holds it.
// 2. Once everyone whose it was has erased their account, the database does not hold it, whatever is imported later.
//    The limit: a mark that an admin copied to a second location while it was nobody's is the admin's own.
// 3. An owner's download holds what their locations hold.
// 4. A member's action, erasure included, changes no location of another's, and no unowned one that was never theirs.
// 5. An edit by ID sets private fields, unless the location is sealed and the row's revision is older than the seal.
// 6. The entry for a member's own change holds no mark.
// 7. Every change to a location raises its revision.

export type Person = string;
export type Mark = string;

/** A location as the database shows it after a step. */
export interface Place {
  id: number;
  owner: Person | null;
  revision: number;
  marks: Mark[];
  /** The whole row. */
  text: string;
}

export class PersonalData {
  /** A mark that has been nobody's is absent, and one whose people have all been erased has an empty set. */
  private people = new Map<Mark, Set<Person>>();
  private firstHome = new Map<Mark, number>();
  private adminsOwn = new Set<Mark>();
  /** By location: who has owned it, or a location whose row was imported onto it. */
  private owners = new Map<number, Set<Person>>();
  /** By location: the revision that the last erasure of one of its owners left. */
  private seals = new Map<number, number>();
  /** Locations that an import wrote on, which the model can't tell to be sealed or not. */
  private imported = new Set<number>();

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

  /** Call this after each step, before anything is given. */
  see(places: Place[]) {
    for (const { id, owner, marks } of places) {
      if (owner) this.ownersOf(id).add(owner);
      for (const mark of marks) {
        if (!this.firstHome.has(mark)) this.firstHome.set(mark, id);
        if (this.firstHome.get(mark) !== id && !this.people.has(mark)) this.adminsOwn.add(mark);
      }
    }
  }

  /** An import of `rows` changed or made this place, and put these marks on it. */
  import(place: Place, added: Mark[], rows: Place[]) {
    this.imported.add(place.id);
    for (const row of rows.filter(({ marks }) => marks.some((mark) => added.includes(mark))))
      for (const person of this.ownersOf(row.id)) this.ownersOf(place.id).add(person);
  }

  /** Someone who returns starts with nothing. */
  erase(person: Person, places: Place[]) {
    for (const people of this.people.values()) people.delete(person);
    for (const { id, revision } of places) if (this.ownersOf(id).has(person)) this.seals.set(id, revision);
    for (const owners of this.owners.values()) owners.delete(person);
  }

  /** Rule 1. */
  mayDownload(person: Person, mark: Mark) {
    return this.people.get(mark)?.has(person) === true;
  }

  /** Rule 2. */
  isErased(mark: Mark) {
    return this.people.get(mark)?.size === 0 && !this.adminsOwn.has(mark);
  }

  hasErased() {
    return [...this.people.keys()].some((mark) => this.isErased(mark));
  }

  /** Rule 3. */
  mustDownload(person: Person, places: Place[]) {
    return places.flatMap(({ owner, marks }) => (owner === person ? marks : []));
  }

  /** Rule 4. */
  outOfReach(person: Person, places: Place[]) {
    return places.filter(({ id, owner }) => (owner ? owner !== person : !this.ownersOf(id).has(person)));
  }

  /** Rule 5. Undefined where either answer is allowed. */
  acceptsEdit({ id, revision: present }: Place, revision = 0) {
    if (revision === present) return true;
    return this.imported.has(id) ? undefined : revision >= (this.seals.get(id) ?? 0);
  }

  private ownersOf(id: number) {
    if (!this.owners.has(id)) this.owners.set(id, new Set());
    return this.owners.get(id);
  }
}
