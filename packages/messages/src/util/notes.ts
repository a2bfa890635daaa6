/** Returning another object from a constructor puts the private fields of a subclass on that object. */
class Carrier {
  constructor(target: object) {
    // biome-ignore lint/correctness/noConstructorReturn: that is its whole purpose
    return target;
  }
}

export interface Notes<Note> {
  get(target: object): Note | undefined;
  set(target: object, note: Note): void;
}

/** Like a `WeakMap`, whose entries would cost the garbage collector more than explaining an issue does. */
export function createNotes<Note>(): Notes<Note> {
  class Noted extends Carrier {
    #note: Note;

    constructor(target: object, note: Note) {
      super(target);
      this.#note = note;
    }

    static get(target: object): Note | undefined {
      return #note in target ? target.#note : undefined;
    }

    static set(target: object, note: Note): void {
      if (#note in target) target.#note = note;
      else new Noted(target, note);
    }
  }
  return Noted;
}
